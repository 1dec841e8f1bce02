/** What every view has, by its shell. */
import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import type { Workbench } from '../../../scripts/workbench/workbench';

export async function preview(
  workbench: Workbench,
  file = 'card.ecd',
  command = 'ECD: Open Preview to the Side',
) {
  await workbench.openFile(file);
  await workbench.runCommand(command);
  return workbench.webview('[role=tablist]');
}

/** f0 and Q of the headline. */
export const answer = (view: Frame) =>
  view.locator('.answer :is([data-value=f0], [data-value=Q]) strong').allTextContents();
export const headline = (view: Frame) => view.locator('.answer h2').textContent();
export const remark = (view: Frame) => view.locator('.answer p').first().textContent();
export const row = (view: Frame, name: string) => view.locator(`[data-row="${name}"] td`).allTextContents();
export const plotTitles = (view: Frame) => view.locator('.pictures h2').allTextContents();
export const ticks = (view: Frame, figure = 'zprime') =>
  view.locator(`[data-figure=${figure}] .x-ticks text`).allTextContents();
export const chosenTab = (view: Frame) =>
  view.locator('.head').getByRole('tab', { selected: true }).textContent();

export const showChart = (view: Frame, name: string) =>
  view.getByRole('tablist', { name: 'Charts' }).getByRole('tab', { name, exact: true }).click();

/** If it is there, and folded. It leaves the keyboard where it is. */
export const unfold = (view: Frame, section: string) =>
  view
    .locator(`[data-section=${section}] .disclosure[aria-expanded=false]`)
    .evaluateAll((buttons) => buttons.forEach((button) => (button as HTMLElement).click()));

export async function exportAs(workbench: Workbench, view: Frame, item: string, file: string) {
  await view.getByRole('button', { name: 'Export' }).click();
  await view.getByRole('menuitem', { name: item, exact: true }).click();
  await workbench.answerFileDialog(file);
}

/** From the Explorer's context menu. */
export async function runOnSelection(workbench: Workbench, command: string, names: string[]) {
  const { page } = workbench;
  const item = (name: string) => page.locator('.explorer-item').getByText(name, { exact: true });
  await workbench.runCommand('File: Focus on Files Explorer');
  await page.keyboard.press('Escape');
  // The Explorer misses files that were written before it began to watch.
  await page.getByRole('button', { name: 'Refresh Explorer' }).click();
  for (const name of names.length > 1 ? names : []) await item(name).click({ modifiers: ['ControlOrMeta'] });
  await item(names[0]).click({ button: 'right' });
  // The menu ignores a click that comes right after it opens.
  await page.getByRole('menuitem', { name: command }).click({ delay: 300 });
}

export async function renameInExplorer(workbench: Workbench, from: string, to: string) {
  const { page } = workbench;
  await workbench.runCommand('File: Focus on Files Explorer');
  await page.getByRole('button', { name: 'Refresh Explorer' }).click();
  const input = page.locator('.explorer-item input');
  // The refresh ends by selecting the active editor's file, and Rename acts on the selection.
  await expect
    .poll(async () => {
      await page.keyboard.press('Escape');
      await page.locator('.explorer-item').getByText(from, { exact: true }).click({ button: 'right' });
      // The menu ignores a click that comes right after it opens.
      await page.getByRole('menuitem', { name: 'Rename...' }).click({ delay: 300 });
      return input.inputValue();
    })
    .toBe(from);
  await input.fill(to);
  await page.keyboard.press('Enter');
}
