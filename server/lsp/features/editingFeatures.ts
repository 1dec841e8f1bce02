import {
  DocumentHighlightKind,
  FoldingRangeKind,
  LSPErrorCodes,
  ResponseError,
  SemanticTokensBuilder,
  SymbolKind,
  type DocumentSymbol,
  type ServerCapabilities,
  type SymbolInformation,
  type TextDocumentIdentifier,
} from 'vscode-languageserver/node';
import { foldsOf } from '../../language/folding';
import { formatNetlist } from '../../language/format';
import { includesLine } from '../../language/lines';
import { definitionAt, referencesAt } from '../../language/symbols';
import { outlineOf, type OutlineEntry } from '../../language/outline';
import { prepareRename, rename, type Refusal } from '../../language/rename';
import { semanticTokensOf } from '../../language/semanticTokens';
import type { CompiledNetlist } from '../../simulation/model';
import { linesOf, parsedNetlist, toRange, toTextEdit, type Server } from './feature';

const SYMBOL_KINDS: Record<OutlineEntry['kind'], SymbolKind> = {
  section: SymbolKind.Namespace,
  element: SymbolKind.Field,
  parameter: SymbolKind.Constant,
  directive: SymbolKind.Property,
};

/** Standard types, which every theme colours as it does the grammar's scopes for the same names. */
const LEGEND = { tokenTypes: ['type', 'variable'], tokenModifiers: ['declaration', 'readonly'] };
const [TYPE, VARIABLE] = [0, 1];
const [DECLARATION, READONLY] = [1, 2];

/** Navigation, rename, outline, folding, colours and formatting. */
export function editingFeatures({ connection, documents, client }: Server): ServerCapabilities {
  const isNested = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  const withNetlist =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (netlist: CompiledNetlist, params: Params) => Result,
    ) =>
    (params: Params): Result | null => {
      const netlist = parsedNetlist(documents.get(params.textDocument.uri));
      return netlist && answer(netlist, params);
    };

  connection.onDefinition(
    withNetlist((netlist, { textDocument: { uri }, position }) => {
      const span = definitionAt(netlist, position);
      return span && { uri, range: toRange(span) };
    }),
  );
  connection.onReferences(
    withNetlist((netlist, { textDocument: { uri }, position, context }) =>
      referencesAt(netlist, position)
        .filter(({ isDeclaration }) => context.includeDeclaration || !isDeclaration)
        .map(({ span }) => ({ uri, range: toRange(span) })),
    ),
  );
  connection.onDocumentHighlight(
    withNetlist((netlist, { position }) =>
      referencesAt(netlist, position).map(({ span, isDeclaration }) => ({
        range: toRange(span),
        kind: isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
  connection.onPrepareRename(
    withNetlist((netlist, { position }) => {
      const { span, text } = unlessRefused(prepareRename(netlist, position));
      return { range: toRange(span), placeholder: text };
    }),
  );
  connection.onRenameRequest(
    withNetlist((netlist, { textDocument: { uri }, position, newName }) => ({
      changes: { [uri]: unlessRefused(rename(netlist, position, newName)).map(toTextEdit) },
    })),
  );
  connection.onDocumentSymbol(
    withNetlist((netlist, { textDocument: { uri } }) =>
      isNested ? outlineOf(netlist).map(toSymbol) : toFlatSymbols(outlineOf(netlist), uri),
    ),
  );
  connection.onFoldingRanges(
    withNetlist((netlist) =>
      foldsOf(netlist).map(({ first, last, isComment }) => ({
        startLine: first,
        endLine: last,
        kind: isComment ? FoldingRangeKind.Comment : FoldingRangeKind.Region,
      })),
    ),
  );
  connection.languages.semanticTokens.on(({ textDocument }) => {
    const netlist = parsedNetlist(documents.get(textDocument.uri));
    const builder = new SemanticTokensBuilder();
    for (const { span, kind, isDeclaration } of netlist ? semanticTokensOf(netlist) : []) {
      const modifiers = (isDeclaration ? DECLARATION : 0) | (kind === 'parameter' ? READONLY : 0);
      const type = kind === 'element' ? TYPE : VARIABLE;
      builder.push(span.line, span.start, span.end - span.start, type, modifiers);
    }
    return builder.build();
  });
  connection.onDocumentFormatting(withNetlist((netlist) => formatNetlist(netlist).map(toTextEdit)));
  connection.onDocumentRangeFormatting(
    withNetlist((netlist, { range }) =>
      formatNetlist(netlist)
        .filter(({ span }) => includesLine(linesOf(range), span.line))
        .map(toTextEdit),
    ),
  );
  return {
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true },
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
  };
}

function unlessRefused<Result extends object>(result: Result | Refusal): Result {
  if ('refusal' in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refusal);
  return result;
}

function toFlatSymbols(entries: OutlineEntry[], uri: string, containerName?: string): SymbolInformation[] {
  return entries.flatMap(({ name, kind, start, end, children }) => [
    { name, kind: SYMBOL_KINDS[kind], location: { uri, range: { start, end } }, containerName },
    ...toFlatSymbols(children, uri, name),
  ]);
}

function toSymbol({ name, detail, kind, span, start, end, children }: OutlineEntry): DocumentSymbol {
  return {
    name,
    detail,
    kind: SYMBOL_KINDS[kind],
    range: { start, end },
    selectionRange: toRange(span),
    children: children.map(toSymbol),
  };
}
