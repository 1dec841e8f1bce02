import type { Range, TextEdit } from 'vscode-languageserver/node';
import type { Lines } from '../../language/quickFixes';
import type { Edit, Span } from '../../netlist/diagnostic';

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
