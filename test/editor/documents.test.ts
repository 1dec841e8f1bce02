/** What users keep: lots, reports, and what version 0.1 stored. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Frame } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/workbench/browser';
import type { Workbench } from '../../scripts/workbench/workbench';
import { cardRows, enter, importExport, reload, viewOf, writeExport } from './support/measuring';
import {
  chosenTab,
  exportAs,
  preview,
  remark,
  renameInExplorer,
  runOnSelection,
  showChart,
  ticks,
  unfold,
} from './support/views';
import { test } from './support/workbench';

const contentOf = ({ folder }: Workbench, file: string) =>
  existsSync(join(folder, file)) ? readFileSync(join(folder, file), 'utf8') : '';

function writeCards(workbench: Workbench) {
  for (const [name, stretch] of Object.entries({ 'a.csv': 1, 'b.csv': 1.05, 'c.csv': 0.99 }))
    writeExport(workbench, name, cardRows('zin', stretch));
  writeExport(workbench, 'alone.csv', cardRows('zref'));
}

/** Puts `state` in place of what the editor keeps for this view, and reloads the window. The view must have had its last message. */
async function reloadWith(workbench: Workbench, view: Frame, state: object) {
  await view
    .parentFrame()!
    .evaluate(`__vscode_post_message__('do-update-state', ${JSON.stringify(JSON.stringify(state))})`);
  await reload(workbench);
}

test('a lot is saved, reopens whole, and is edited and undone like any file', async ({ workbench }) => {
  writeCards(workbench);
  await runOnSelection(workbench, 'Compare Measurements', ['a.csv', 'b.csv', 'c.csv']);
  let view = await viewOf(workbench, 'Comparison');
  await view.getByRole('button', { name: 'Use alone.csv' }).click();
  await enter(view, 'f0 limit to', '13.9');
  await unfold(view, 'record');
  await view.getByLabel('Notes').fill('Reel 7');
  await view.getByRole('button', { name: 'Save lot…' }).click();
  await workbench.answerFileDialog('reel.ecdlot');
  await viewOf(workbench, 'reel.ecdlot');
  const saved = {
    version: 1,
    files: ['a.csv', 'b.csv', 'c.csv'],
    reference: 'alone.csv',
    limits: { f0: [null, '13.9MHz'] },
    notes: 'Reel 7',
  };
  expect(JSON.parse(contentOf(workbench, 'reel.ecdlot'))).toEqual(saved);

  await workbench.closeAllEditors();
  await workbench.openFile('reel.ecdlot');
  view = await viewOf(workbench, 'reel.ecdlot');
  await expect.poll(() => remark(view)).toBe('2 of 3 pass: f0 at most 13.9 MHz.');
  expect(await view.getByLabel('Notes').inputValue()).toBe('Reel 7');
  expect(await view.getByLabel('Reference').locator(':checked').textContent()).toBe('alone.csv');

  await enter(view, 'f0 limit to', '14.5');
  await workbench.page.locator('.tab.dirty').waitFor();
  await workbench.runCommand('File: Save');
  await expect.poll(() => contentOf(workbench, 'reel.ecdlot')).toContain('14.5MHz');
  await workbench.runCommand('Undo');
  await expect.poll(() => remark(view)).toBe('2 of 3 pass: f0 at most 13.9 MHz.');
});

test('notes are saved while they are being typed, and a lot that is moved keeps its files', async ({
  workbench,
}) => {
  const { keyboard } = workbench.page;
  await workbench.openFile('lot.ecdlot');
  const view = await viewOf(workbench, 'lot.ecdlot');
  await view.getByLabel('Notes').fill('');
  await keyboard.type('Second reel');
  await expect
    .poll(async () => (await keyboard.press('ControlOrMeta+s'), contentOf(workbench, 'lot.ecdlot')))
    .toContain('"notes": "Second reel"');

  await renameInExplorer(workbench, 'lot.ecdlot', 'done/moved.ecdlot');
  await workbench.page.getByRole('dialog').getByRole('button', { name: 'OK' }).click();
  await workbench.page.locator('.tab.dirty', { hasText: 'moved.ecdlot' }).click();
  await workbench.runCommand('File: Save');
  await expect
    .poll(() => contentOf(workbench, 'done/moved.ecdlot'))
    .toContain('"../measurements/card-1.csv"');
  await workbench.closeAllEditors();
  await workbench.openFile('done/moved.ecdlot');
  expect(await remark(await viewOf(workbench, 'moved.ecdlot'))).toMatch(/^2 of 3 pass/);
  expect(existsSync(join(workbench.folder, 'lot.ecdlot'))).toBe(false);
});

