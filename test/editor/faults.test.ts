import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Frame } from 'playwright-core';
import { expect } from 'vitest';
import type { Workbench } from '../../scripts/workbench/workbench';
import {
  browseReference,
  cardRows,
  importExport,
  reading,
  reload,
  viewOf,
  writeExport,
} from './support/measuring';
import { languageServersOf } from './support/processes';
import { answer, chosenTab, renameInExplorer } from './support/views';
import { test } from './support/workbench';

const LOCK = 'ECD: Open Locked Preview to the Side';
const FOLLOW = 'ECD: Open Preview to the Side';
const MARKUP = '<img src=x onerror=alert(1)>';

/** A parallel circuit: f0 = 1/(2π·√(L·C)) and Q = R·√(C/L). */
const tank = (pF: number) => `.transponder a 0\nL2 a 0 1uH\nC2 a 0 ${pF}pF\nRL a 0 3k\n`;
const OF_100_PF = ['15.915 MHz', '30.00'];
const OF_400_PF = ['7.9577 MHz', '60.00'];
/** The peak of Re Z′ of the example card. */
const OF_CARD = ['13.565 MHz', '21.98'];

const problems = (view: Frame) => view.locator('.problems').allTextContents().then(String);
const previewOf = (workbench: Workbench, name: string) => workbench.webview(`.head [title="${name}"]`);
const editorTab = ({ page }: Workbench, name: string) =>
  page.locator('.tab').getByText(name, { exact: true });

async function preview(workbench: Workbench, command: string, file: string, text?: string) {
  if (text) writeFileSync(join(workbench.folder, file), text);
  await workbench.openFile(file);
  await workbench.runCommand(command);
  return previewOf(workbench, file);
}

async function newUntitled(workbench: Workbench, text: string) {
  await workbench.runCommand('File: New Untitled Text File');
  await workbench.runCommand('Change Language Mode');
  await workbench.page.keyboard.type('ECD');
  await workbench.pick('ECD netlist');
  await workbench.type('');
  await workbench.page.keyboard.insertText(text);
}

test('locked previews keep their files, take their own commands and are restored', async ({ workbench }) => {
  await preview(workbench, LOCK, 'first.ecd', tank(100));
  await preview(workbench, LOCK, 'second.ecd', tank(400));
  await editorTab(workbench, '[Preview] second.ecd').click();
  await workbench.runCommand('View: Move Editor into Next Group');
  await workbench.openFile('card.ecd');
  const views = () => Promise.all(['first.ecd', 'second.ecd'].map((name) => previewOf(workbench, name)));
  await workbench.page.locator('.codelens-decoration a:visible', { hasText: '13.564' }).waitFor();
  let shown = await views();
  await expect.poll(() => Promise.all(shown.map(answer))).toEqual([OF_100_PF, OF_400_PF]);

  // The editor in sight holds another netlist.
  await editorTab(workbench, '[Preview] second.ecd').click();
  await workbench.runCommand('ECD: Show Method Errors');
  await expect.poll(() => Promise.all(shown.map(chosenTab))).toEqual(['Curves', 'Method errors']);

  await workbench.openFile('first.ecd');
  await workbench.page.locator('.codelens-decoration a:visible', { hasText: '15.915' }).click();
  await workbench.replaceText('100pF', '25pF');
  await expect.poll(() => answer(shown[0])).toEqual(['31.831 MHz', '15.00']);
  expect(await editorTab(workbench, 'Preview first.ecd').count()).toBe(0);
  await workbench.runCommand('File: Revert File');

  await workbench.openFile('card.ecd');
  await reload(workbench);
  shown = await views();
  await expect.poll(() => answer(shown[0])).toEqual(OF_100_PF);
  await expect.poll(() => chosenTab(shown[1])).toBe('Method errors');
});

test('a locked preview follows an untitled netlist into its file, and says when one is closed', async ({
  workbench,
}) => {
  await newUntitled(workbench, tank(100));
  await workbench.runCommand(LOCK);
  const view = await previewOf(workbench, 'Untitled-1');
  await expect.poll(() => answer(view)).toEqual(OF_100_PF);
  await workbench.runCommand('File: Save As...');
  await workbench.answerFileDialog('saved.ecd');
  await previewOf(workbench, 'saved.ecd');
  await workbench.replaceText('100pF', '400pF');
  await expect.poll(() => answer(view)).toEqual(OF_400_PF);

  await newUntitled(workbench, tank(100));
  await workbench.runCommand(FOLLOW);
  const next = await previewOf(workbench, 'Untitled-1');
  await expect.poll(() => answer(next)).toEqual(OF_100_PF);
  await editorTab(workbench, 'saved.ecd').click();
  await workbench.runCommand('View: Revert and Close Editor');
  await workbench.runCommand('View: Focus First Editor Group');
  await workbench.runCommand('View: Revert and Close Editor');
  await expect.poll(() => problems(next)).toContain('Untitled-1 has been closed.');
  expect(await answer(next)).toEqual([]);
});

test('a preview follows a rename, and says when its file is gone', async ({ workbench }) => {
  const view = await preview(workbench, LOCK, 'before.ecd', tank(100));
  await renameInExplorer(workbench, 'before.ecd', 'after.ecd');
  await editorTab(workbench, '[Preview] after.ecd').waitFor();
  await expect.poll(() => answer(view)).toEqual(OF_100_PF);

  const file = join(workbench.folder, 'after.ecd');
  rmSync(file);
  await expect.poll(() => problems(view)).toContain('after.ecd has been deleted, moved or renamed.');
  expect(await answer(view)).toEqual([]);
  writeFileSync(file, tank(400));
  await expect.poll(() => answer(view)).toEqual(OF_400_PF);
});

