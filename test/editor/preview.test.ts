import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import type { Workbench } from '../../scripts/workbench/workbench';
import { cardAt } from '../src/figures/cardReport';
import { answer, plotTitles, showChart, ticks } from './support/views';
import { test } from './support/workbench';

async function previewCard(workbench: Workbench) {
  await workbench.openFile('card.ecd');
  await workbench.runCommand('ECD: Open Preview to the Side');
  return workbench.webview('.figure');
}

const curve = (view: Frame) => view.locator('.figure [data-trace="zprime.re"] path').getAttribute('d');
const canvas = (view: Frame) => view.locator('[data-figure=zprime] .canvas');

async function dragAcrossThePeak(view: Frame) {
  const { x, y, width, height } = (await canvas(view).boundingBox())!;
  const { mouse } = view.page();
  await mouse.move(x + 0.4 * width, y + height / 2);
  await mouse.down();
  await mouse.move(x + 0.6 * width, y + height / 2, { steps: 4 });
  await mouse.up();
  await expect.poll(() => ticks(view)).not.toContain('10 MHz');
  return ticks(view);
}

test('the example card reads 13.564 MHz and Q 21.98, and follows C2', async ({ workbench }) => {
  const view = await previewCard(workbench);
  expect(await answer(view)).toEqual(['13.564 MHz', '21.98']);
  expect(await plotTitles(view)).toEqual(['Z′', 'U2']);
  expect(await view.locator('[data-value=U2]').textContent()).toBe(
    'U2 299.2 mV at 13.56 MHz, driven with 1 mA',
  );
  expect(await view.evaluate('document.body.scrollWidth <= document.body.clientWidth')).toBe(true);
  const before = await curve(view);

  // ω0 = √((1 + R2/RL)/(L2·C2)) and Q = ω0/(R2/L2 + 1/(RL·C2)).
  await workbench.replaceText('31.3pF', '25pF');
  await expect.poll(() => answer(view)).toEqual(['15.177 MHz', '20.37']);
  expect(await curve(view)).not.toBe(before);
  await expect
    .poll(() => view.locator('[data-figure=u2] .label').allTextContents())
    .toContain('peak 15.177 MHz');
});

test('a wrong unit gets a squiggle and dims the plot, with a link to it', async ({ workbench }) => {
  const view = await previewCard(workbench);
  const opacity = () => view.locator('.view').evaluate((report) => Number(getComputedStyle(report).opacity));
  await workbench.replaceText('4.4uH', '4.4pF');
  await workbench.textEditor.locator('.squiggly-error').waitFor();
  await expect.poll(opacity).toBeLessThan(0.5);
  expect(await answer(view)).toEqual(['13.564 MHz', '21.98']);

  await view.getByRole('button', { name: /^Line 9: L2 is an inductor/ }).click();
  await workbench.page.locator('.statusbar').getByText('Ln 9, Col 13 (5 selected)').waitFor();
  await workbench.type('4.4uH');
  await expect.poll(opacity).toBe(1);
});

test('one zoom holds for all plots, through an edit and hiding', async ({ workbench }) => {
  let view = await previewCard(workbench);
  const zoomed = await dragAcrossThePeak(view);
  await showChart(view, 'Zin');
  await expect.poll(() => ticks(view, 'zin')).toEqual(zoomed);
  await showChart(view, 'Z′ and U2');

  await workbench.replaceText('31.3pF', '31pF');
  await expect.poll(() => answer(view)).toContain('13.629 MHz');
  expect(await ticks(view)).toEqual(zoomed);

  await workbench.page.getByRole('tab', { name: /^Preview card.ecd/ }).click();
  await workbench.runCommand('File: New Untitled Text File');
  await expect.poll(() => view.isDetached()).toBe(true);
  await workbench.runCommand('View: Close Editor');
  view = await workbench.webview('.figure');
  expect(await ticks(view)).toEqual(zoomed);

  await canvas(view).dblclick();
  await expect.poll(() => ticks(view)).toContain('10 MHz');
});

test('the keyboard moves the cursor, zooms and toggles a trace', async ({ workbench }) => {
  const view = await previewCard(workbench);
  const cursors = () => view.locator('.cursor-position').allTextContents();
  await canvas(view).press('Escape');
  await canvas(view).press('ArrowRight');
  await expect.poll(cursors).toEqual(Array(2).fill('14.0000 MHz'));
  const [re] = cardAt(14e6).zprime;
  expect(await view.locator('.read-out [data-trace="zprime.re"]').textContent()).toBe(
    `Re Z′ ${re.toFixed(3)} Ω`,
  );

  await canvas(view).press('+');
  await expect.poll(() => ticks(view, 'u2')).not.toContain('10 MHz');
  await canvas(view).press('0');
  await expect.poll(() => ticks(view, 'u2')).toContain('10 MHz');

  await view.getByRole('button', { name: 'Re Z′' }).press('Enter');
  await view.locator('.figure [data-trace="zprime.re"]').waitFor({ state: 'detached' });
});

test('the preview follows the editor to an untitled netlist and back', async ({ workbench }) => {
  const view = await previewCard(workbench);
  await workbench.runCommand('File: New Untitled Text File');
  await workbench.runCommand('Change Language Mode');
  await workbench.page.keyboard.type('ECD');
  await workbench.pick('ECD netlist');
  await view.getByRole('heading', { name: 'Untitled-1' }).waitFor();
  await view.locator('.problems').waitFor();
  expect(await view.locator('.figure').count()).toBe(0);

  // A parallel circuit: f0 = 1/(2π·√(L·C)) and Q = R·√(C/L).
  await workbench.page.keyboard.insertText('.transponder a 0\nL2 a 0 1uH\nC2 a 0 100pF\nRL a 0 3k\n');
  await expect.poll(() => answer(view)).toEqual(['15.915 MHz', '30.00']);

  await workbench.openFile('card.ecd');
  await expect.poll(() => answer(view)).toEqual(['13.564 MHz', '21.98']);
});

test('the key binding opens the preview, which keeps its zoom through a reload', async ({ workbench }) => {
  await workbench.openFile('card.ecd');
  await workbench.page.getByRole('button', { name: /^Open Preview to the Side/ }).waitFor();
  await workbench.page.keyboard.press('ControlOrMeta+k');
  await workbench.page.keyboard.press('v');
  const zoomed = await dragAcrossThePeak(await workbench.webview('.figure'));

  await Promise.all([workbench.page.waitForEvent('load'), workbench.runCommand('Developer: Reload Window')]);
  expect(await ticks(await workbench.webview('.figure'))).toEqual(zoomed);
});
