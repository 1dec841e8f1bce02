import type { Span } from '../netlist/diagnostic';

/** Both count from 0, in UTF-16 code units. */
export interface Position {
  line: number;
  character: number;
}

/** Also at either end, since a cursor stands between characters. */
export function touches(span: Span, { line, character }: Position): boolean {
  return span.line === line && span.start <= character && character <= span.end;
}
