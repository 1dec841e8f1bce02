import { commands, Disposable, window, workspace, type TextDocument } from 'vscode';
import type { Server } from '../client/server';

const TABLE = /\.(csv|tsv|txt|cti|raw)$/i;
const ROW_OF_NUMBERS = /^\W*\d[\d.,e+-]*\W*[\s,;|]\W*\d/gim;
/** A glance at the top spares other text files the server. */
const GLANCE = { characters: 50_000, leastRows: 5 };

/** Gives an open table that holds a sweep its plot button, by the context key that package.json names. */
export function markSweepTables(server: Server): Disposable {
  const sweeps = new Set<TextDocument>();
  const asked = new WeakSet<TextDocument>();

  async function examine(document: TextDocument): Promise<void> {
    asked.add(document);
    if (await holdsSweep(document, server)) sweeps.add(document);
    else if (!sweeps.delete(document)) return;
    const paths = [...sweeps].flatMap(({ uri, isClosed }) => (isClosed ? [] : [uri.fsPath, uri.path]));
    await commands.executeCommand('setContext', 'ecd.sweepTables', paths);
  }
  const examineVisible = (): void => {
    for (const { document } of window.visibleTextEditors) if (!asked.has(document)) void examine(document);
  };

  examineVisible();
  return Disposable.from(
    window.onDidChangeVisibleTextEditors(examineVisible),
    workspace.onDidSaveTextDocument(examine),
    workspace.onDidCloseTextDocument((document) => sweeps.delete(document)),
  );
}

async function holdsSweep(document: TextDocument, server: Server): Promise<boolean> {
  if (document.isUntitled || !TABLE.test(document.uri.path)) return false;
  const rows = document.getText().slice(0, GLANCE.characters).match(ROW_OF_NUMBERS) ?? [];
  if (rows.length < GLANCE.leastRows) return false;
  const list = await server.request('ecd/sweeps', { uri: document.uri.toString() }).catch(() => null);
  return list !== null && ('error' in list ? list.isHalf === true : list.sweeps.length > 0);
}
