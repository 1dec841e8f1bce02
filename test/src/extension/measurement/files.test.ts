import fs from 'node:fs';
import { basename, join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Uri, window } from 'vscode';
import { makeTemporaryFolder, removeFolder } from '../../../../scripts/support/files';
import { filesOf } from '../../../../src/extension/measurement/files';
import { tableCsv } from '../../../../src/figures/export/tableCsv';
import { exampleCard, measurementDocument } from '../../figures/measurement/examples';

vi.mock('vscode', () => {
  const file = (fsPath: string) => ({
    scheme: 'file',
    fsPath,
    path: fsPath.replaceAll('\\', '/'),
    toString: () => fsPath,
  });
  const typeOf = (entry: fs.Stats | fs.Dirent) => (entry.isDirectory() ? 2 : 1);
  return {
    FileType: { Unknown: 0, Directory: 2 },
    Uri: { file, joinPath: (base: Uri, part: string) => file(join(base.fsPath, part)) },
    window: { showWarningMessage: vi.fn(), showInformationMessage: vi.fn() },
    workspace: {
      fs: {
        stat: async ({ fsPath }: Uri) => ({ type: typeOf(fs.statSync(fsPath)) }),
        readDirectory: async ({ fsPath }: Uri) => {
          if (fsPath.endsWith('locked')) throw new Error('No permission');
          return fs.readdirSync(fsPath, { withFileTypes: true }).map((entry) => [entry.name, typeOf(entry)]);
        },
      },
    },
  };
});
beforeEach(() => vi.resetAllMocks());

function folderOf(files: Record<string, string>) {
  const folder = makeTemporaryFolder('lot');
  onTestFinished(() => removeFolder(folder));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(folder, name), text);
  return folder;
}
const scan = async (path: string) => (await filesOf([Uri.file(path)])).map((uri) => basename(uri));

test('a scan skips an exported table whatever its name, says so, and keeps a sweep that is named like one', async () => {
  const traces = measurementDocument(await exampleCard(), { name: '' }).blocks.findLast(
    (block) => block.kind === 'table',
  );
  const folder = folderOf({ 'card-results.csv': 'f,re,im', 'kept.csv': tableCsv(traces!) });
  expect(await scan(folder)).toEqual(['card-results.csv']);
  expect(window.showInformationMessage).toHaveBeenCalledWith(
    'Skipped tables that ECD Lab exported: kept.csv. To read one, use "Add files…".',
  );
  expect(await scan(join(folder, 'kept.csv'))).toEqual(['kept.csv']);
});

test("Excel's lock file is no card, in a folder or in a selection", async () => {
  const folder = folderOf({ 'card.xlsx': '', '~$card.xlsx': '' });
  expect(await scan(folder)).toEqual(['card.xlsx']);
  const selection = fs.readdirSync(folder).map((name) => Uri.file(join(folder, name)));
  expect(await filesOf(selection)).toEqual([join(folder, 'card.xlsx')]);
});

test('a folder that cannot be read is named, and does not stop the rest', async () => {
  const folder = folderOf({ 'card.csv': '' });
  fs.mkdirSync(join(folder, 'locked'));
  expect(await scan(folder)).toEqual(['card.csv']);
  expect(window.showWarningMessage).toHaveBeenCalledWith('Skipped folders that cannot be read: locked.');
});