test("columns that are named in a card's own view go into the open lot", async ({ workbench }) => {
  writeCards(workbench);
  writeExport(
    workbench,
    'bare.txt',
    cardRows('zin').map(([f, re, im]) => [im, f / 1e6, re]),
    '',
  );
  writeFileSync(join(workbench.folder, 'bare.ecdlot'), '{ "version": 1, "files": ["a.csv", "bare.txt"] }');
  await workbench.openFile('bare.ecdlot');
  await (await viewOf(workbench, 'bare.ecdlot')).getByTitle('Open bare.txt').click();
  const card = await viewOf(workbench, 'bare.txt');
  for (const [i, role] of ['im', 'f:MHz', 're'].entries())
    await card.getByLabel(`Column ${i + 1}`).selectOption(role);
  await card.locator('.trial svg').waitFor();
  await card.getByText('Read the table').click();
  await workbench.page.locator('.tab.dirty', { hasText: 'bare.ecdlot' }).click();
  await expect.poll(async () => remark(await viewOf(workbench, 'bare.ecdlot'))).toBe('2 files read.');
  await workbench.runCommand('File: Save');
  await expect.poll(() => contentOf(workbench, 'bare.ecdlot')).toContain('"columns": "im,f:MHz,re"');
});

test('a broken lot says what is wrong, and no choice writes over it', async ({ workbench }) => {
  writeCards(workbench);
  const text = '{ "version": 1, "files": ["a.csv"], "limit": {} }';
  writeFileSync(join(workbench.folder, 'typo.ecdlot'), text);
  await workbench.openFile('typo.ecdlot');
  const view = await viewOf(workbench, 'typo.ecdlot');
  await expect.poll(() => view.getByRole('alert').textContent()).toContain('has no key "limit"');
  await view.getByLabel('Reference').selectOption('None');
  await viewOf(workbench, 'typo.ecdlot');
  expect(await workbench.page.locator('.tab.dirty').count()).toBe(0);

  writeFileSync(join(workbench.folder, 'typo.ecdlot'), text.replace('limit', 'limits'));
  await expect.poll(() => view.locator('[data-value=f0] strong').allTextContents()).toEqual(['13.564 MHz']);
});

test('the report of a card prints on one A4 page, and is offered for opening', async ({ workbench }) => {
  const view = await importExport(workbench, 'measurements/card-1.csv');
  await view.getByRole('button', { name: 'Use reader.csv' }).click();
  await unfold(view, 'record');
  await enter(view, 'Operator', 'Night shift');
  await view.getByLabel('Notes').fill('Reel 7\nSecond try\nAt 23 °C');
  await exportAs(workbench, view, 'Report as HTML', 'report.html');
  await workbench.page
    .locator('.notification-toast', { hasText: 'Saved report.html' })
    .getByRole('button', { name: 'Open' })
    .waitFor();
  await workbench.runCommand('Notifications: Clear All Notifications');

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(workbench.folder, 'report.html')).href);
  expect(await page.locator('body').innerText()).toMatch(
    /13\.56404 MHz[^]*SHA-256[^]*Night shift[^]*Second try/,
  );
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  expect(pdf.match(/\/MediaBox \[.*?\]/g)).toEqual([
    expect.stringMatching(/\[0 0 59[45][.\d]* 84[12][.\d]*\]/),
  ]);
});

test('a preview that version 0.1 stored opens as it was', async ({ workbench }) => {
  const view = await preview(workbench, 'errors-over-load.ecd');
  await view.locator('main[aria-busy=false] .figure').first().waitFor();
  const uri = `file://${join(workbench.folder, 'errors-over-load.ecd')}`;
  const stored = { uri, tab: 'curves', zoom: [13e6, 14e6], hidden: ['zprime.im'], hidesSchematic: true };
  await reloadWith(workbench, view, { source: { uri }, views: [stored] });
  const restored = await workbench.webview('[data-figure=zprime] .figure');
  expect(await chosenTab(restored)).toBe('Curves');
  expect(await ticks(restored)).toContain('13.2 MHz');
  expect(await restored.locator('[data-trace="zprime.im"], .schematic').count()).toBe(0);
});

test('a comparison that version 0.1 stored opens as it was', async ({ workbench }) => {
  writeCards(workbench);
  await runOnSelection(workbench, 'Compare Measurements', ['a.csv', 'b.csv']);
  const [a, b, c, alone] = ['a', 'b', 'c', 'alone'].map(
    (name) => `file://${join(workbench.folder, name)}.csv`,
  );
  const fresh = await viewOf(workbench, 'Comparison');
  await fresh.getByRole('button', { name: /^Use / }).waitFor();
  await reloadWith(workbench, fresh, {
    setup: {
      kind: 'lot',
      uris: [a, b, c],
      reference: { uri: alone },
      limits: [{ quantity: 'f0', low: 13.3e6, high: 13.9e6 }],
      baseline: b,
    },
    look: {
      method: 'real',
      sort: { column: 1, isFalling: true },
      plots: { zoom: [13e6, 14e6], focus: null, hidden: [] },
    },
  });
  const view = await viewOf(workbench, 'Comparison');
  expect(await remark(view)).toBe('2 of 3 pass: f0 13.3 MHz to 13.9 MHz.');
  expect(await view.locator('select :checked').allTextContents()).toEqual([
    'alone.csv',
    'Re Z′ peak',
    'b.csv',
  ]);
  expect(await view.locator('[data-file] th button').allTextContents()).toEqual(['b.csv', 'a.csv', 'c.csv']);
  await showChart(view, 'Curves');
  await expect.poll(() => ticks(view, 'curves-re')).toContain('13.2 MHz');
});
