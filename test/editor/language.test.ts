import { expect } from 'vitest';
import type { Workbench } from '../../scripts/workbench/workbench';
import { answer, remark } from './support/views';
import { test } from './support/workbench';

/** The lines on screen, which the editor keeps in no order, without inlay hints. */
const textOf = ({ textEditor }: Workbench) =>
  textEditor.locator('.view-lines > .view-line').evaluateAll((lines) =>
    lines
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .map((line) => [...line.querySelectorAll('span > span:not([class*="dyn-rule"])')])
      .map((parts) => parts.map((part) => part.textContent).join(''))
      .join('\n')
      .replaceAll('\u00a0', ' '),
  );
const suggestion = ({ page }: Workbench, label: string) =>
  page
    .locator('.suggest-widget.visible .monaco-list-row.focused .label-name')
    .getByText(label, { exact: true });

/** The editor opens no list while the answer to an earlier key is on its way, so this types again until it does. */
async function accept(workbench: Workbench, typed: string, label: string) {
  const { keyboard } = workbench.page;
  await workbench.type('');
  for (let delay = 150; ; delay *= 2) {
    await workbench.page.waitForTimeout(delay);
    await keyboard.type(typed, { delay });
    const isLastTry = typed === '' || delay > 2000;
    try {
      await suggestion(workbench, label).waitFor(isLastTry ? {} : { timeout: 5000 });
      return await keyboard.press('Enter');
    } catch (cause) {
      if (isLastTry) throw cause;
    }
    for (const key of ['Escape', ...Array(typed.length).fill('Backspace')]) await keyboard.press(key);
  }
}

async function newLine({ page }: Workbench) {
  for (const key of ['Escape', 'ControlOrMeta+End', 'Enter']) await page.keyboard.press(key);
}

test('a template opens beside its preview', async ({ workbench }) => {
  await workbench.runCommand('ECD: New Netlist');
  await workbench.pick('13.56 MHz card');
  const preview = await workbench.webview('.answer');
  await expect.poll(() => answer(preview)).toContain('13.564 MHz');
});

test('snippets and completion alone build a circuit', async ({ workbench }) => {
  await workbench.runCommand('ECD: New Netlist');
  await workbench.pick('Empty');
  await expect.poll(() => textOf(workbench)).toContain('* Type reader');
  for (const snippet of ['reader', 'card', 'coupling']) {
    await accept(workbench, snippet, snippet);
    await newLine(workbench);
  }
  await accept(workbench, 'Cc ', 'K1');
  await accept(workbench, ' 1pF ', 'at=');
  await accept(workbench, '', 'coils');
  await expect.poll(() => textOf(workbench)).toMatch(/\nK1 L1 L2 0.1\nCc K1 1pF at=coils$/);
  await workbench.runCommand('ECD: Open Preview to the Side');
  const preview = await workbench.webview('.answer');
  await expect
    .poll(() => remark(preview))
    .toBe('The card alone, far from any reader: f0 13.564 MHz, Q 21.98');
});

test('Enter ends a finished line while suggestions show', async ({ workbench }) => {
  await workbench.openFile('card.ecd');
  await workbench.type('');
  await workbench.page.keyboard.press('ControlOrMeta+End');
  for (const [start, number, suffix] of [
    ['Rx chip 0', '47', 'k'],
    ['Cx chip 0', '1', 'pf'],
  ]) {
    await workbench.type(`${start} ${number}`);
    await workbench.page
      .locator('.parameter-hints-widget.visible .parameter.active', { hasText: 'VALUE' })
      .waitFor();
    await accept(workbench, suffix, number + suffix);
  }
  await accept(workbench, '.end', '.end');
  await expect.poll(() => textOf(workbench)).toMatch(/\nRx chip 0 47k\nCx chip 0 1pf\n\.end\n$/);
});

test('F2 renames a coil on its K line too, and says why a name is refused', async ({ workbench }) => {
  const { page } = workbench;
  const renameCoil = async (name: string) => {
    await page.keyboard.press('F2');
    await page.locator('.rename-box input').fill(name);
    await page.keyboard.press('Enter');
  };
  await workbench.openFile('card.ecd');
  // The outline in the breadcrumbs shows that the server has the file.
  await workbench.textEditor.locator('.view-line').getByText('L2').first().click();
  await page.locator('.monaco-breadcrumbs').getByText('L2').waitFor();
  await renameCoil('L1');
  await page.getByText('L1 is already an inductor on line 6.').first().waitFor();
  await renameCoil('Lcard');
  await expect.poll(() => textOf(workbench)).toMatch(/\nLcard s 0 4.4uH\n[^]*\nK1 L1 Lcard 0.1\n/);
});

test('a page of the manual opens', async ({ workbench }) => {
  await workbench.runCommand('ECD: Open Manual');
  await workbench.pick('Measuring');
  const page = await workbench.webview('h1:text-is("Measuring")');
  expect(await page.locator('h2').first().textContent()).toBe('At the instrument');
  const loaded = () => page.locator('img').evaluateAll((all) => all.map((each) => each.naturalWidth > 0));
  await expect.poll(loaded).toEqual([true, true, true]);
});
