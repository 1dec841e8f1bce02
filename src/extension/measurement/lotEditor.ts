/** A lot as a document. Its view edits the text, so saving, Undo and source control work as for any file. */
import {
  commands,
  Disposable,
  Range,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
  type FileWillRenameEvent,
  type TextDocument,
  type WebviewPanel,
} from 'vscode';
import { isLotFile, LOT_ENDING, type SavedLot } from '../../../server/protocol';
import { messageOf } from '../../messageOf';
import type { Setup } from '../../webview/measurement/messages';
import type { Server } from '../client/server';
import { describeFileFailure, tell } from '../notifications';
import { fileName } from '../openDocuments';
import { renamedBy } from '../sameFile';
import { folderBeside, refuseInstalled } from '../userFolder';
import { rememberedColumns } from './choiceMemory';
import { lotOf, setupOf, StatedTables, withUris } from './lotSetup';
import { MeasurementPanel, type PanelContext } from './measurementPanel';

const LOT_EDITOR = 'ecd.lot';

export function registerLotEditor(context: PanelContext): Disposable {
  return Disposable.from(
    window.registerCustomEditorProvider(LOT_EDITOR, {
      resolveCustomTextEditor: (document, panel) => connect(document, panel, context),
    }),
    workspace.onWillRenameFiles((event) => event.waitUntil(keepPaths(event, context.server))),
  );
}

/** Asks for a name, and opens the file in place of the comparison. Returns whether that was done. */
export async function saveLot(setup: Setup, context: PanelContext): Promise<boolean> {
  const defaultUri = Uri.joinPath(
    folderBeside(Uri.parse(setup.uris[0]), context.extension),
    `lot.${LOT_ENDING}`,
  );
  const chosen = await window.showSaveDialog({
    title: 'Save Lot',
    defaultUri,
    filters: { 'ECD lot': [LOT_ENDING] },
  });
  if (!chosen) return false;
  try {
    // The dialog has asked about replacing only the name that was typed, which may be that of a measurement.
    if (!isLotFile(chosen.path)) throw new Error(`Its name must end in .${LOT_ENDING}.`);
    refuseInstalled(chosen, context.extension);
    const text = await textOf(lotOf(setup, rememberedColumns(context.memory)), chosen, context.server);
    await workspace.fs.writeFile(chosen, new TextEncoder().encode(text));
    await commands.executeCommand('vscode.openWith', chosen, LOT_EDITOR, { preview: false });
    return true;
  } catch (cause) {
    tell('error', `The lot was not saved. ${describeFileFailure(cause)}`);
    return false;
  }
}

/** A lot names its sweeps from its own folder, so a move has to rewrite it. */
async function keepPaths(event: FileWillRenameEvent, server: Server): Promise<WorkspaceEdit> {
  const edit = new WorkspaceEdit();
  for (const { oldUri, newUri } of event.files.filter((each) => isLotFile(each.oldUri.path))) {
    const document = await workspace.openTextDocument(oldUri);
    const lot = await server.request('ecd/readLot', { uri: oldUri.toString(), text: plainText(document) });
    if ('error' in lot) continue;
    const moved = await textOf(withUris(lot, renamedBy(event)), newUri, server);
    if (moved !== (await textOf(lot, oldUri, server))) edit.replace(oldUri, wholeOf(document), moved);
  }
  return edit;
}

function connect(document: TextDocument, panel: WebviewPanel, context: PanelContext): void {
  /** The text that the view's own last edit gave, which it need not read back. */
  let written: string | undefined;
  let editing = Promise.resolve();
  /** The editor opens a moved lot anew, and this view must not write to where it was. */
  let isMoved = false;
  const { server, memory } = context;
  const stated = new StatedTables(memory);

  async function write(setup: Setup): Promise<void> {
    const lot = lotOf(setup, stated);
    stated.load(lot);
    const text = await textOf(lot, document.uri, server);
    if (isMoved || text === plainText(document)) return;
    written = text;
    const edit = new WorkspaceEdit();
    edit.replace(document.uri, wholeOf(document), text);
    if (!(await workspace.applyEdit(edit))) throw new Error('It cannot be edited.');
  }

  async function read(): Promise<void> {
    const text = plainText(document);
    if (text === written) return;
    written = undefined;
    const lot = await server
      .request('ecd/readLot', { uri: document.uri.toString(), text })
      .catch((cause: unknown) => ({ error: messageOf(cause) }));
    if (text !== plainText(document)) return;
    if (!('error' in lot)) stated.load(lot);
    view.load(
      'error' in lot
        ? {
            error: `${fileName(document.uri)}: ${lot.error} To mend it, run "View: Reopen Editor with Text Editor".`,
          }
        : setupOf(lot),
    );
  }

  // Before the view's own listener, which then writes the new names.
  const renames = workspace.onDidRenameFiles((event) => {
    isMoved ||= renamedBy(event)(document.uri.toString()) !== document.uri.toString();
    stated.rename(renamedBy(event));
  });
  const view = new MeasurementPanel(panel, { kind: 'lot', uris: [] }, context, {
    name: fileName(document.uri),
    tables: stated,
    keep(setup) {
      editing = editing
        .then(() => write(setup))
        .catch((cause: unknown) =>
          tell('error', `The change is not in ${fileName(document.uri)}. ${messageOf(cause)}`),
        );
    },
  });
  const listeners = Disposable.from(
    workspace.onDidChangeTextDocument(
      (event) => event.document === document && event.contentChanges.length > 0 && read(),
    ),
    server.onDidStart(read),
    renames,
    memory.onDidChange((uri, before) => stated.follow(uri, before) && view.choose({})),
  );
  panel.onDidDispose(() => listeners.dispose());
  void read();
}

function wholeOf({ lineCount }: TextDocument): Range {
  return new Range(0, 0, lineCount, 0);
}

async function textOf(lot: SavedLot, target: Uri, server: Server): Promise<string> {
  const answer = await server.request('ecd/writeLot', { uri: target.toString(), lot });
  if ('error' in answer) throw new Error(answer.error);
  return answer.text;
}

function plainText(document: TextDocument): string {
  return document.getText().replaceAll('\r\n', '\n');
}
