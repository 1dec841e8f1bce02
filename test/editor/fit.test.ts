import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Workbench } from '../../scripts/workbench/workbench';
import { browseReference, importExport } from './support/measuring';
import { answer, preview, row } from './support/views';
import { test } from './support/workbench';

const number = (text: string | undefined) => parseFloat(text?.replace('−', '-') ?? '');
const lineOf = async ({ textEditor }: Workbench, name: string) =>
  (await textEditor.locator('.view-line').allTextContents())
    .map((line) => line.replace(/\s+/g, ' '))
    .find((line) => line.startsWith(`${name} `));
const notifications = ({ page }: Workbench) =>
  page.locator('.notification-list-item-message').allTextContents();

test('a measurement becomes a fitted netlist that overlays it, and replaces no file', async ({
  workbench,
}) => {
  const at = (name: string) => join(workbench.folder, 'measurements', name);
  writeFileSync(at('card-2.ecd'), '* mine');
  const measurement = await importExport(workbench, 'measurements/card-2.csv');
  await browseReference(workbench, measurement, 'measurements/reader.csv');
  await measurement.locator('main[aria-busy=false]', { hasText: 'Zin − Zref' }).waitFor();
  await measurement.getByRole('button', { name: 'Create netlist…' }).click();

  const box = workbench.page.locator('.quick-input-widget');
  await box.getByPlaceholder('L2 = 4.4uH').fill('L2 = 4.4pF');
  await box.getByText('4.4pF has the wrong unit').waitFor();
  await box.getByPlaceholder('L2 = 4.4uH').fill('4.4uH');
  await box.getByText('L2 = 4.4 µH').waitFor();
  await workbench.page.keyboard.press('Enter');

  // The file was simulated with 30.9 pF and k = 0.1.
  const view = await workbench.webview('[data-table=fit]');
  expect(number((await row(view, 'C2'))[1])).toBeCloseTo(30.9, 1);
  expect(number((await row(view, 'K1'))[1])).toBeCloseTo(0.1, 3);
  await view.getByRole('tab', { name: 'Curves' }).click();
  await view.locator('[data-figure=zprime] [data-trace="measured.re"]').waitFor();
  const [, , f0Off, , , qOff] = await row(view, 'fit');
  expect(Math.abs(number(f0Off))).toBeLessThan(0.003);
  expect(Math.abs(number(qOff))).toBeLessThan(0.2);
  expect(readFileSync(at('card-2 (2).ecd'), 'utf8')).toContain(
    '.measured "card-2.csv" reference="reader.csv"',
  );
  expect(readFileSync(at('card-2.ecd'), 'utf8')).toBe('* mine');
});

test('the fitted values are applied as one edit, which one Undo takes back', async ({ workbench }) => {
  const view = await preview(workbench, 'fit-card.ecd');
  const apply = view.getByRole('button', { name: 'Apply fitted values' });
  // Of 30.9 pF, and not of the 47 pF that it starts from.
  await expect.poll(async () => (await answer(view))[0]).toMatch(/^13\.65\d MHz$/);
  await apply.click();
  await expect.poll(() => lineOf(workbench, 'C2')).toMatch(/^C2 chip 0 30\.\d+pF ; fitted$/);
  expect(await lineOf(workbench, 'RL')).toMatch(/^RL chip 0 9\.\d+k ; fitted$/);
  await view.getByText('There is nothing to change').waitFor();
  expect(await apply.isDisabled()).toBe(true);

  await workbench.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => lineOf(workbench, 'C2')).toBe('C2 chip 0 47pF ; fitted');
  expect(await lineOf(workbench, 'RL')).toBe('RL chip 0 5k ; fitted');
});

test('the command applies the values with no preview open', async ({ workbench }) => {
  await workbench.openFile('fit-card.ecd');
  await workbench.runCommand('ECD: Apply Fitted Values');
  await expect.poll(() => lineOf(workbench, 'C2')).toMatch(/^C2 chip 0 30\.\d+pF/);
});

test('a warning on applied values stands in the preview, and no notification repeats it', async ({
  workbench,
}) => {
  const view = await preview(workbench, 'fit-card.ecd');
  await view.getByRole('tab', { name: 'Curves' }).click();
  // With the load held too low, the residual is not noise.
  await workbench.replaceText('chip 0 5k', 'chip 0 8k');
  await workbench.replaceText('C2 RL K1', 'C2 K1');
  await workbench.runCommand('ECD: Apply Fitted Values');
  await expect.poll(() => lineOf(workbench, 'C2')).toMatch(/^C2 chip 0 30\.\d+pF/);
  await view.locator('main:has([data-table=fit]) .message.warning').first().waitFor();
  await expect.poll(() => notifications(workbench)).toEqual([]);
});

test('values that the sweep cannot part get no number, and are not applied', async ({ workbench }) => {
  const view = await preview(workbench, 'fit-card.ecd');
  await workbench.replaceText('.fit C2', '.fit L2 C2');
  await expect
    .poll(() => view.locator('.message.warning').allTextContents())
    .toEqual([expect.stringContaining('Measure L2 or C2')]);
  expect(await row(view, 'C2')).toEqual(['47 pF', '–', '', 'cannot be parted from L2 and RL']);
  expect(await view.getByRole('button', { name: 'Apply fitted values' }).isDisabled()).toBe(true);
  await workbench.runCommand('ECD: Apply Fitted Values');
  await expect
    .poll(() => notifications(workbench))
    .toContainEqual(expect.stringContaining('No values were applied.'));
  await workbench.runCommand('Notifications: Clear All Notifications');
  expect(await lineOf(workbench, 'C2')).toBe('C2 chip 0 47pF ; fitted');
});

test('trials set each method beside the bound, and run over a step', async ({ workbench }) => {
  const view = await preview(workbench, 'noise-trials.ecd');
  await expect.poll(() => row(view, 'Cramér–Rao bound')).toEqual(['', '1.16 kHz', '', '0.0335', '']);
  const [fit, energy] = [await row(view, 'fit'), await row(view, 'energy')];
  expect(number(fit[3])).toBeLessThan(1.25 * 0.0335);
  expect(number(energy[3])).toBeGreaterThan(15.6);
  expect(number(energy[4])).toBeGreaterThan(0);
  await view.locator('[data-figure=q-noise]').getByText('Q itself').waitFor();
  expect(await view.evaluate('document.body.scrollWidth <= document.body.clientWidth')).toBe(true);

  await workbench.replaceText('.trials 200', '.step RL list 4k 8k\n.trials 5');
  await view.locator('[data-figure=q-noise] [data-trace=bound]').waitFor();
  await view.getByRole('slider', { name: 'Step of RL' }).press('End');
  await expect
    .poll(() => view.locator('[data-section=noise] h2').textContent())
    .toMatch(/^5 trials .* at RL = 8 kΩ$/);
});
