import type { Connection, Range, TextEdit } from 'vscode-languageserver/node';
import type { Files } from '../../jobs/files';
import type { Lines } from '../../language/lines';
import type { Edit, Span } from '../../netlist/diagnostic';
import type { Client } from '../client';
import type { Netlists } from '../netlists';
import type { WorkerPool } from '../../node/workerPool';

/** What each group of requests is given. It sets its handlers, and returns what the server announces for it. */
export interface Server {
  connection: Connection;
  netlists: Netlists;
  pool: WorkerPool;
  client: Client;
  files: Files;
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
