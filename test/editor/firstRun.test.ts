import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { inProject } from '../../scripts/support/paths';
import { viewOf } from './support/measuring';
import { answer, plotTitles, preview } from './support/views';
import { test } from './support/workbench';

test("the walkthrough starts with a measured card, whose netlist goes to the user's folder", async ({
  workbench,
}) => {
  const { page, folder } = workbench;
  await workbench.runCommand('Welcome: Open Walkthrough...');
  await workbench.pick('Get started with ECD Lab');
  const picture = page.locator('.getting-started-media img');
  await expect
    .poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(0);
  await page.locator('.getting-started-step').first().getByText('Open the Example').click();
  const view = await viewOf(workbench, 'card-with-memory.bode3');
  expect(await view.getByLabel('Reference').locator(':checked').textContent()).toBe(
    'Reader alone of this file',
  );
  expect((await answer(view))[0]).toMatch(/^13\.56\d+ MHz$/);
  expect(await view.locator('.message').count()).toBe(0);

  await view.getByRole('button', { name: 'Create netlist…' }).click();
  await page.locator('.quick-input-widget').getByPlaceholder('L2 = 4.4uH').fill('4.4u');
  await page.locator('.quick-input-widget').getByText('L2 = 4.4 µH').waitFor();
  await page.keyboard.press('Enter');
  await workbench.webview('[data-table=fit]');
  expect(readFileSync(join(folder, 'card-with-memory.ecd'), 'utf8')).toContain(
    '.measured "card-with-memory.bode3"',
  );
  expect(existsSync(join(folder, 'card-with-memory.bode3'))).toBe(true);
  expect(await page.locator('.notification-toast').allTextContents()).toEqual([]);
});

test('a table that holds a sweep has a plot button, and another table has none', async ({ workbench }) => {
  const button = workbench.page.locator('.editor-actions').getByRole('button', { name: 'Open Measurement…' });
  writeFileSync(join(workbench.folder, 'prices.csv'), 'part,price\ncoil,3\n');
  await workbench.openFile('measurements/card-1.csv');
  await button.waitFor();
  await workbench.openFile('prices.csv');
  await button.waitFor({ state: 'detached' });
  await workbench.openFile('measurements/card-1.csv');
  await button.click();
  expect((await answer(await viewOf(workbench, 'card-1.csv')))[0]).toMatch(/^13\.56/);
});

test('the side bar lists measurements with their f0 and Q, lots and netlists', async ({ workbench }) => {
  const { page, folder } = workbench;
  const item = (name: string) => page.locator('.sidebar .monaco-list-row', { hasText: name }).first();
  await page.locator('.activitybar').getByRole('tab', { name: 'ECD Lab' }).click();
  await expect.poll(() => item('card-3.csv').textContent()).toBe('card-3.csv14.290 MHz, Q 22.14');
  await expect.poll(() => item('reader.csv').textContent()).toMatch(/no card$/);
  await item('card.ecd').waitFor();
  writeFileSync(join(folder, 'reel.ecdlot'), '{ "version": 1, "files": ["measurements/card-1.csv"] }');
  await item('reel.ecdlot').click();
  await viewOf(workbench, 'reel.ecdlot');
  await item('card-3.csv').click();
  await viewOf(workbench, 'card-3.csv');
  await workbench.screenshot(inProject('.vscode-test', 'views', 'side-bar.png'));
});

test('settings reach a view that is open', async ({ workbench }) => {
  const view = await preview(workbench);
  await expect.poll(() => answer(view)).toEqual(['13.564 MHz', '21.98']);
  const settings = { 'ecd.digits': 6, 'ecd.defaultView': 's11', 'ecd.carrier': '14' };
  mkdirSync(join(workbench.folder, '.vscode'), { recursive: true });
  writeFileSync(join(workbench.folder, '.vscode', 'settings.json'), JSON.stringify(settings));
  await expect.poll(() => answer(view)).toEqual(['13.5640 MHz', '21.984']);
  expect(await plotTitles(view)).toContain('|S11|');
  await workbench.openFile('measurements/card-1.s1p');
  await (await viewOf(workbench, 'card-1.s1p')).getByText('carrier 14 MHz').first().waitFor();
});
