import type { Range } from 'vscode-languageserver/node';
import type { Span } from '../../netlist/diagnostic';

export function toRange({ line, start, end }: Span): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}
