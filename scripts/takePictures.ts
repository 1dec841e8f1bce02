/** Takes the manual's pictures in the real workbench, by the steps that its pages describe. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import type { Frame } from 'playwright-core';
import { inProject } from './support/paths';
import { runScript } from './support/processes';
import { withWorkbench, type Workbench } from './workbench/workbench';

interface Picture {
  width: number;
  height: number;
  /** Brings the view on screen, with its answer. */
  stage(workbench: Workbench): Promise<unknown>;
}

/** Time for the plots to fit themselves to the window. */
const LAYOUT_MS = 1500;

const PICTURES: Record<string, Picture> = {
  model: { width: 1300, height: 900, stage: (workbench) => preview(workbench, 'card.ecd', '.schematic') },
  study: { width: 1300, height: 760, stage: (workbench) => preview(workbench, 'errors-over-load.ecd') },
  fit: { width: 1300, height: 760, stage: (workbench) => preview(workbench, 'fit-card.ecd') },
  measure: { width: 1000, height: 900, stage: measureCard },
  levels: { width: 1000, height: 760, stage: checkLevels },
  lot: { width: 1000, height: 760, stage: checkLot },
};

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
  const { width, height, stage } = PICTURES[name];
  const { page } = workbench;
  await page.setViewportSize({ width, height });
  await stage(workbench);
  await workbench.runCommand('Notifications: Clear All Notifications');
  // Out of the way, or it raises a tooltip.
  await page.mouse.move(0, 0);
  await sleep(LAYOUT_MS);
  const path = inProject('docs', 'pictures', `${name}.png`);
  await page.locator('.part.editor').screenshot({ path });
  console.log(path);
  await workbench.closeAllEditors();
}

async function preview(workbench: Workbench, file: string, shown = '.plot svg'): Promise<Frame> {
  await workbench.openFile(file);
  await workbench.runCommand('ECD: Open Preview to the Side');
  return workbench.webview(shown);
}

async function measureCard(workbench: Workbench): Promise<void> {
  const view = await openWith(workbench, 'ECD: Import Bode 100 Export…', 'card-1.csv');
  await chooseReader(workbench, view);
  await view.getByText('13.56404 MHz').first().waitFor();
}

async function checkLevels(workbench: Workbench): Promise<void> {
  const view = await openWith(workbench, 'ECD: Check Drive Level', 'drive-levels.bode3');
  await view.getByLabel('Reference').selectOption('Reader alone of this file');
  await view.locator('main[aria-busy=false] .verdict', { hasText: 'the same up to' }).waitFor();
}

async function checkLot(workbench: Workbench): Promise<void> {
  const { page } = workbench;
  const item = (name: string) => page.locator('.explorer-item').getByText(name, { exact: true });
  await workbench.runCommand('File: Focus on Files Explorer');
  await item('measurements').click();
  await item('card-1.csv').click();
  for (const name of ['card-2.csv', 'card-3.csv']) await item(name).click({ modifiers: ['ControlOrMeta'] });
  await item('card-1.csv').click({ button: 'right' });
  // The menu ignores a click that comes right after it opens.
  await page.getByRole('menuitem', { name: 'Compare Measurements' }).click({ delay: 300 });
  const view = await workbench.webview('main[aria-busy=false] .verdict');
  await workbench.runCommand('View: Close Primary Side Bar');
  await chooseReader(workbench, view);
  for (const [label, text] of [
    ['f0 from', '13.4 MHz'],
    ['f0 to', '13.8 MHz'],
  ]) {
    await view.getByLabel(label).fill(text);
    await view.getByLabel(label).press('Enter');
  }
  await view.getByText('2 of 3 pass').waitFor();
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
