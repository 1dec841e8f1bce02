import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import { cardRows, enter, reading, reload, viewOf, writeExport } from './support/measuring';
import { exportAs, plotTitles, remark, runOnSelection, showChart, unfold } from './support/views';
import { test } from './support/workbench';

const rowOf = async (view: Frame, file: string) =>
  (await view.locator(`[data-file="${file}"] td`).allTextContents()).filter((text) => text !== '×');
const order = (view: Frame) => view.locator('[data-file] th button').allTextContents();

test('three cards are compared against a limit, exported and restored', async ({ workbench }) => {
  const stretches = { 'a.csv': 1, 'b.csv': 1.05, 'c.csv': 0.99 };
  for (const [name, stretch] of Object.entries(stretches))
    writeExport(workbench, name, cardRows('zin', stretch));
  writeExport(workbench, 'alone.csv', cardRows('zref'));
  await runOnSelection(workbench, 'Compare Measurements', ['a.csv', 'alone.csv', 'b.csv', 'c.csv']);
  let view = await viewOf(workbench, 'Comparison');
  await view.getByLabel('Reference').selectOption('alone.csv');
  await expect.poll(() => remark(view)).toBe('3 files read.');

  await enter(view, 'f0 limit from', '13.3 pF');
  expect(await view.getByRole('alert').textContent()).toMatch(/^Not applied. 13.3 ?pF has the wrong unit/);
  await view.getByLabel('f0 limit from').fill('13.3');
  expect(await view.getByRole('group', { name: 'f0 limit' }).locator('output').textContent()).toBe(
    '= 13.3 MHz',
  );
  await view.getByLabel('f0 limit from').press('Enter');
  await enter(view, 'f0 limit to', '13.9M');
  await expect.poll(() => remark(view)).toBe('2 of 3 pass: f0 13.3 MHz to 13.9 MHz.');
  expect(await rowOf(view, 'b.csv')).toEqual([
    expect.stringMatching(/^14\.242\d\d MHz± /),
    '+5.00 %',
    expect.stringMatching(/^21\.98\d*± /),
    expect.any(String),
    'fail',
    'f0 is 14.242 MHz, above the limit of 13.9 MHz.',
  ]);
  expect(await view.locator('[data-value=Yield] strong').textContent()).toBe('66.7 %');
  await unfold(view, 'statistics');
  expect(await view.locator('[data-table=statistics] tbody').first().innerText()).toMatch(
    /Mean\s+13.745 MHz\s+21.98\s*$/,
  );
  await showChart(view, 'By method');
  await expect.poll(() => view.locator('[data-figure=f0-bars] .bars').count()).toBe(3);
  await showChart(view, 'Curves');
  await expect.poll(() => view.locator('[data-figure=curves-re] [data-trace]').count()).toBe(3);

  await view.getByLabel('Δ against').selectOption('b.csv');
  await expect.poll(async () => (await rowOf(view, 'a.csv'))[1]).toBe('−4.76 %');
  await view.getByTitle('Sort by f0').click();
  expect(await order(view)).toEqual(['c.csv', 'a.csv', 'b.csv']);

  await exportAs(workbench, view, 'Results by all methods as CSV', 'lot-results.csv');
  const exported = join(workbench.folder, 'lot-results.csv');
  await expect
    .poll(() => existsSync(exported) && readFileSync(exported, 'utf8'))
    .toMatch(/^b\.csv,142421\d\d\.\d+,[^,]+,0,21\.9.*,fail,/m);

  await reload(workbench);
  view = await viewOf(workbench, 'Comparison');
  expect(await remark(view)).toBe('2 of 3 pass: f0 13.3 MHz to 13.9 MHz.');
  expect(await order(view)).toEqual(['c.csv', 'a.csv', 'b.csv']);
  await view.getByTitle('Open b.csv').click();
  await expect.poll(async () => reading(await viewOf(workbench, 'b.csv'))).toEqual(['14.243 MHz', '21.98']);
});

test('in a folder, a bad file is a row and does not stop the rest', async ({ workbench }) => {
  mkdirSync(join(workbench.folder, 'batch'));
  for (let i = 1; i <= 20; i++) writeExport(workbench, `batch/card-${i}.csv`, cardRows('zin', 1 + i / 1000));
  writeFileSync(join(workbench.folder, 'batch', 'blank.csv'), '');
  await runOnSelection(workbench, 'Compare Measurements', ['batch']);
  const view = await viewOf(workbench, 'Comparison');
  expect(await remark(view)).toBe('20 files read. 1 file cannot be read.');
  expect((await rowOf(view, 'blank.csv')).at(-1)).toMatch(/empty/);
  expect((await order(view)).slice(0, 3)).toEqual(['blank.csv', 'card-1.csv', 'card-2.csv']);
  await view.getByLabel('Take out blank.csv').click();
  await expect.poll(() => remark(view)).toBe('20 files read.');
});

test('the level check reads the memories of one file', async ({ workbench }) => {
  await workbench.runCommand('ECD: Check Drive Level');
  await workbench.answerFileDialog('measurements/drive-levels.bode3');
  const view = await viewOf(workbench, 'Drive level of drive-levels.bode3');
  await view.getByLabel('Reference').selectOption('Reader alone of this file');
  await expect.poll(() => view.locator('[data-table=results] tbody').count()).toBe(6);
  expect(await remark(view)).toBe('The curve stays the same up to −9 dBm and has changed at −3 dBm.');
  expect(await plotTitles(view)).toEqual(['f0', 'Q']);
});

test('a level that no file states is typed in', async ({ workbench }) => {
  mkdirSync(join(workbench.folder, 'drive'));
  writeExport(workbench, 'drive/card_-20dBm.csv', cardRows('zin'));
  writeExport(workbench, 'drive/card_-10dBm.csv', cardRows('zin'));
  writeExport(workbench, 'drive/loud.csv', cardRows('zin', 0.99));
  await runOnSelection(workbench, 'Check Drive Level', ['drive']);
  const view = await viewOf(workbench, 'Drive level');
  expect(await remark(view)).toMatch(/up to −10 dBm, the highest level measured/);
  await enter(view, 'Level of loud.csv', '-5');
  await expect
    .poll(() => remark(view))
    .toBe('The curve stays the same up to −10 dBm and has changed at −5 dBm.');
});
