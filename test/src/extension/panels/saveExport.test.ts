import fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { env, Uri, window, workspace } from 'vscode';
import { saveExport } from '../../../../src/extension/panels/saveExport';

vi.mock('vscode', () => {
  const file = (fsPath: string) => ({
    scheme: 'file',
    fsPath,
    path: fsPath.replaceAll('\\', '/'),
    toString: () => `file://${fsPath.replaceAll('\\', '/')}`,
  });
  return {
    Uri: { file, joinPath: (base: Uri, part: string) => file(join(base.fsPath, part)) },
    window: {
      showSaveDialog: vi.fn(),
      showErrorMessage: vi.fn(),
      showInformationMessage: vi.fn(),
      setStatusBarMessage: vi.fn(),
    },
    env: { openExternal: vi.fn() },
    workspace: { fs: { writeFile: vi.fn() } },
  };
});

const folder = fs.mkdtempSync(join(tmpdir(), 'ecd-save-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));
beforeEach(() => vi.resetAllMocks());

const [card, reader, link, fresh] = ['card.csv', 'reader.csv', 'link.csv', 'new.csv'].map((name) =>
  Uri.file(join(folder, name)),
);
for (const { fsPath } of [card, reader]) fs.writeFileSync(fsPath, 'measured');
fs.linkSync(card.fsPath, link.fsPath);
const bytes = Uint8Array.of(1, 2);

const extension = Uri.file(join(folder, 'extension'));

function saveAs(target: Uri | undefined, name = 'results.csv', source = card) {
  vi.mocked(window.showSaveDialog).mockResolvedValue(target);
  return saveExport({ type: 'save', name, bytes }, extension, source, [reader]);
}

test('the dialog proposes a name beside the source, and the bytes go where the user says', async () => {
  await saveAs(fresh);
  expect(vi.mocked(window.showSaveDialog).mock.calls[0][0]?.defaultUri?.fsPath).toBe(
    join(folder, 'card-results.csv'),
  );
  expect(workspace.fs.writeFile).toHaveBeenCalledWith(fresh, bytes);
});

test('a cancelled dialog writes and says nothing', async () => {
  await saveAs(undefined);
  expect(workspace.fs.writeFile).not.toHaveBeenCalled();
  expect(window.showErrorMessage).not.toHaveBeenCalled();
});

test.each([card, reader, link])('a source is not replaced: %#', async (target) => {
  await saveAs(target);
  expect(workspace.fs.writeFile).not.toHaveBeenCalled();
  expect(window.showErrorMessage).toHaveBeenCalledWith(expect.stringContaining('is a source of this view'));
});

test('a failure is a sentence', async () => {
  vi.mocked(workspace.fs.writeFile).mockRejectedValue(new Error('The disk is full.'));
  await saveAs(fresh);
  expect(window.showErrorMessage).toHaveBeenCalledWith('Could not export: The disk is full.');
});

test('a name in a failure does not become a link', async () => {
  vi.mocked(workspace.fs.writeFile).mockRejectedValue(new Error('[a](b).csv is locked.'));
  await saveAs(fresh);
  expect(window.showErrorMessage).toHaveBeenCalledWith('Could not export: [a] (b).csv is locked.');
});

test.each(['Open', undefined])('a report is offered for opening, and the answer is %s', async (answer) => {
  vi.mocked(window.showInformationMessage).mockResolvedValue(answer as never);
  await saveAs(fresh, 'report.html');
  expect(window.showInformationMessage).toHaveBeenCalledWith(
    expect.stringContaining('Saved new.csv'),
    'Open',
  );
  expect(vi.mocked(env.openExternal).mock.calls).toEqual(answer ? [[fresh]] : []);
});

test("nothing is proposed or written in the extension's own folder", async () => {
  const installed = Uri.joinPath(extension, 'examples/card-1.csv');
  await saveAs(Uri.joinPath(extension, 'mine.csv'), 'results.csv', installed);
  expect(vi.mocked(window.showSaveDialog).mock.calls[0][0]?.defaultUri?.fsPath).toBe(
    join(homedir(), 'card-1-results.csv'),
  );
  expect(workspace.fs.writeFile).not.toHaveBeenCalled();
  expect(window.showErrorMessage).toHaveBeenCalledWith(
    expect.stringContaining('the folder of ECD Lab itself'),
  );
});
