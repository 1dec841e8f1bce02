import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import type { Driver } from '../../scripts/workbench/driver';
import { answer } from './support/views';
import { test } from './support/workbench';

const textOf = async ({ textEditor }: Driver) =>
  (await textEditor.locator('.view-lines').first().innerText()).replaceAll('\u00a0', ' ');
const lensOf = ({ textEditor }: Driver) => textEditor.locator('.codelens-decoration a').first();

/** Opens the menu anew until the fix is in it. */
async function applyFix(workbench: Driver, title: RegExp) {
  const { page } = workbench;
  const row = page.locator('.action-widget .monaco-list-row', { hasText: title });
  await expect
    .poll(async () => {
      await page.keyboard.press('Escape');
      await page.keyboard.press('ControlOrMeta+.');
      return row.waitFor({ timeout: 5000 }).then(
        () => true,
        () => false,
      );
    })
    .toBe(true);
  // The menu ignores the pointer until it has moved.
  await row.hover({ force: true });
  await row.click({ force: true });
}

test('the code lens follows a tuning, and opens the preview', async ({ workbench }) => {
  const lens = () => lensOf(workbench).innerText();
  await workbench.openFile('card.ecd');
  await expect.poll(lens).toMatch(/13\.564\sMHz,\sQ\s=\s21\.98/);
  await workbench.replaceText('31.3pF', '{2*20pF}');
  await expect.poll(() => textOf(workbench)).toContain('= 40 pF');
  await applyFix(workbench, /Tune C2 to/);
  await expect.poll(lens).toMatch(/13\.560\sMHz/);

  await applyFix(workbench, /another frequency/);
  await workbench.page
    .locator('.quick-input-widget', { hasText: 'The f0 that' })
    .locator('input')
    .first()
    .fill('14.2 MHz');
  await workbench.page.keyboard.press('Enter');
  await expect.poll(lens).toMatch(/14\.200\sMHz/);
  await lensOf(workbench).click();
  const preview = await workbench.webview('.answer');
  await expect.poll(() => answer(preview)).toContain('14.200 MHz');
  await workbench.textEditor.locator('.view-line').getByText('RL', { exact: true }).first().hover();
  await workbench.page.locator('.monaco-hover', { hasText: "of the card's losses" }).waitFor();
});

test("a diagnostic's code opens its entry", async ({ workbench }) => {
  await workbench.openFile('card.ecd');
  await workbench.replaceText('10k', '1M');
  await workbench.runCommand('Problems: Focus on Problems View');
  await workbench.page.locator('.markers-panel a', { hasText: 'ambiguous-value' }).click();
  await workbench.page.locator('.tab.active', { hasText: 'diagnostics.md' }).waitFor();
  await expect.poll(() => textOf(workbench)).toContain('### ambiguous-value');
  await workbench.runCommand('View: Toggle Panel Visibility');
});

test('a SPICE deck is imported with what it includes, or its faulty line is shown', async ({ workbench }) => {
  const write = (name: string, text: string) =>
    fs.writeFileSync(path.join(workbench.folder, name), text, 'utf16le');
  const importDeck = async () => {
    await workbench.runCommand('ECD: Import SPICE Deck…');
    await workbench.answerFileDialog(path.join(workbench.folder, 'card.net'));
  };
  write('card.net', 'Card\nV1 in 0 AC 1\nL1 in 0 580n\nL2 a 0 4.4µ Rser=3\nK1 L1 L2 .1\n.include chip.inc\n');
  write('chip.inc', '\ufeffC2 a 0 31.3p\nD1 a 0 d\n');
  await importDeck();
  await workbench.page.getByText('Could not import chip.inc, line 2: D1 is a diode').first().waitFor();
  await expect.poll(() => textOf(workbench)).toContain('D1 a 0 d');
  write('chip.inc', '\ufeffC2 a 0 31.3p\nRL a 0 10k\n');
  await importDeck();
  await expect.poll(() => lensOf(workbench).innerText()).toMatch(/13\.564\sMHz/);
});

test('a SPICE deck is converted, and exported again', async ({ workbench }) => {
  const deck =
    'Card\nV1 in 0 AC 1\nL1 in 0 580n\nL2 a 0 4.4u Rser=3\nC2 a 0 31.3p\nRL a 0 10k\nK1 L1 L2 .1\n.end\n';
  fs.writeFileSync(path.join(workbench.folder, 'deck.ecd'), deck);
  await workbench.openFile('deck.ecd');
  await workbench.textEditor.locator('.squiggly-error').first().waitFor();
  await applyFix(workbench, /Convert this SPICE deck/);
  await expect.poll(() => lensOf(workbench).innerText()).toMatch(/13\.564\sMHz/);
  await workbench.runCommand('ECD: Export as SPICE');
  await expect.poll(() => textOf(workbench)).toContain('Iport 0 in DC 0 AC 1');
});
