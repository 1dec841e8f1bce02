import { window, workspace, type TextDocument } from 'vscode';
import type { Server } from '../client/server';

/** Opens the deck in an editor of its own, to be read, copied or saved. */
export async function exportSpice(server: Server, { uri }: TextDocument): Promise<void> {
  const answer = await server.request('ecd/spice', { uri: uri.toString() }, new AbortController().signal);
  if (!answer) {
    void window.showInformationMessage('Open an .ecd netlist first, then export it.');
  } else if ('errors' in answer) {
    void window.showErrorMessage(`Could not export: line ${answer.errors[0].span.line + 1} has an error.`);
  } else {
    await window.showTextDocument(
      await workspace.openTextDocument({ content: answer.report, language: 'plaintext' }),
    );
  }
}
