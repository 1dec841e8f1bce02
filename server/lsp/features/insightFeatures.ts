import {
  CodeActionKind,
  MarkupKind,
  type CodeAction,
  type CodeActionParams,
  type Diagnostic,
} from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { inlayHintsOf } from '../../language/inlayHints';
import { pastedDeckOf, type PastedDeck } from '../../language/pastedDeck';
import { diagnosticFixes, hasSimulatedFixes, isTunable, type QuickFix } from '../../language/quickFixes';
import type { Feature } from './feature';
import { IS_IN_EXTENSION } from '../host';
import { linesOf, toRange, toTextEdit } from './ranges';
import { runJob } from '../requests';

/** Hovers, inlay hints, code lenses and quick fixes. Whatever simulates runs in the pool. */
export const insightFeatures: Feature = {
  capabilities: {
    hoverProvider: true,
    inlayHintProvider: true,
    codeLensProvider: {},
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  },
  register(connection, netlists, pool) {
    const { documents } = netlists;

    connection.onHover(async ({ textDocument, position }, token) => {
      const text = documents.get(textDocument.uri)?.getText();
      const hover = text ? await runJob(pool, 'hover', { text, position }, token) : null;
      return (
        hover && {
          range: toRange(hover.span),
          contents: { kind: MarkupKind.Markdown, value: hover.markdown },
        }
      );
    });
    connection.languages.inlayHint.on(({ textDocument, range: { start, end } }) => {
      const netlist = netlists.get(textDocument.uri);
      return (netlist ? inlayHintsOf(netlist) : [])
        .filter(({ position }) => start.line <= position.line && position.line <= end.line)
        .map((hint) => ({ ...hint, paddingLeft: true }));
    });
    connection.onCodeLens(async ({ textDocument: { uri } }, token) => {
      const text = documents.get(uri)?.getText();
      const lenses = text ? await runJob(pool, 'codeLenses', { text }, token) : [];
      return lenses.map(({ span, title }) => ({
        range: toRange(span),
        command: { title, command: 'ecd.openPreview', arguments: [uri] },
      }));
    });
    connection.onCodeAction(async (params, token) => {
      const document = documents.get(params.textDocument.uri);
      if (!document || params.context.only?.includes(CodeActionKind.QuickFix) === false) return [];
      const netlist = netlists.of(document);
      const deck = pastedDeckOf(netlist);
      const conversions = deck ? [convertAction(deck, document, params)] : [];
      // The fixes of single lines would read the deck's suffixes in another way than SPICE.
      if (deck?.netlist) return conversions;
      const lines = linesOf(params.range);
      const fixes = diagnosticFixes(netlist, lines);
      if (hasSimulatedFixes(netlist, lines)) {
        fixes.push(...(await runJob(pool, 'simulatedFixes', { text: document.getText(), lines }, token)));
      }
      const asksFrequency = IS_IN_EXTENSION && isTunable(netlist, lines);
      return [
        ...conversions,
        ...fixes.map((fix) => toAction(fix, params)),
        ...(asksFrequency ? [TUNE_TO_ANY] : []),
      ];
    });
  },
};

const TUNE_TO_ANY: CodeAction = {
  title: 'Tune to another frequency…',
  kind: CodeActionKind.QuickFix,
  command: { title: 'Tune Coil or Capacitor…', command: 'ecd.tuneCapacitor' },
};

function toAction(
  { title, edits, mends }: QuickFix,
  { textDocument, context }: CodeActionParams,
): CodeAction {
  const kind = CodeActionKind.QuickFix;
  if (edits.length === 0) return { title, kind, disabled: { reason: title } };
  const isMended = ({ code, range: { start } }: Diagnostic): boolean =>
    code === mends?.code && start.line === mends?.span.line && start.character === mends.span.start;
  const changes = { [textDocument.uri]: edits.map(toTextEdit) };
  return { title, kind, diagnostics: context.diagnostics.filter(isMended), edit: { changes } };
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
