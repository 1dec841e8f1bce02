import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { makeTemporaryFolder, removeFolder } from '../../scripts/support/files';
import { behindCable } from '../support/benches';
import { hasRealData, realFile } from '../support/realData';
import { cardOnReader } from '../support/sweeps';
import { onNanoVna, shuntThrough, touchstoneOf } from '../support/touchstone';
import {
  browseReference,
  cardRows,
  enter,
  HEADER,
  importExport,
  reading,
  reload,
  viewOf,
  writeExport,
} from './support/measuring';
import { answer, exportAs, headline, plotTitles, runOnSelection, showChart, unfold } from './support/views';
import { test } from './support/workbench';

const CLOSED_FORM = ['13.565 MHz', '21.98'];

test('a card reads as the closed form does, and its reference is remembered', async ({ workbench }) => {
  writeExport(workbench, 'with-card.csv', cardRows('zin'));
  writeExport(workbench, 'next-card.csv', cardRows('zin', 1.02));
  writeExport(workbench, 'reader.csv', cardRows('zref'));
  await runOnSelection(workbench, 'Open Measurement…', ['with-card.csv']);
  const view = await viewOf(workbench, 'with-card.csv');
  await view
    .locator('.message', { hasText: 'no reference' })
    .getByRole('button', { name: 'Use reader.csv' })
    .click();
  await view.locator('.message', { hasText: 'no reference' }).waitFor({ state: 'detached' });
  expect(await view.locator('.answer').innerText()).toMatch(
    /^Card alone\s+Good\s+f0\s+13\.56397 MHz\s+± <0\.01 kHz\s+Q\s+21\.9838\s+± <0\.0001\s+On the coil: /,
  );
  expect(await view.locator('[data-figure=zprime] .label').allTextContents()).toContain(
    'Card alone: 13.56397 MHz, Q 21.9838',
  );
  expect(await plotTitles(view)).toEqual(['Z′', 'Residual', 'Whole sweep']);
  await expect.poll(() => reading(view)).toEqual(CLOSED_FORM);
  expect(await reading(view, 'magnitude')).toEqual(['13.578 MHz', '21.82']);

  await showChart(view, 'Reader');
  await view.locator('[data-figure=series-resistance] .canvas').press('0');
  await view.locator('[data-figure=series-resistance] .canvas').press('ArrowRight');
  expect(await view.locator('[data-figure=series-inductance] .read-out').textContent()).toBe(
    '14.0000 MHzLs 580.0 nH',
  );

  await workbench.closeAllEditors();
  expect(await reading(await importExport(workbench, 'with-card.csv'))).toEqual(CLOSED_FORM);
  await reload(workbench);
  expect(await reading(await viewOf(workbench, 'with-card.csv'))).toEqual(CLOSED_FORM);

  const next = await importExport(workbench, 'next-card.csv');
  await next.getByText('Use reader.csv').click();
  await expect.poll(() => reading(next)).toEqual(['13.837 MHz', '21.98']);
});

test("a NanoVNA file through a metre of cable shows the card's own f0 and Q, and names the cable", async ({
  workbench,
}) => {
  const load = behindCable(cardOnReader({ rl: 21.3e3, k: 0.2, c1: 5e-12 }), 1);
  writeFileSync(join(workbench.folder, 'nanovna.s2p'), touchstoneOf(onNanoVna(shuntThrough(load))));
  await workbench.openFile('nanovna.s2p');
  const view = await viewOf(workbench, 'nanovna.s2p');
  expect(await answer(view)).toEqual([
    expect.stringMatching(/^13\.56[23]\d* MHz$/),
    expect.stringMatching(/^39\.0[56]/),
  ]);
  await unfold(view, 'sweep');
  expect(await view.locator('[data-section=sweep]').textContent()).toMatch(
    /about (1|0\.99) m of coax.*shunt-through/,
  );

  // What the user says of the bench is used, and a wrong value is not believed.
  await unfold(view, 'fixture');
  const fixture = view.locator('[data-section=fixture]');
  expect(await fixture.getByLabel('Connection').locator(':checked').textContent()).toMatch(
    /^Detected: .*shunt/,
  );
  await enter(view, 'Reader L1', '1u');
  await view.locator('.status', { hasText: 'Doubtful' }).waitFor();
  await view.getByRole('button', { name: 'Clear L1 and C1' }).click();
  await view.locator('.status', { hasText: 'Good' }).waitFor();
  await enter(view, 'Cable delay', '0');
  await expect.poll(() => view.locator('[data-section=sweep]').textContent()).not.toContain('coax');
});

