import { Disposable, Uri, workspace, type TextDocument } from 'vscode';
import { documentOf, fileName } from '../openDocuments';
import { renamedBy } from '../sameFile';
import { watchFiles } from '../watchFiles';

export interface NetlistListener {
  /** It was renamed or moved in the editor, or saved for the first time. */
  onMove(to: Uri): void;
  /** It was closed, or its file has gone or come back. */
  onChange(): void;
}

/** Tells what becomes of a netlist, apart from edits. */
export function watchNetlist(netlist: Uri, { onMove, onChange }: NetlistListener): Disposable {
  const uri = netlist.toString();
  // No event links an untitled document to its file: that is saved with the same text, and then this one closes.
  let savedAs: Uri | undefined;
  let wasGone = false;
  return Disposable.from(
    watchFiles([uri], () => {
      // The editor itself reports a new text, and a save must not start a long study anew.
      void exists(netlist).then((isThere) => {
        if (!isThere || wasGone) onChange();
        wasGone = !isThere;
      });
    }),
    workspace.onDidRenameFiles((event) => {
      const renamed = renamedBy(event)(uri);
      if (renamed !== uri) onMove(Uri.parse(renamed));
    }),
    workspace.onDidSaveTextDocument((saved) => {
      const own = documentOf(netlist);
      if (own?.isUntitled && withoutSpace(own) === withoutSpace(saved)) savedAs = saved.uri;
    }),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document.uri.toString() === uri && contentChanges.some(({ text }) => text)) savedAs = undefined;
    }),
    workspace.onDidCloseTextDocument((closed) => {
      if (closed.uri.toString() !== uri) return;
      if (savedAs) onMove(savedAs);
      else onChange();
    }),
  );
}

/** Opens a netlist, since the server knows only open documents, or says what has become of it. */
export async function openNetlist(netlist: Uri): Promise<TextDocument | { gone: string }> {
  const open = documentOf(netlist);
  // Opening an untitled one would make a new, empty one.
  if (netlist.scheme === 'untitled') return open ?? { gone: `${fileName(netlist)} has been closed.` };
  if (open?.isDirty) return open;
  if (await exists(netlist)) return workspace.openTextDocument(netlist);
  return { gone: `${fileName(netlist)} has been deleted, moved or renamed.` };
}

async function exists(file: Uri): Promise<boolean> {
  return workspace.fs.stat(file).then(
    () => true,
    () => false,
  );
}

/** Saving may format the text. */
function withoutSpace(document: TextDocument): string {
  return document.getText().replace(/\s/g, '');
}
