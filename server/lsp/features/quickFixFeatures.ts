import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type Diagnostic,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { pastedDeckOf, type PastedDeck } from '../../language/pastedDeck';
import { diagnosticFixes, hasSimulatedFixes, isTunable, type QuickFix } from '../../language/quickFixes';
import { hasCommand } from '../client';
import { linesOf, netlistOf, toTextEdit, type Server } from './feature';
import { runJob } from '../requests';

/** The server's own command, through which a client without action literals gets a fix's edit. */
const APPLY_EDIT = 'ecd.applyQuickFix';
const TUNE = { title: 'Tune Coil or Capacitor…', command: 'ecd.tuneCapacitor' };
const TUNE_TO_ANY: CodeAction = {
  title: 'Tune to another frequency…',
  kind: CodeActionKind.QuickFix,
  command: TUNE,
};

export function quickFixFeatures({ connection, documents, pool, client }: Server): ServerCapabilities {
  const takes = client.textDocument?.codeAction;

  async function actionsFor(
    document: TextDocument,
    params: CodeActionParams,
    token: CancellationToken,
  ): Promise<CodeAction[]> {
    const netlist = netlistOf(document);
    const deck = pastedDeckOf(netlist);
    const conversions = deck ? [convertAction(deck, document, params)] : [];
    // The fixes of single lines would read the deck's suffixes in another way than SPICE.
    if (deck?.netlist) return conversions;
    const lines = linesOf(params.range);
    const fixes = diagnosticFixes(netlist, lines);
    if (hasSimulatedFixes(netlist, lines)) {
      fixes.push(...(await runJob(pool, 'simulatedFixes', { text: document.getText(), lines }, token)));
    }
    const asksFrequency = hasCommand(client, TUNE.command) && isTunable(netlist, lines);
    return [
      ...conversions,
      ...fixes.map((fix) => toAction(fix, params)),
      ...(asksFrequency ? [TUNE_TO_ANY] : []),
    ];
  }

  connection.onCodeAction(async (params, token) => {
    const document = documents.get(params.textDocument.uri);
    if (!document || params.context.only?.includes(CodeActionKind.QuickFix) === false) return [];
    const { uri, version } = document;
    const actions = await actionsFor(document, params, token);
    if (takes?.codeActionLiteralSupport) {
      return actions
        .filter(({ disabled }) => takes.disabledSupport || !disabled)
        .map((action) => (takes.isPreferredSupport ? action : { ...action, isPreferred: undefined }));
    }
    return actions.flatMap(({ title, edit, command }): Command[] => {
      if (command) return [{ ...command, title }];
      return edit && client.workspace?.applyEdit
        ? [{ title, command: APPLY_EDIT, arguments: [uri, version, edit] }]
        : [];
    });
  });
  connection.onExecuteCommand(async ({ command, arguments: [uri, version, edit] = [] }) => {
    if (command !== APPLY_EDIT || !edit) {
      throw new ResponseError(LSPErrorCodes.RequestFailed, `"${command}" is no quick fix of this server.`);
    }
    if (documents.get(uri)?.version !== version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The netlist has changed since this quick fix.');
    }
    await connection.workspace.applyEdit({ edit });
  });
  if (takes?.codeActionLiteralSupport)
    return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } };
  return client.workspace?.applyEdit
    ? { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } }
    : {};
}

function toAction(
  { title, edits, resolves }: QuickFix,
  { textDocument, context }: CodeActionParams,
): CodeAction {
  const kind = CodeActionKind.QuickFix;
  if (edits.length === 0) return { title, kind, disabled: { reason: title } };
  const isResolved = ({ code, range: { start } }: Diagnostic): boolean =>
    code === resolves?.code && start.line === resolves?.span.line && start.character === resolves.span.start;
  const changes = { [textDocument.uri]: edits.map(toTextEdit) };
  return { title, kind, diagnostics: context.diagnostics.filter(isResolved), edit: { changes } };
}

function convertAction(
  { netlist, diagnostic }: PastedDeck,
  document: TextDocument,
  { context }: CodeActionParams,
): CodeAction {
  const action = {
    title: 'Convert this SPICE deck to a netlist',
    kind: CodeActionKind.QuickFix,
    diagnostics: context.diagnostics,
  };
  if (netlist === null) return { ...action, disabled: { reason: diagnostic.message } };
  const text = document.getText();
  const range = { start: document.positionAt(0), end: document.positionAt(text.length) };
  const newText = text.includes('\r\n') ? netlist.replaceAll('\n', '\r\n') : netlist;
  return { ...action, isPreferred: true, edit: { changes: { [document.uri]: [{ range, newText }] } } };
}
