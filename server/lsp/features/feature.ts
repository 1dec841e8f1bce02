import type { TextDocument } from 'vscode-languageserver-textdocument';
import type {
  ClientCapabilities,
  Connection,
  Range,
  TextDocuments,
  TextEdit,
} from 'vscode-languageserver/node';
import type { Files } from '../../jobs/files';
import type { Lines } from '../../language/lines';
import type { Edit, Span } from '../../netlist/diagnostic';
import { SIZE_LIMITS } from '../../netlist/sizeLimits';
import type { WorkerPool } from '../../node/workerPool';
import { compileNetlist, type CompiledNetlist } from '../../simulation/model';

/** What each group of requests is given. It sets its handlers, and returns what the server announces for it. */
export interface Server {
  connection: Connection;
  documents: TextDocuments<TextDocument>;
  pool: WorkerPool;
  /** Whatever the editor does not announce beyond the protocol's minimum, it is not sent. */
  client: ClientCapabilities;
  files: Files;
}

const compiled = new WeakMap<TextDocument, { version: number; netlist: CompiledNetlist }>();

/** Each version is compiled once, however many features ask. */
export function netlistOf(document: TextDocument): CompiledNetlist {
  const cached = compiled.get(document);
  if (cached?.version === document.version) return cached.netlist;
  const netlist = compileNetlist(document.getText());
  compiled.set(document, { version: document.version, netlist });
  return netlist;
}

/** Null for a document that is not open, or too long to be parsed: its empty tree would mislead a feature. */
export function parsedNetlist(document: TextDocument | undefined): CompiledNetlist | null {
  return document && document.getText().length <= SIZE_LIMITS.characters ? netlistOf(document) : null;
}

export function toRange({ line, start, end }: Span): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}

export function toTextEdit({ span, text }: Edit): TextEdit {
  return { range: toRange(span), newText: text };
}

/** A selection of whole lines ends at the start of the next. */
export function linesOf({ start, end }: Range): Lines {
  return { first: start.line, last: end.character === 0 && end.line > start.line ? end.line - 1 : end.line };
}
