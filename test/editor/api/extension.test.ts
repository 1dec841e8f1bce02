import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { name, publisher } from '../../../package.json';

const extension = () => vscode.extensions.getExtension(`${publisher}.${name}`)!;

async function openCard() {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, 'card.ecd');
  return (await vscode.window.showTextDocument(uri)).document;
}

async function until(what: string, holds: () => boolean) {
  const deadline = Date.now() + 90_000;
  while (!holds()) {
    assert.ok(Date.now() < deadline, `Waited in vain until ${what}.`);
    await sleep(50);
  }
}

/** Gives the range of the new text. */
async function replace(document: vscode.TextDocument, text: string, replacement: string) {
  const offset = document.getText().indexOf(text);
  assert.ok(offset >= 0, `The document has no "${text}".`);
  const start = document.positionAt(offset);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(start, start.translate(0, text.length)), replacement);
  assert.ok(await vscode.workspace.applyEdit(edit));
  return new vscode.Range(start, start.translate(0, replacement.length));
}

const diagnosticsOf = (document: vscode.TextDocument) => vscode.languages.getDiagnostics(document.uri);
const codeOf = ({ code }: vscode.Diagnostic) => (typeof code === 'object' ? code.value : code);
const corners = ({ start, end }: vscode.Range) => [start.line, start.character, end.line, end.character];

suite('ECD Lab in VS Code', () => {
  teardown(() => vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor'));

  test('a .ecd file has the language ecd and activates the extension', async () => {
    assert.equal((await openCard()).languageId, 'ecd');
    await until('the extension is active', () => extension().isActive);
  });

  test('every command in the manifest is registered', async () => {
    await extension().activate();
    const declared: { command: string }[] = extension().packageJSON.contributes.commands;
    const registered = await vscode.commands.getCommands();
    assert.notEqual(declared.length, 0);
    assert.deepEqual(
      declared.filter(({ command }) => !registered.includes(command)),
      [],
    );
  });

  test('a wrong unit is marked on its value until it is mended, with nothing saved', async () => {
    const document = await openCard();
    const value = await replace(document, '4.4uH', '4.4pF');
    await until('a diagnostic appears', () => diagnosticsOf(document).length > 0);
    assert.deepEqual(
      diagnosticsOf(document).map((found) => [codeOf(found), found.severity, corners(found.range)]),
      [['wrong-unit', vscode.DiagnosticSeverity.Error, corners(value)]],
    );

    await replace(document, '4.4pF', '4.5uH');
    await until('the diagnostic goes', () => diagnosticsOf(document).length === 0);
  });

  test('a netlist that has no file yet is checked too', async () => {
    const content = (await openCard()).getText().replace('4.4uH', '4.4pF');
    const document = await vscode.workspace.openTextDocument({ language: 'ecd', content });
    await vscode.window.showTextDocument(document);
    await until('a diagnostic appears', () => diagnosticsOf(document).length > 0);
    assert.deepEqual(diagnosticsOf(document).map(codeOf), ['wrong-unit']);
  });

  test('a netlist in a virtual file system finds its measurement there', async () => {
    const { uri: folder } = vscode.workspace.workspaceFolders![0];
    const behind = ({ path }: vscode.Uri) => vscode.Uri.joinPath(folder, path);
    const { fs } = vscode.workspace;
    const refuse = () => assert.fail('Nothing is to be written.');
    const provider = vscode.workspace.registerFileSystemProvider('virtual', {
      onDidChangeFile: new vscode.EventEmitter<vscode.FileChangeEvent[]>().event,
      watch: () => new vscode.Disposable(() => {}),
      stat: (uri: vscode.Uri) => fs.stat(behind(uri)),
      readFile: (uri: vscode.Uri) => fs.readFile(behind(uri)),
      readDirectory: (uri: vscode.Uri) => fs.readDirectory(behind(uri)),
      createDirectory: refuse,
      writeFile: refuse,
      delete: refuse,
      rename: refuse,
    });
    const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('virtual:/measured-card.ecd'));
    const messages = () => diagnosticsOf(document).map(({ message }) => message);
    await replace(document, '.measured', '.limit f0 1MHz 2MHz\n.measured');
    await until('the measurement misses the limit', () =>
      messages().some((message) => /^In measurements\/card-\d\.csv: f0 /.test(message)),
    );

    const { start } = await replace(document, 'card-', 'lost-');
    await until('the file is missed', () =>
      messages().some((message) => /lost-.*no such file/.test(message)),
    );
    const { items } = await vscode.commands.executeCommand<vscode.CompletionList>(
      'vscode.executeCompletionItemProvider',
      document.uri,
      start,
    );
    assert.match(JSON.stringify(items.map(({ label }) => label)), /card-2\.csv/);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    provider.dispose();
  });

  test('a value with its unit is one word, and so is a directive', async () => {
    const document = await openCard();
    const wordAround = (text: string) => {
      const range = document.getWordRangeAtPosition(
        document.positionAt(document.getText().indexOf(text) + 1),
      );
      return range && document.getText(range);
    };
    // The language configuration loads some time after the document.
    await until('the value is one word', () => wordAround('31.3') === '31.3pF');
    await until('the directive is one word', () => wordAround('.reader') === '.reader');
    assert.equal(wordAround('chip'), 'chip');
  });
});
