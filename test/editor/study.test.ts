import fs from 'node:fs';
import path from 'node:path';
import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import type { Workbench } from '../../scripts/workbench/workbench';
import { test } from './support/workbench';

async function preview(workbench: Workbench, file: string, command = 'ECD: Open Preview to the Side') {
  await workbench.openFile(file);
  await workbench.runCommand(command);
  return workbench.webview('[role=tablist]');
}

const trueValue = (view: Frame) => view.locator('[data-method=definition] td:not(:empty)').allTextContents();
const findings = (view: Frame) => view.locator('.findings li').allTextContents();
const row = (view: Frame, name: string) => view.locator(`[data-row="${name}"] td`).allTextContents();
const selectedTab = (view: Frame) => view.getByRole('tab', { selected: true }).innerText();
const isEdited = async (workbench: Workbench) => (await workbench.page.locator('.tab.dirty').count()) > 0;

test('moving the capacitance from the coils to their middles takes f0 from 12.548 to 13.290 MHz', async ({
  workbench,
}) => {
  const view = await preview(workbench, 'placements.ecd');
  await expect.poll(() => trueValue(view)).toContain('12.548 MHz');
  await workbench.replaceText('at=coils', 'at=split_coils');
  await expect.poll(() => trueValue(view)).toContain('13.290 MHz');
});

test('a netlist with .step opens on its 1 % limits, which follow an edit', async ({ workbench }) => {
  const view = await preview(workbench, 'errors-over-load.ecd');
  await expect.poll(() => findings(view)).toContain('|Z′| misreads Q by more than 1 % below RL = 8.28 kΩ');
  expect(await selectedTab(view)).toBe('Method errors over RL');
  await expect
    .poll(() => view.locator('[data-figure=q-error] .label').allTextContents())
    .toContain('8.28 kΩ');
  expect(await view.evaluate('document.body.scrollWidth <= document.body.clientWidth')).toBe(true);

  await workbench.replaceText('500 10k', '9k 10k');
  await expect.poll(() => findings(view)).toContain('|Z′| reads f0 and Q within 1 % at every step');
});

test('a step is picked by slider, click or key, and left again', async ({ workbench }) => {
  const view = await preview(workbench, 'errors-over-load.ecd');
  const heading = () => view.locator('.step-curves > .bar h2').textContent();
  await view.getByRole('slider', { name: 'Step of RL' }).press('End');
  await expect.poll(heading).toBe('RL = 10 kΩ');

  const plot = view.locator('[data-figure=q] .canvas');
  await plot.click({ position: { x: 20, y: 60 } });
  await expect.poll(heading).toBe('RL = 500 Ω');
  expect(await trueValue(view)).not.toContain('21.98');
  expect(await view.locator('[data-figure=zprime] header').textContent()).toContain('with RL = 500 Ω');

  await plot.press('ArrowRight');
  await plot.press('Enter');
  await expect.poll(heading).toBe('RL = 526 Ω');

  await view.getByRole('button', { name: 'Back to the values as written' }).click();
  await expect.poll(() => trueValue(view)).toEqual(['13.564 MHz', '21.98']);

  await view.getByLabel('Curves of all steps').check();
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
  await expect.poll(() => selectedTab(view)).toBe('Method errors over L2');
  expect(await workbench.textEditor.innerText()).toMatch(/\.step\sL2\slog\s60/);

  await workbench.openFile('card.ecd');
  await workbench.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => isEdited(workbench)).toBe(false);
  await view.getByRole('heading', { name: 'The circuit as written' }).waitFor();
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
  const [simulated, measured] = await row(view, 'Re Z′ peak');
  // The file is of a card with 30.9 pF, and the netlist has 33 pF.
  expect(parseFloat(measured) / parseFloat(simulated)).toBeCloseTo(Math.sqrt(33 / 30.9), 2);

  const file = path.join(workbench.folder, 'measurements/card-2.csv');
  const bytes = fs.readFileSync(file);
  fs.writeFileSync(file, '');
  await view.locator('.measured [role=alert]').waitFor();
  fs.writeFileSync(file, bytes);
  await expect.poll(() => row(view, 'Re Z′ peak')).toContain(measured);

  await view.getByRole('button', { name: 'measurements/card-2.csv' }).click();
  await workbench.page.getByRole('tab', { name: /^card-2\.csv/ }).waitFor();
});

test('the whole report is exported with a study that no tab has shown', async ({ workbench }) => {
  const view = await preview(workbench, 'placements.ecd');
  await view.getByRole('button', { name: 'Export report' }).click();
  await view.getByRole('menuitem', { name: 'Whole report as HTML' }).click();
  await workbench.answerFileDialog('report.html');
  const file = path.join(workbench.folder, 'report.html');
  await expect.poll(() => fs.existsSync(file) && fs.readFileSync(file, 'utf8')).toContain('13.290 MHz');
});
