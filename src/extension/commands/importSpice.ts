import { commands, Range, Uri, window, workspace, type Disposable } from 'vscode';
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

async function askForDeck(): Promise<Uri | undefined> {
  const defaultUri = workspace.workspaceFolders?.[0]?.uri;
  return (await window.showOpenDialog({ title: 'Import SPICE Deck', defaultUri, filters: FILTERS }))?.[0];
}

/** Opens the netlist in an editor of its own, or else the line that keeps the deck from being converted. */
async function importSpice(server: Server, deck: Uri): Promise<void> {
  const answer = await server.request(
    'ecd/importSpice',
    { uri: deck.toString() },
    new AbortController().signal,
  );
  if ('netlist' in answer) {
    await window.showTextDocument(
      await workspace.openTextDocument({ content: answer.netlist, language: 'ecd' }),
    );
    return;
  }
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
