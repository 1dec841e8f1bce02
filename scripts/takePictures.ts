/** Takes the manual's pictures in the real workbench, by the steps that its pages describe. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import type { Frame } from 'playwright-core';
import sharp from 'sharp';
import { scatteredCards } from './examples/scatteredCards';
import { inProject } from './support/paths';
import { runScript } from './support/processes';
import { withWorkbench, type Workbench } from './workbench/workbench';

/** Brings the view on screen, with its answer. */
const PICTURES: Record<string, (workbench: Workbench) => Promise<unknown>> = {
  model: (workbench) => preview(workbench, 'card.ecd'),
  study: (workbench) => preview(workbench, 'errors-over-load.ecd'),
  fit: (workbench) => preview(workbench, 'fit-card.ecd'),
  measure: measureCard,
  levels: checkLevels,
  lot: checkLot,
};
/** A preview has the netlist beside it, and its details below. */
const WINDOWS = { preview: { width: 1400, height: 940 }, alone: { width: 1200, height: 760 } };
/** Time for the plots to fit themselves to the window. */
const LAYOUT_MS = 1500;
const DRAWN = 'main[aria-busy=false]:has(.pictures svg)';
const CARDS_IN_LOT = 40;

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
  const { page } = workbench;
  await page.setViewportSize(WINDOWS.alone);
  await PICTURES[name](workbench);
  await workbench.runCommand('Notifications: Clear All Notifications');
  // Out of the way, or it raises a tooltip.
  await page.mouse.move(0, 0);
  await sleep(LAYOUT_MS);
  const path = inProject('docs', 'pictures', `${name}.png`);
  const editors = await page.locator('.part.editor').boundingBox();
  const image = await page.screenshot({ clip: editors ?? undefined });
  // A palette makes it a third of the size, and the pictures travel in the .vsix.
  await sharp(image).png({ palette: true, dither: 0 }).toFile(path);
  console.log(path);
  await workbench.closeAllEditors();
}

async function preview(workbench: Workbench, file: string): Promise<void> {
  await workbench.page.setViewportSize(WINDOWS.preview);
  await workbench.openFile(file);
  await workbench.runCommand('ECD: Open Preview to the Side');
  await workbench.webview(DRAWN);
}

async function measureCard(workbench: Workbench): Promise<void> {
  const view = await openWith(workbench, 'ECD: Open Measurement…', 'card-1.csv');
  await view.getByRole('button', { name: 'Use reader.csv' }).click();
  await view.locator(DRAWN).getByText('Zin − Zref').waitFor();
  await view.getByRole('button', { name: 'Peak', exact: true }).click();
}

async function checkLevels(workbench: Workbench): Promise<void> {
  const view = await openWith(workbench, 'ECD: Check Drive Level', 'drive-levels.bode3');
  await view.getByLabel('Reference').selectOption('Reader alone of this file');
  await view.locator('main[aria-busy=false] .answer', { hasText: 'the same up to' }).waitFor();
}

async function checkLot(workbench: Workbench): Promise<void> {
  const files = scatteredCards(CARDS_IN_LOT).map((bytes, i) => {
    writeFileSync(join(workbench.folder, `card-${i + 1}.csv`), bytes);
    return `card-${i + 1}.csv`;
  });
  const limits = { f0: ['13.4MHz', '13.8MHz'], q: [18, null] };
  const lot = { version: 1, files, reference: 'measurements/reader.csv', limits };
  writeFileSync(join(workbench.folder, 'reel-7.ecdlot'), JSON.stringify(lot));
  await workbench.openFile('reel-7.ecdlot');
  await workbench.webview(DRAWN);
}

async function openWith(workbench: Workbench, command: string, file: string): Promise<Frame> {
  await workbench.runCommand(command);
  await workbench.answerFileDialog(`measurements/${file}`);
  return workbench.webview(DRAWN);
}
