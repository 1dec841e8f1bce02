/** Takes the manual's pictures in the real workbench, by the steps that its pages describe. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import type { Frame, Locator } from 'playwright-core';
import sharp from 'sharp';
import { inProject } from './support/paths';
import { runScript } from './support/processes';
import { withWorkbench, type Workbench } from './workbench/workbench';

interface Picture {
  width: number;
  /** Brings the view on screen, with its answer. */
  stage(workbench: Workbench): Promise<Frame>;
  /** The picture ends below the first element that matches. */
  until: string;
}

const PLOT = '.plot:visible';
const PICTURES: Record<string, Picture> = {
  model: { width: 1300, stage: (workbench) => preview(workbench, 'card.ecd'), until: PLOT },
  study: { width: 1300, stage: (workbench) => preview(workbench, 'errors-over-load.ecd'), until: PLOT },
  fit: { width: 1300, stage: (workbench) => preview(workbench, 'fit-card.ecd'), until: PLOT },
  measure: { width: 1000, stage: measureCard, until: PLOT },
  levels: { width: 1000, stage: checkLevels, until: '.levels' },
  lot: { width: 1000, stage: checkLot, until: PLOT },
};
const HEIGHT = 1100;
/** Time for the plots to fit themselves to the window. */
const LAYOUT_MS = 1500;

const program = new Command('npm run pictures --').argument(
  '[names...]',
  'the pictures to take',
  Object.keys(PICTURES),
);

runScript(() =>
  withWorkbench({}, async (workbench) => {
    await workbench.setTheme('light');
    await workbench.runCommand('View: Close Primary Side Bar');
    for (const name of program.parse().processedArgs[0] as string[]) await take(workbench, name);
  }),
);

async function take(workbench: Workbench, name: string): Promise<void> {
  if (!Object.hasOwn(PICTURES, name)) throw new Error(`There is no picture "${name}".`);
  const { width, stage, until } = PICTURES[name];
  const { page } = workbench;
  await page.setViewportSize({ width, height: HEIGHT });
  const view = await stage(workbench);
  await workbench.runCommand('Notifications: Clear All Notifications');
  // Out of the way, or it raises a tooltip.
  await page.mouse.move(0, 0);
  await sleep(LAYOUT_MS);
  const path = inProject('docs', 'pictures', `${name}.png`);
  const editors = await page.locator('.part.editor').boundingBox();
  const last = await view.locator(until).first().boundingBox();
  if (!editors || !last) throw new Error(`The view for "${name}" shows no ${until}.`);
  const image = await page.screenshot({ clip: { ...editors, height: last.y + last.height - editors.y } });
  // A palette makes it a third of the size, and the pictures travel in the .vsix.
  await sharp(image).png({ palette: true, dither: 0 }).toFile(path);
  console.log(path);
  await workbench.closeAllEditors();
}

async function preview(workbench: Workbench, file: string): Promise<Frame> {
  await workbench.openFile(file);
  await workbench.runCommand('ECD: Open Preview to the Side');
  return workbench.webview('.plot svg');
}

async function measureCard(workbench: Workbench): Promise<Frame> {
  const view = await openWith(workbench, 'ECD: Import Bode 100 Export…', 'card-1.csv');
  await chooseReader(workbench, view);
  await view.getByText('13.56404 MHz').first().waitFor();
  return view;
}

async function checkLevels(workbench: Workbench): Promise<Frame> {
  const view = await openWith(workbench, 'ECD: Check Drive Level', 'drive-levels.bode3');
  await view.getByLabel('Reference').selectOption('Reader alone of this file');
  await view.locator('main[aria-busy=false] .verdict', { hasText: 'the same up to' }).waitFor();
  return view;
}

async function checkLot(workbench: Workbench): Promise<Frame> {
  const { page } = workbench;
  const item = (name: string): Locator => page.locator('.explorer-item').getByText(name, { exact: true });
  await workbench.runCommand('File: Focus on Files Explorer');
  await item('measurements').click();
  await page.keyboard.press('Escape');
  for (const card of [1, 2, 3]) await item(`card-${card}.csv`).click({ modifiers: ['ControlOrMeta'] });
  await item('card-1.csv').click({ button: 'right' });
  // The menu ignores a click that comes right after it opens.
  await page.getByRole('menuitem', { name: 'Compare Measurements' }).click({ delay: 300 });
  const view = await workbench.webview('main[aria-busy=false] .verdict');
  await workbench.runCommand('View: Close Primary Side Bar');
  await chooseReader(workbench, view);
  for (const [label, text, verdict] of [
    ['f0 from', '13.4 MHz', '3 of 3 pass'],
    ['f0 to', '13.8 MHz', '2 of 3 pass'],
  ]) {
    await view.getByLabel(label).fill(text);
    await view.getByLabel(label).press('Enter');
    await view.locator('main[aria-busy=false] .verdict', { hasText: verdict }).waitFor();
  }
  return view;
}

async function openWith(workbench: Workbench, command: string, file: string): Promise<Frame> {
  await workbench.runCommand(command);
  await workbench.answerFileDialog(`measurements/${file}`);
  return workbench.webview('main[aria-busy=false] select');
}

async function chooseReader(workbench: Workbench, view: Frame): Promise<void> {
  await view.getByLabel('Reference').selectOption('Another file…');
  await workbench.answerFileDialog('measurements/reader.csv');
}
