import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import type { Workbench } from '../../scripts/workbench/workbench';
import { answer, preview, ticks } from './support/views';
import { test } from './support/workbench';

async function addSlider(view: Frame, name: string) {
  await view.getByLabel('Add a slider').selectOption(name);
  return view.getByRole('slider', { name });
}

/** Takes the thumb at the middle of its slider and pulls it to the right, without letting go. */
async function pull(view: Frame, name: string) {
  const { x, y, width, height } = (await view.getByRole('slider', { name }).boundingBox())!;
  const { mouse } = view.page();
  await mouse.move(x + width / 2, y + height / 2);
  await mouse.down();
  await mouse.move(x + 0.6 * width, y + height / 2, { steps: 5 });
  await expect.poll(() => trueF0(view)).not.toBe('13.564 MHz');
}

const trueF0 = async (view: Frame) => (await answer(view))[0];
const curve = (view: Frame, key: string) => view.locator(`.figure [data-trace="${key}"] path`);
const highlighted = (view: Frame) => view.locator('.schematic [aria-current] title').allTextContents();
const lineOf = async (workbench: Workbench, name: string) =>
  (await workbench.textEditor.locator('.view-line').allTextContents())
    .map((line) => line.replace(/\s/g, ' '))
    .find((line) => line.startsWith(`${name} `));

test('a drag moves the plots and leaves a ghost, and letting go is one edit', async ({ workbench }) => {
  const view = await preview(workbench);
  await workbench.replaceText('.ac lin', '* lin');
  await expect.poll(() => ticks(view)).not.toContain('18 MHz');
  const axis = await ticks(view);
  const slider = await addSlider(view, 'C2');
  await pull(view, 'C2');

  const shown = (await slider.getAttribute('aria-valuetext'))!;
  // ω0 = √((1 + R2/RL)/(L2·C2)).
  const f0 = Math.sqrt(1.0003 / (4.4e-6 * parseFloat(shown) * 1e-12)) / (2 * Math.PI);
  await expect.poll(() => trueF0(view)).toBe(`${(f0 / 1e6).toFixed(3)} MHz`);
  expect(await curve(view, 'ghost.zprime.re').getAttribute('d')).not.toBe(
    await curve(view, 'zprime.re').getAttribute('d'),
  );
  expect(await ticks(view)).toEqual(axis);
  expect(await lineOf(workbench, 'C2')).toBe('C2 chip 0 31.3pF');

  await workbench.page.mouse.up();
  await expect.poll(() => lineOf(workbench, 'C2')).toBe(`C2 chip 0 ${shown.replace(' ', '')}`);
  await view.getByRole('button', { name: 'Clear the curves from before' }).waitFor();
  await workbench.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => lineOf(workbench, 'C2')).toBe('C2 chip 0 31.3pF');
  await expect.poll(() => trueF0(view)).toBe('13.564 MHz');
  expect(await curve(view, 'ghost.zprime.re').count()).toBe(0);
  expect(await lineOf(workbench, '* lin')).toBeDefined();
});

test('Escape cancels a drag, and a burst of keys is one edit', async ({ workbench }) => {
  const view = await preview(workbench);
  const { keyboard, mouse } = workbench.page;
  const slider = await addSlider(view, 'L2');
  await pull(view, 'L2');
  await keyboard.press('Escape');
  await mouse.move(1300, 400, { steps: 3 });
  await mouse.up();
  await expect.poll(() => trueF0(view)).toBe('13.564 MHz');
  expect(await slider.getAttribute('aria-valuetext')).toBe('4.4 µH');

  await Promise.all([1, 2, 3].map(() => keyboard.press('ArrowRight')));
  await expect.poll(() => lineOf(workbench, 'L2')).toBe('L2 s 0 4.47uH');
  await workbench.runCommand('View: Focus First Editor Group');
  await keyboard.press('ControlOrMeta+z');
  await expect.poll(() => lineOf(workbench, 'L2')).toBe('L2 s 0 4.4uH');
});

test('a part leads to its line and its slider, and the cursor to its part', async ({ workbench }) => {
  const view = await preview(workbench);
  const status = workbench.page.locator('.statusbar');
  await view.getByRole('button', { name: 'R2, 3 Ω' }).click();
  await status.getByText('Ln 10, Col 12 (11 selected)').waitFor();
  await expect.poll(() => highlighted(view)).toEqual(['R2, 3 Ω']);

  await workbench.page.keyboard.press('ArrowDown');
  await expect.poll(() => highlighted(view)).toEqual(['C2, 31.3 pF']);
  await view.getByRole('button', { name: 'Add C2' }).click();
  await view.getByRole('slider', { name: 'C2' }).waitFor();

  await view.getByRole('button', { name: /^K1, / }).press('Enter');
  await status.getByText('Ln 15, Col 13 (12 selected)').waitFor();
  expect(await view.evaluate('document.body.scrollWidth <= document.body.clientWidth')).toBe(true);

  await view.getByRole('button', { name: 'Schematic' }).click();
  await view.getByRole('tab', { name: 'Method errors' }).click();
  await view.getByRole('tab', { name: 'Curves' }).click();
  await view.getByRole('button', { name: 'Schematic', expanded: false }).waitFor();
  expect(await view.locator('.schematic').count()).toBe(0);
});

test('an expression offers its parameters in place of a slider', async ({ workbench }) => {
  const view = await preview(workbench, 'three-gaps.ecd');
  await view.getByRole('tab', { name: 'Curves' }).click();
  await view.getByRole('button', { name: 'Remove the slider of gap' }).click();
  expect(await (await addSlider(view, 'K1')).count()).toBe(0);
  await view.locator('[data-slider=K1]').getByRole('button', { name: 'gap' }).click();
  expect(await view.getByRole('slider', { name: 'gap' }).getAttribute('aria-valuetext')).toBe('10 mm');
});
