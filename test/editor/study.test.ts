import fs from 'node:fs';
import path from 'node:path';
import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import type { Workbench } from '../../scripts/workbench/workbench';
import { answer, chosenTab, exportAs, headline, preview, row, showChart } from './support/views';
import { test } from './support/workbench';

const findings = (view: Frame) => view.locator('.findings li').allTextContents();
const isEdited = async (workbench: Workbench) => (await workbench.page.locator('.tab.dirty').count()) > 0;

test('moving the capacitance from the coils to their middles takes f0 from 12.548 to 13.290 MHz', async ({
  workbench,
}) => {
  const view = await preview(workbench, 'placements.ecd');
  await expect.poll(() => answer(view)).toContain('12.548 MHz');
  await workbench.replaceText('at=coils', 'at=split_coils');
  await expect.poll(() => answer(view)).toContain('13.290 MHz');
});

test('a netlist with .step opens on its 1 % limits, which follow an edit', async ({ workbench }) => {
  const view = await preview(workbench, 'errors-over-load.ecd');
  await expect.poll(() => findings(view)).toContain('|Z′| misreads Q by more than 1 % below RL = 8.28 kΩ');
  expect(await chosenTab(view)).toBe('Method errors');
  await expect
    .poll(() => view.locator('[data-figure=q-error] .label').allTextContents())
    .toContain('8.28 kΩ');
  expect(await view.evaluate('document.body.scrollWidth <= document.body.clientWidth')).toBe(true);

  await workbench.replaceText('500 10k', '9k 10k');
  await expect.poll(() => findings(view)).toContain('|Z′| reads f0 and Q within 1 % at every step');
});

test('a step is picked by slider, click or key, and left again', async ({ workbench }) => {
  const view = await preview(workbench, 'errors-over-load.ecd');
  const heading = async () => (await headline(view))?.split(', with ')[1];
  // It stands at the 10 kΩ that are written, the last of 60 steps.
  expect(await view.getByRole('slider', { name: 'Step of RL' }).inputValue()).toBe('59');
  await view.getByRole('slider', { name: 'Step of RL' }).press('End');
  await expect.poll(heading).toBe('RL = 10 kΩ');

  const plot = view.locator('[data-figure=q-error] .canvas');
  await plot.click({ position: { x: 20, y: 60 } });
  await expect.poll(heading).toBe('RL = 500 Ω');
  expect(await answer(view)).not.toContain('21.98');

  await plot.press('ArrowRight');
  await plot.press('Enter');
  await expect.poll(heading).toBe('RL = 526 Ω');
  await showChart(view, 'This step');
  expect(await view.locator('[data-figure=zprime] .caption').textContent()).toContain('with RL = 526 Ω');

  await view.getByRole('button', { name: 'Back to the values as written' }).click();
  await expect.poll(() => answer(view)).toEqual(['13.564 MHz', '21.98']);

  await showChart(view, 'All steps');
  await expect.poll(() => view.locator('[data-figure=family-u2] [data-trace]').count()).toBe(60);
});

test('one click runs a study without an edit, and a second writes it as one undoable edit', async ({
  workbench,
}) => {
  const view = await preview(workbench, 'card.ecd');
  await view.getByRole('tab', { name: 'Curves' }).press('ArrowRight');
  await view.getByRole('button', { name: 'L2 at constant resonance' }).click();
  await expect.poll(() => findings(view)).toContainEqual(expect.stringContaining('above L2 = 5.5'));
  expect(await isEdited(workbench)).toBe(false);

  await view.getByRole('button', { name: 'Write into the netlist' }).click();
  await expect.poll(() => workbench.textEditor.innerText()).toMatch(/\.step\sL2\slog\s60/);

  await workbench.openFile('card.ecd');
  await workbench.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => isEdited(workbench)).toBe(false);
  await view.getByRole('slider', { name: 'Step of L2' }).waitFor({ state: 'detached' });
});

test('the command compares the placements without an edit, or says which line is missing', async ({
  workbench,
}) => {
  const command = 'ECD: Compare Coupling Capacitance Placements';
  const view = await preview(workbench, 'placements.ecd', command);
  await expect.poll(() => row(view, 'split_coils')).toContain('13.290 MHz');
  expect(await row(view, 'no Cc')).toContain('13.564 MHz');
  expect(await view.locator('.marked').innerText()).toMatch(/coils as written\s+12.548 MHz\s+−7.49 %/);
  await expect.poll(() => view.locator('[data-figure=placements-real] [data-trace]').count()).toBe(5);
  expect(await isEdited(workbench)).toBe(false);

  await preview(workbench, 'card.ecd', command);
  await view.getByText('Cc K1 9.5pF at=coils').waitFor();
});

test('a measurement lies over the simulation, follows its file and opens by its link', async ({
  workbench,
}) => {
  const view = await preview(workbench, 'measured-card.ecd');
  await view.locator('[data-figure=zprime] [data-trace="measured.re"]').waitFor();
  const [simulated, measured] = await row(view, 'real');
  // The file is of a card with 30.9 pF, and the netlist has 33 pF.
  expect(parseFloat(measured) / parseFloat(simulated)).toBeCloseTo(Math.sqrt(33 / 30.9), 2);

  const file = path.join(workbench.folder, 'measurements/card-2.csv');
  const bytes = fs.readFileSync(file);
  fs.writeFileSync(file, '');
  await view.locator('.side [role=alert]').waitFor();
  fs.writeFileSync(file, bytes);
  await expect.poll(() => row(view, 'real')).toContain(measured);

  await view.getByRole('button', { name: 'measurements/card-2.csv' }).click();
  await workbench.page.getByRole('tab', { name: /^card-2\.csv/ }).waitFor();
});

test('the whole report is exported with a study that no tab has shown', async ({ workbench }) => {
  const view = await preview(workbench, 'placements.ecd');
  await exportAs(workbench, view, 'Report as HTML', 'report.html');
  const file = path.join(workbench.folder, 'report.html');
  await expect.poll(() => fs.existsSync(file) && fs.readFileSync(file, 'utf8')).toContain('13.290 MHz');
});