test('a project opens by itself, and takes a memory as the reference', async ({ workbench }) => {
  await workbench.openFile('measurements/card-with-memory.bode3');
  const view = await viewOf(workbench, 'card-with-memory.bode3');
  await unfold(view, 'sweep');
  expect(await view.locator('[data-section=sweep]').textContent()).toContain(
    'source −18 dBm · receiver bandwidth 300 Hz',
  );
  await view.getByLabel('Reference').selectOption('Reader alone of this file');
  await expect.poll(async () => parseFloat((await reading(view))[1])).toBeCloseTo(22, 0);

  await view.getByLabel('Reference').selectOption('None');
  await view.getByLabel('Sweep', { exact: true }).selectOption('Reader alone');
  await expect.poll(() => headline(view)).toBe('No f0 or Q in this sweep');
});

test('the view follows its file and a reference outside the workspace', async ({ workbench }) => {
  const outside = makeTemporaryFolder('reference');
  onTestFinished(() => removeFolder(outside));
  const reference = join(outside, 'fixture.csv');
  const saveReference = (rows: number[][]) => writeFileSync(reference, [HEADER, ...rows, ''].join('\n'));
  saveReference(cardRows('zin'));
  writeExport(workbench, 'live.csv', cardRows('zin'));
  const view = await importExport(workbench, 'live.csv');
  await browseReference(workbench, view, reference);
  await expect.poll(() => view.locator('.side').textContent()).toMatch(/identical/);

  saveReference(cardRows('zref'));
  await expect.poll(() => reading(view)).toEqual(CLOSED_FORM);
  rmSync(join(workbench.folder, 'live.csv'));
  await expect.poll(() => view.getByRole('alert').textContent()).toBe('There is no such file.');
  expect(await view.locator('.figure').count()).toBe(0);
  writeExport(workbench, 'live.csv', cardRows('zin', 1.02));
  await expect.poll(() => reading(view)).toEqual(['13.837 MHz', '21.98']);
});

test('a click, a drag or a typed band chooses among the resonances', async ({ workbench }) => {
  const peak = (f: number, f0: number) => {
    const detuning = 200 * (f / f0 - f0 / f);
    return [50 / (1 + detuning ** 2), (-50 * detuning) / (1 + detuning ** 2)];
  };
  const rows = Array.from({ length: 2001 }, (_, i) => 10e6 + i * 5e3).map((f) => [
    f,
    ...peak(f, 12e6).map((part, i) => part + peak(f, 18e6)[i] + i * 2 * Math.PI * f * 580e-9),
  ]);
  writeExport(workbench, 'two.csv', rows);
  const view = await importExport(workbench, 'two.csv');
  const f0 = async () => (await reading(view))[0];
  expect(await f0()).toBe('12.000 MHz');
  await unfold(view, 'range');
  await view.getByRole('button', { name: '18.00 MHz' }).click();
  await expect.poll(f0).toBe('18.000 MHz');
  await expect
    .poll(() => view.locator('[data-figure=zprime] .label').allTextContents())
    .toContain('Re Z′ 18.000 MHz');
  await view.getByRole('button', { name: 'Clear', exact: true }).click();
  await expect.poll(f0).toBe('12.000 MHz');

  const overview = view.locator('[data-figure=overview] .canvas');
  const { width } = (await overview.boundingBox())!;
  await overview.dragTo(overview, {
    sourcePosition: { x: 0.65 * width, y: 30 },
    targetPosition: { x: 0.95 * width, y: 30 },
  });
  await expect.poll(f0).toBe('18.000 MHz');
  await enter(view, 'Search range to', '17 MHz');
  await expect.poll(() => headline(view)).toBe('No f0 or Q in this search range');
  await enter(view, 'Search range from', '11 MHz');
  await expect.poll(f0).toBe('12.000 MHz');
});

