import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame } from 'playwright-core';
import type { Workbench } from '../../../scripts/workbench/workbench';
import { cardAt } from '../../src/figures/cardReport';
import { unfold } from './views';

export const HEADER = 'Frequency (Hz),Trace 1: Impedance: Real (Ω),Trace 1: Impedance: Imaginary (Ω)';

/** The example card's closed form. `stretch` moves its resonance by that factor and leaves its Q. */
export function cardRows(impedance: 'zin' | 'zref', stretch = 1) {
  return Array.from({ length: 401 }, (_, i) => 12e6 + i * 1e4).map((f) => {
    const { zin, zref } = cardAt(f / stretch);
    return [f, ...cardAt(f).zref.map((part, i) => (impedance === 'zin' ? part + zin[i] - zref[i] : part))];
  });
}

/** In the layout of the analyser's export. */
export function writeExport(workbench: Workbench, file: string, rows: number[][], header = HEADER) {
  writeFileSync(join(workbench.folder, file), [header, ...rows, ''].join('\r\n'));
}

/** The view with this title, once it has its answer. */
export function viewOf(workbench: Workbench, title: string) {
  return workbench.webview(`main[aria-busy=false] h1:text-is("${title}")`);
}

export async function importExport(workbench: Workbench, file: string) {
  await workbench.runCommand('ECD: Import Bode 100 Export…');
  await workbench.answerFileDialog(file);
  return viewOf(workbench, file.split(/[\\/]/).at(-1)!);
}

export async function browseReference(workbench: Workbench, view: Frame, file: string) {
  await view.getByLabel('Reference').selectOption('Another file…');
  await workbench.answerFileDialog(file);
}

export async function enter(view: Frame, label: string, text: string) {
  await view.getByLabel(label).fill(text);
  await view.getByLabel(label).press('Enter');
}

export async function reload(workbench: Workbench) {
  await Promise.all([workbench.page.waitForEvent('load'), workbench.runCommand('Developer: Reload Window')]);
}

/** f0 and Q by one of the other methods, whose section is opened for it. Nothing if the view has no such section. */
export async function reading(view: Frame, method = 'real') {
  await unfold(view, 'methods');
  return view
    .locator(`[data-section=methods] [data-row=${method}] td.numeric:not(.deviation)`)
    .evaluateAll((cells) => cells.map((cell) => cell.firstChild?.textContent ?? ''));
}
