import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, Option } from 'commander';
import { runScript } from './support/processes';
import { THEMES, type Theme } from './workbench/driver';
import { withWorkbench, type Workbench } from './workbench/workbench';

interface Options {
  open: string;
  command: string;
  dialog: string[];
  wait: string;
  theme: Theme[];
  width: string;
  height: string;
  out: string;
}

/** Time for a webview to take on a new theme. */
const REPAINT_MS = 1500;

const program = new Command('npm run screenshot --')
  .description('Photographs a view in the real workbench, beside its netlist, once in each theme.')
  .option('--open <file>', 'the file to open, absolute or relative to examples/', 'card.ecd')
  .option('--command <label>', 'the command that opens the view', 'ECD: Open Preview to the Side')
  .option('--dialog <files...>', "answers to the command's file dialogs", [])
  .option('--wait <selector>', 'what the finished view holds', 'svg')
  .addOption(new Option('--theme <themes...>').choices(Object.keys(THEMES)).default(['light', 'dark']))
  .option('--width <pixels>', 'of the window', '1400')
  .option('--height <pixels>', 'of the window', '900')
  .option('--out <prefix>', 'writes PREFIX-THEME.png', '.vscode-test/screenshot');

runScript(async () => {
  const options = program.parse().opts<Options>();
  const viewport = { width: Number(options.width), height: Number(options.height) };
  await withWorkbench({ viewport }, (workbench) => photograph(workbench, options));
});

async function photograph(workbench: Workbench, options: Options): Promise<void> {
  await workbench.runCommand('View: Close Primary Side Bar');
  await workbench.openFile(options.open);
  await workbench.runCommand(options.command);
  for (const file of options.dialog) await workbench.answerFileDialog(file);
  await workbench.webview(options.wait);
  for (const theme of options.theme) {
    await workbench.setTheme(theme);
    // Out of the way, or it raises a tooltip.
    await workbench.page.mouse.move(0, 0);
    await sleep(REPAINT_MS);
    const file = path.resolve(`${options.out}-${theme}.png`);
    await workbench.screenshot(file);
    console.log(file);
  }
}
