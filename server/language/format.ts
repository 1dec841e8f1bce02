/**
 * Changes only the space between the parts of a statement. A line with a syntax error stays as it is, since
 * its spacing may be what is wrong with it, as in `4.4 uH`.
 */
import type { CompiledNetlist } from '../simulation/model';
import type { Edit } from '../netlist/diagnostic';
import { lexer } from '../netlist/syntax/tokens';
import type { Argument, Line } from '../netlist/syntax/tree';
import { shapeOf } from './shapes';
import { linesInUse } from './lines';

interface Row {
  line: number;
  text: string;
  /** The rows of one group in one paragraph share their columns. */
  group: 'element' | 'parameter' | 'other';
  /** The last one takes the rest of the statement. */
  cells: string[];
  comment: string;
}

const COMMENT_GAP = 2;

export function formatNetlist(netlist: CompiledNetlist): Edit[] {
  const broken = new Set(
    netlist.diagnostics.filter(({ code }) => code === 'syntax').map(({ span }) => span.line),
  );
  const paragraphs: Row[][] = [[]];
  linesInUse(netlist).forEach((line, index) => {
    if (!line.statement && !line.comment) paragraphs.push([]);
    const row = broken.has(index) ? null : rowOf(netlist, line);
    if (row) paragraphs[paragraphs.length - 1].push(row);
  });
  return paragraphs.flatMap(align);
}

function align(rows: Row[]): Edit[] {
  const widths: Record<Row['group'], number[]> = { element: [], parameter: [], other: [] };
  for (const { group, cells } of rows) {
    cells.slice(0, -1).forEach(({ length }, column) => {
      widths[group][column] = Math.max(widths[group][column] ?? 0, length);
    });
  }
  const statements = rows.map(({ group, cells }) =>
    cells
      .map((cell, column) => (column < cells.length - 1 ? cell.padEnd(widths[group][column]) : cell))
      .join(' '),
  );
  const widest = rows.reduce(
    (most, { comment }, index) => Math.max(most, comment ? statements[index].length : 0),
    0,
  );
  return rows.flatMap(({ line, text, comment }, index) => {
    const formatted = comment ? statements[index].padEnd(widest + COMMENT_GAP) + comment : statements[index];
    return formatted === text ? [] : [{ span: { line, start: 0, end: text.length }, text: formatted }];
  });
}

function rowOf({ draft }: CompiledNetlist, { text, statement, comment }: Line): Row | null {
  const shape = statement && shapeOf(statement, draft);
  if (!shape) return null;
  const equals = shape.kind === 'parameter' ? ' = ' : '=';
  const print = (argument: Argument): string =>
    argument.kind === 'assignment' && argument.value
      ? argument.name.text + equals + print(argument.value)
      : text.slice(argument.span.start, argument.span.end);
  const parts = [statement.head, ...statement.arguments].map(print);
  if (tokensOf(parts.join(' ')) !== tokensOf(text)) return null;

  const row = { line: statement.span.line, text, comment: comment ? text.slice(comment.start) : '' };
  const [first] = statement.arguments;
  if (shape.kind === 'parameter' && first?.kind === 'assignment' && first.value) {
    const rest = ['=', print(first.value), ...parts.slice(2)].join(' ');
    return { ...row, group: 'parameter', cells: [parts[0], first.name.text, rest] };
  }
  if (shape.kind !== 'element') return { ...row, group: 'other', cells: [parts.join(' ')] };
  // With one name fewer, a placed capacitor still has its value in the column of values.
  if (shape.head === 'placed' && parts.length > 2) parts.splice(2, 0, '');
  const cells = parts.length > 4 ? [...parts.slice(0, 3), parts.slice(3).join(' ')] : parts;
  return { ...row, group: 'element', cells };
}

/** A space can change how a line is read: `.title"x"` is no title until it has one. */
function tokensOf(text: string): string {
  return lexer
    .tokenize(text)
    .tokens.map(({ tokenType, image }) => `${tokenType.name} ${image}`)
    .join('\n');
}
