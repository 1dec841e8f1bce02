/** A lot as a document. Its view edits the text, so saving, Undo and source control work as for any file. */
import {
  commands,
  Disposable,
  Range,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
  type TextDocument,
  type WebviewPanel,
} from 'vscode';
import type { SavedLot } from '../../../server/protocol';
import { messageOf } from '../../messageOf';
import type { Setup } from '../../webview/measurement/messages';
import { describeFileFailure, tell } from '../notifications';
import { fileName } from '../openDocuments';
import { folderBeside, refuseInstalled } from '../userFolder';
import { MeasurementPanel, type PanelContext } from './measurementPanel';

const LOT_EDITOR = 'ecd.lot';
const ENDING = 'ecdlot';

export function registerLotEditor(context: PanelContext): Disposable {
  return window.registerCustomEditorProvider(LOT_EDITOR, {
    resolveCustomTextEditor: (document, panel) => connect(document, panel, context),
  });
}

/** Asks for a name, and opens the file in place of the comparison. Returns whether that was done. */
export async function saveLot(setup: Setup, context: PanelContext): Promise<boolean> {
  const defaultUri = Uri.joinPath(folderBeside(Uri.parse(setup.uris[0]), context.extension), `lot.${ENDING}`);
  const chosen = await window.showSaveDialog({
    title: 'Save Lot',
    defaultUri,
    filters: { 'ECD lot': [ENDING] },
  });
  if (!chosen) return false;
  try {
    // The dialog has asked about replacing only the name that was typed, which may be that of a measurement.
    if (!chosen.path.toLowerCase().endsWith(`.${ENDING}`))
      throw new Error(`Its name must end in .${ENDING}.`);
    refuseInstalled(chosen, context.extension);
    await workspace.fs.writeFile(chosen, new TextEncoder().encode(await textOf(setup, chosen, context)));
    await commands.executeCommand('vscode.openWith', chosen, LOT_EDITOR, { preview: false });
    return true;
  } catch (cause) {
    tell('error', `The lot was not saved. ${describeFileFailure(cause)}`);
    return false;
  }
}

function connect(document: TextDocument, panel: WebviewPanel, context: PanelContext): void {
  /** The text that the view's own last edit gave, which it need not read back. */
  let written: string | undefined;
  let editing = Promise.resolve();

  async function write(setup: Setup): Promise<void> {
    const text = await textOf(setup, document.uri, context);
    if (text === plainText(document)) return;
    written = text;
    const edit = new WorkspaceEdit();
    edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), text);
    if (!(await workspace.applyEdit(edit))) throw new Error('It cannot be edited.');
  }

  async function read(): Promise<void> {
    const text = plainText(document);
    if (text === written) return;
    written = undefined;
    const lot = await context.server
      .request('ecd/readLot', { uri: document.uri.toString(), text })
      .catch((cause: unknown) => ({ error: messageOf(cause) }));
    if (text !== plainText(document)) return;
    view.load(
      'error' in lot
        ? {
            error: `${fileName(document.uri)}: ${lot.error} To mend it, run "View: Reopen Editor with Text Editor".`,
          }
        : setupOf(lot, context),
    );
  }

  const view = new MeasurementPanel(panel, { kind: 'lot', uris: [] }, context, {
    name: fileName(document.uri),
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
    context.server.onDidStart(read),
  );
  panel.onDidDispose(() => listeners.dispose());
  void read();
}

function plainText(document: TextDocument): string {
  return document.getText().replaceAll('\r\n', '\n');
}

async function textOf(setup: Setup, target: Uri, { server, memory }: PanelContext): Promise<string> {
  const { uris, reference, band, connection, cable, knownReader, limits = [], baseline, notes } = setup;
  const sourceOf = (uri: string): SavedLot['sources'][number] => ({
    uri,
    columns: memory.of(uri).columns,
    partnerUri: memory.of(uri).partner,
  });
  const lot: SavedLot = {
    sources: uris.map(sourceOf),
    reference: reference && { ...(reference.uri && sourceOf(reference.uri)), sweep: reference.sweep },
    baseline: uris.find((uri) => uri === baseline),
    ...{ band, connection, cable, knownReader, limits, notes },
  };
  const answer = await server.request('ecd/writeLot', { uri: target.toString(), lot });
  if ('error' in answer) throw new Error(answer.error);
  return answer.text;
}

function setupOf({ sources, reference, baseline, ...rest }: SavedLot, { memory }: PanelContext): Setup {
  // The server writes a URI in another way than the editor, and choices are remembered under the editor's.
  const normal = (uri: string): string => Uri.parse(uri).toString();
  for (const { uri, columns, partnerUri } of [...sources, reference ?? {}]) {
    if (uri && (columns ?? partnerUri))
      memory.keep(normal(uri), {
        ...memory.of(normal(uri)),
        columns,
        partner: partnerUri && normal(partnerUri),
      });
  }
  return {
    ...rest,
    kind: 'lot',
    uris: sources.map(({ uri }) => normal(uri)),
    reference: reference && { uri: reference.uri && normal(reference.uri), sweep: reference.sweep },
    baseline: baseline && normal(baseline),
  };
}