test('a table without a header is asked about, as a reference too', async ({ workbench }) => {
  const shuffled = (rows: number[][]) => rows.map(([f, re, im]) => [im, f / 1e6, re]);
  writeExport(workbench, 'bare.txt', shuffled(cardRows('zin')), '');
  writeExport(workbench, 'bare-reader.txt', shuffled(cardRows('zref')), '');
  const view = await importExport(workbench, 'bare.txt');
  const answer = async (name: string) => {
    const question = view.locator('.columns', { hasText: `Which column of ${name} is which?` });
    for (const [i, role] of ['im', 'f:MHz', 're'].entries())
      await question.getByLabel(`Column ${i + 1}`).selectOption(role);
    await question.locator('.trial svg').waitFor();
    await question.getByText('Read the table').click();
    await question.waitFor({ state: 'detached' });
  };
  await answer('bare.txt');
  await browseReference(workbench, view, 'bare-reader.txt');
  await answer('bare-reader.txt');
  await expect.poll(() => reading(view)).toEqual(CLOSED_FORM);

  // Saved again with a header and in another order, the old answer must not be applied.
  writeExport(workbench, 'bare.txt', cardRows('zin', 1.02));
  await expect.poll(() => reading(view)).toEqual(['13.837 MHz', '21.98']);
});

test('magnitude and phase in two files are opened together, and saved as Touchstone', async ({
  workbench,
}) => {
  const rows = cardRows('zin');
  writeExport(
    workbench,
    'size.csv',
    rows.map(([f, re, im]) => [f, Math.hypot(re, im)]),
    'f,|Z| (Ω)',
  );
  writeExport(
    workbench,
    'angle.csv',
    rows.map(([f, re, im]) => [f, Math.atan2(im, re)]),
    'f,Phase (rad)',
  );
  const view = await importExport(workbench, 'size.csv');
  await view.getByText('Add the other half…').click();
  await workbench.answerFileDialog('angle.csv');
  await expect.poll(async () => (await reading(view))[0]).toBe(CLOSED_FORM[0]);

  await exportAs(workbench, view, 'Zin, measured as S1P', 'joined.s1p');
  await expect.poll(() => existsSync(join(workbench.folder, 'joined.s1p'))).toBe(true);
  await workbench.closeAllEditors();
  expect((await reading(await importExport(workbench, 'size.csv')))[0]).toBe(CLOSED_FORM[0]);
  expect((await reading(await importExport(workbench, 'joined.s1p')))[0]).toBe(CLOSED_FORM[0]);
});

test('rows are read from the clipboard', async ({ workbench }) => {
  const text = ['f\tre\tim', ...cardRows('zin').map((row) => row.join('\t'))].join('\n');
  await workbench.page.evaluate((rows) => navigator.clipboard.writeText(rows), text);
  await workbench.runCommand('ECD: Read Measurement from Clipboard');
  expect((await reading(await viewOf(workbench, 'Pasted rows')))[0]).toBe(CLOSED_FORM[0]);
});

test('an unreadable file gives one sentence', async ({ workbench }) => {
  writeFileSync(join(workbench.folder, 'blank.csv'), '');
  const view = await importExport(workbench, 'blank.csv');
  expect(await view.getByRole('alert').textContent()).toMatch(/empty/);
  expect(await view.locator('.figure').count()).toBe(0);
});

test.skipIf(!hasRealData)('a real coil shows its resonance near 12.6 MHz', async ({ workbench }) => {
  const view = await importExport(workbench, realFile('bode/coil-resonant.csv'));
  const [f0] = await reading(view);
  expect(f0).toMatch(/ MHz$/);
  expect(parseFloat(f0)).toBeCloseTo(12.6, 1);
  expect(await view.locator('.side').textContent()).toMatch(/reference/);
});

test.skipIf(!hasRealData)('a real coil with no resonance says so, and is plotted', async ({ workbench }) => {
  const view = await importExport(workbench, realFile('bode/coil-no-peak.csv'));
  expect(await headline(view)).toBe('No f0 or Q in this sweep');
  expect(await view.locator('[data-trace="zprime.re"] path').getAttribute('d')).toMatch(/^M[\d.,]+L/);
});
