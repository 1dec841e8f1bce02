/** What every plot can do. */
import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import { cardAt } from '../src/figures/cardReport';
import { axeViolations } from './support/audit';
import { enter, importExport, reload } from './support/measuring';
import { answer, plotTitles, preview, showChart, ticks } from './support/views';
import { test } from './support/workbench';

const canvas = (view: Frame) => view.locator('[data-figure=zprime] .canvas');
const marker = (view: Frame, name: string) => view.locator(`[data-marker=${name}]`);
const place = (view: Frame, name: string) => marker(view, name).locator('input').inputValue();
const realAt = (f: number) => cardAt(f).zprime[0];

test('markers find the peak, take a typed frequency, give a delta and outlast a reload', async ({
  workbench,
}) => {
  let view = await preview(workbench);
  await view.getByRole('button', { name: 'Peak', exact: true }).click();
  expect(await place(view, 'M1')).toBe('13.57 MHz');
  await view.getByRole('button', { name: 'Marker', exact: true }).click();
  await marker(view, 'M2').locator('input').fill('13.8');
  await marker(view, 'M2').locator('input').press('Enter');
  await expect.poll(() => place(view, 'M2')).toBe('13.8 MHz');
  expect(await marker(view, 'M2').textContent()).toContain(`Re Z′ ${realAt(13.8e6).toFixed(3)} Ω`);
  expect(await marker(view, 'M2').locator('.delta').textContent()).toContain(
    `M2 − M1: 230.0 kHzRe Z′ −${(realAt(13.57e6) - realAt(13.8e6)).toFixed(3)} Ω`,
  );
  // It stays on its sample, and says so.
  await marker(view, 'M2').locator('input').fill('13.803');
  await marker(view, 'M2').locator('input').press('Enter');
  await expect.poll(() => place(view, 'M2')).toBe('13.8 MHz');
  await marker(view, 'M2').locator('input').fill('30');
  await marker(view, 'M2').locator('input').press('Enter');
  expect(await view.getByRole('alert').textContent()).toMatch(/^Not applied. The plot runs from 10/);

  await showChart(view, 'S11');
  expect(await plotTitles(view)).toEqual(['|S11|', 'Phase of S11']);
  await showChart(view, 'Smith');
  await view.locator('[data-figure=smith]').getByText(/^M1/).first().waitFor();
  await reload(workbench);
  view = await workbench.webview('[data-marker=M2]');
  expect([await place(view, 'M1'), await place(view, 'M2')]).toEqual(['13.57 MHz', '13.8 MHz']);
});

test('the axes take typed ranges', async ({ workbench }) => {
  const view = await preview(workbench);
  await view.getByRole('button', { name: 'Axes' }).click();
  await enter(view, 'Frequency from', '13');
  await enter(view, 'Frequency to', '14M');
  await expect
    .poll(async () => (await ticks(view, 'u2')).toSpliced(1, (await ticks(view, 'u2')).length - 2))
    .toEqual(['13.0 MHz', '14.0 MHz'].map((end) => expect.stringMatching(end.replace('.0', '(.0)?'))));
  await enter(view, 'U2 to', '2');
  await expect
    .poll(() => view.locator('[data-figure=u2] .y-ticks text').last().textContent())
    .toMatch(/^2(\.0)? V$/);
});

test('a held trace stays through an edit, and lies over a measurement too', async ({ workbench }) => {
  const view = await preview(workbench);
  const path = (frame: Frame, key: string) =>
    frame.locator(`[data-figure=zprime] .figure [data-trace="${key}"] path`).getAttribute('d');
  await view.getByRole('button', { name: 'Hold', exact: true }).click();
  expect(await path(view, 'held.1')).toBe(await path(view, 'zprime.re'));
  await workbench.replaceText('31.3pF', '25pF');
  await expect.poll(() => answer(view)).toContain('15.177 MHz');
  expect(await path(view, 'held.1')).not.toBe(await path(view, 'zprime.re'));

  await workbench.closeAllEditors();
  const measured = await importExport(workbench, 'measurements/card-1.csv');
  expect(await path(measured, 'held.1')).toMatch(/^M/);
  await measured.getByRole('button', { name: 'Clear held' }).click();
  await measured.locator('[data-trace="held.1"]').waitFor({ state: 'detached' });
});

test('the context menu copies the value, the data and the picture', async ({ workbench }) => {
  const view = await preview(workbench);
  const { page } = workbench;
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  async function choose(item: string) {
    await canvas(view).click({ button: 'right' });
    await view.getByRole('menuitem', { name: item }).click();
    await view.getByRole('menu').waitFor({ state: 'detached' });
  }
  await choose('Copy value');
  const [, f, re] = /^([\d.]+) MHz\tRe Z′ ([\d.]+) Ω/.exec(await copied())!.map(Number);
  expect(re / realAt(f * 1e6)).toBeCloseTo(1, 5);

  await choose('Copy data');
  const [header, ...rows] = (await copied()).trim().split(/\r?\n/);
  expect([header, rows.length]).toEqual(['Frequency (Hz)\tRe Z′ (Ω)\tIm Z′ (Ω)\t|Z′| (Ω)', 801]);
  expect(Number(rows[0].split('\t')[1]) / realAt(10e6)).toBeCloseTo(1, 9);

  await choose('Copy picture');
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(['image/png']);
  await view.getByRole('button', { name: 'Copy', exact: true }).click();
  await expect.poll(copied).toMatch(/f0 13\.564 MHz\s+Q 21\.98/);
});

test('the keyboard reaches every control, and works the charts, the markers and the menus', async ({
  workbench,
}) => {
  const view = await importExport(workbench, 'measurements/card-2.csv');
  const { keyboard } = workbench.page;
  await view.getByRole('button', { name: 'Use reader.csv' }).waitFor();
  const focused = () =>
    view.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);
  const controls = view.locator(':is(button, select, input, textarea, .canvas[tabindex]):not([role=tab])');
  await view.getByLabel('Reference').focus();
  await view.evaluate(`addEventListener('focusin', ({ target }) => (target.dataset.reached = ''))`);
  for (let stops = (await controls.count()) + 1; stops > 0; stops--) await keyboard.press('Tab');
  expect(await controls.and(view.locator(':not([data-reached], select)')).allTextContents()).toEqual([]);

  await view.getByRole('tab', { name: 'Z′' }).press('ArrowRight');
  await expect.poll(() => plotTitles(view)).toContain('Phase of Zin');
  await keyboard.press('Home');
  await canvas(view).press('p');
  await canvas(view).press('ArrowRight');
  await canvas(view).press('m');
  await marker(view, 'M2').waitFor();

  await canvas(view).press('ContextMenu');
  await expect.poll(focused).toBe('Copy value');
  expect(await axeViolations(view)).toEqual([]);
  await keyboard.press('Escape');
  await expect.poll(focused).toBe('Plot of Z′');

  await view.getByRole('button', { name: 'Export' }).press('Enter');
  await expect.poll(focused).toBe('Report as HTML');
  expect(await axeViolations(view)).toEqual([]);
  await keyboard.press('ArrowDown');
  expect(await focused()).toBe('Z′ as SVG');
  await keyboard.press('Escape');
  await expect.poll(focused).toBe('Export');
});