test('a measurement view follows renames of its file and its reference, and says when one is gone', async ({
  workbench,
}) => {
  writeExport(workbench, 'a-card.csv', cardRows('zin'));
  writeExport(workbench, 'a-reader.csv', cardRows('zref'));
  let view = await importExport(workbench, 'a-card.csv');
  await browseReference(workbench, view, 'a-reader.csv');
  const reference = () => view.getByLabel('Reference').locator('option:checked').textContent();
  await expect.poll(reference).toContain('a-reader.csv');
  await expect.poll(() => reading(view)).toEqual(OF_CARD);

  await renameInExplorer(workbench, 'a-reader.csv', 'b-reader.csv');
  await expect.poll(reference).toContain('b-reader.csv');
  await renameInExplorer(workbench, 'a-card.csv', 'b-card.csv');
  view = await viewOf(workbench, 'b-card.csv');
  expect(await reference()).toContain('b-reader.csv');
  await expect.poll(() => reading(view)).toEqual(OF_CARD);

  renameSync(join(workbench.folder, 'b-card.csv'), join(workbench.folder, 'c-card.csv'));
  await expect.poll(() => view.getByRole('alert').textContent()).toContain('There is no such file.');
  expect(await reading(view)).toEqual([]);
});

// Windows allows no < or > in the name of a file.
test.skipIf(process.platform === 'win32')('markup and formulas in names stay text', async ({ workbench }) => {
  const view = await preview(workbench, FOLLOW, `${MARKUP}.ecd`, `.title =1+1 ${MARKUP}\n${tank(100)}`);
  await expect.poll(() => view.locator('h1').textContent()).toBe(`=1+1 ${MARKUP}`);
  expect(await view.locator('img').count()).toBe(0);

  const parts = unzipSync(readFileSync(join(workbench.folder, 'measurements/card-with-memory.bode3')));
  const memory = 'Traces/memory-1.MemoryTrace';
  parts[memory] = strToU8(
    strFromU8(parts[memory]).replace('Reader alone', `=1+1 ${MARKUP.replace('<', '&lt;')}`),
  );
  writeFileSync(join(workbench.folder, `${MARKUP}.bode3`), zipSync(parts));
  await workbench.openFile(`${MARKUP}.bode3`);
  const measurement = await viewOf(workbench, `${MARKUP}.bode3`);
  await measurement.getByLabel('Reference').selectOption(`=1+1 ${MARKUP} of this file`);
  await viewOf(workbench, `${MARKUP}.bode3`);
  await expect.poll(async () => parseFloat((await reading(measurement))[1])).toBeCloseTo(22, 0);
  expect(await measurement.locator('img').count()).toBe(0);
});

test('huge sweeps and studies leave the editor and the preview answering', async ({ workbench }) => {
  const view = await preview(workbench, FOLLOW, 'huge.ecd', `${tank(100)}.ac lin 801 5MHz 20MHz\n* study\n`);
  await workbench.replaceText('801', '1e12');
  await expect.poll(() => problems(view)).toContain('1,000,000');
  await workbench.replaceText('1e12', '1e6');
  await expect.poll(() => problems(view)).toBe('');
  await workbench.replaceText('100pF', '400pF');
  await expect.poll(() => answer(view)).toEqual(OF_400_PF);

  await workbench.replaceText('1e6', '801');
  await workbench.replaceText('* study', '.step RL log 100000 500 10k');
  await workbench.runCommand('ECD: Show Method Errors');
  await view.locator('progress').first().waitFor();
  await workbench.replaceText('1uH', '1pF');
  await expect.poll(() => problems(view)).toContain('L2 is an inductor');
  await workbench.textEditor.locator('.squiggly-error').waitFor();
});

// The server is found with ps.
test.skipIf(process.platform === 'win32')(
  'squiggles and views recover each time that the server dies',
  async ({ workbench }) => {
    const view = await preview(workbench, FOLLOW, 'mortal.ecd', tank(100));
    await workbench.openFile('measurements/card-1.s1p');
    await workbench.runCommand('View: Move Editor into Group Below');
    const squiggle = workbench.textEditor.locator('.squiggly-error');
    let ended: number | undefined;
    async function endServer() {
      let running: number[] = [];
      await expect
        .poll(async () => (running = (await languageServersOf(workbench)).filter((pid) => pid !== ended)))
        .toHaveLength(1);
      ended = running[0];
      process.kill(ended, 'SIGKILL');
    }

    await expect.poll(() => answer(view)).toEqual(OF_100_PF);
    await endServer();
    await workbench.replaceText('1uH', '1pF');
    await squiggle.waitFor();
    await expect.poll(() => problems(view)).toContain('L2 is an inductor');

    // Nothing is touched from here on, so only the restart can bring the answers.
    const measurement = await viewOf(workbench, 'card-1.s1p');
    const before = await answer(measurement);
    expect(before[0]).toMatch(/MHz/);
    await measurement.evaluate(`new MutationObserver(() => (window.hasReadAgain = true))
    .observe(document.querySelector('main'), { attributeFilter: ['aria-busy'] })`);
    await endServer();
    await expect.poll(() => measurement.evaluate('window.hasReadAgain')).toBe(true);
    expect(await answer(await viewOf(workbench, 'card-1.s1p'))).toEqual(before);
    await squiggle.waitFor();

    await workbench.runCommand('ECD: Restart Language Server');
    await workbench.replaceText('1pF', '4uH');
    await expect.poll(() => answer(view)).toEqual(['7.9577 MHz', '15.00']);
    await squiggle.waitFor({ state: 'detached' });
  },
);
