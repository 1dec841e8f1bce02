import { commands, Range, Uri, window, workspace, type Disposable, type TextDocument } from 'vscode';
import { messageOf } from '../../messageOf';
import type { Server } from '../client/server';
import { tell } from '../notifications';

const FILTERS = {
  'SPICE decks': ['cir', 'net', 'sp', 'spi', 'spice', 'ckt'].flatMap((each) => [each, each.toUpperCase()]),
  'All files': ['*'],
};

export function registerImportSpice(server: Server): Disposable {
  return commands.registerCommand('ecd.importSpice', async (target: unknown) => {
    const deck = target instanceof Uri ? target : await askForDeck();
    if (!deck) return;
    try {
      await importSpice(server, deck);
    } catch (cause) {
      tell('error', `Could not import: ${messageOf(cause)}`);
    }
  });
}

/** Opens the deck in an editor of its own, to be read, copied or saved. */
export async function exportSpice(server: Server, { uri }: TextDocument): Promise<void> {
  const answer = await server.request('ecd/spice', { uri: uri.toString() });
  if (!answer) {
    void window.showInformationMessage('Open an .ecd netlist first, then export it.');
  } else if ('errors' in answer) {
    void window.showErrorMessage(`Could not export: line ${answer.errors[0].span.line + 1} has an error.`);
  } else {
    await showNewDocument(answer.report, 'plaintext');
  }
}

async function askForDeck(): Promise<Uri | undefined> {
  const defaultUri = workspace.workspaceFolders?.[0]?.uri;
  return (await window.showOpenDialog({ title: 'Import SPICE Deck', defaultUri, filters: FILTERS }))?.[0];
}

/** Opens the netlist in an editor of its own, or else the line that keeps the deck from being converted. */
async function importSpice(server: Server, deck: Uri): Promise<void> {
  const answer = await server.request('ecd/importSpice', { uri: deck.toString() });
  if ('netlist' in answer) return showNewDocument(answer.netlist, 'ecd');
  const { file, line, error } = answer;
  const place = `${workspace.asRelativePath(file)}${line === undefined ? '' : `, line ${line + 1}`}`;
  tell('error', `Could not import ${place}: ${error}`);
  if (line === undefined) return;
  // A file that is no text cannot be shown, and the message has said enough.
  await window
    .showTextDocument(deck.scheme === 'file' ? Uri.file(file) : Uri.parse(file), {
      selection: new Range(line, 0, line, 0),
    })
    .then(undefined, () => null);
}

async function showNewDocument(content: string, language: string): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ content, language }));
}
