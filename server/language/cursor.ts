/** What the cursor stands in: the question behind completion and signature help. */
import type { Span } from '../netlist/diagnostic';
import type { Slot } from '../netlist/statements/slots';
import {
  positionals,
  type Argument,
  type Assignment,
  type Braced,
  type Statement,
} from '../netlist/syntax/tree';
import type { CompiledNetlist } from '../simulation/model';
import { linesInUse, touches, type Position } from './lines';
import { ANY_VALUE, optionSlot, shapeOf, type Shape } from './shapes';

export interface Cursor {
  position: Position;
  /** The text of the line. */
  text: string;
  /** The argument or option value under the cursor, or an empty span between them. */
  span: Span;
  argument: Argument | null;
  statement: Statement | null;
  /** Null on the first word of a line. */
  shape: Shape | null;
  /** Null where only an option may stand. */
  slot: Slot | null;
  /** Counts the arguments that are not options, or names the option. */
  place: number | string;
}

export interface OpenCall {
  key: string;
  /** Of the argument that is being written. */
  index: number;
}

/** Null in a comment, below `.end`, and wherever else nothing can be written. */
export function cursorAt(netlist: CompiledNetlist, position: Position): Cursor | null {
  const { line, character } = position;
  const found = linesInUse(netlist).at(line);
  if (!found) return null;
  const { text, statement, comment } = found;
  if (comment && (character > comment.start || text[comment.start] === '*')) return null;
  const gap = { line, start: character, end: character };
  const cursor = { position, text, statement, span: gap, argument: null, shape: null, slot: null, place: 0 };
  if (!statement) return cursor;
  const { head } = statement;
  if (character <= head.span.end) {
    const isInWord = head.kind === 'word' && touches(head.span, position);
    return isInWord ? { ...cursor, span: head.span, argument: head } : null;
  }

  const shape = shapeOf(statement, netlist.draft);
  if (!shape) return null;
  const holds = (argument: Argument): boolean => holdsCursor(argument, text, character);
  const within = (argument: Argument | null, slot: Slot | null, place: Cursor['place']): Cursor | null => {
    if (argument && hasEnded(argument, text, character)) return null;
    return { ...cursor, shape, slot, place, argument, span: argument?.span ?? gap };
  };
  const current = statement.arguments.findLast(holds);
  if (current?.kind === 'assignment') {
    const { name, value } = current;
    if (!isAfterEquals(current, text, character)) return within(name, null, name.key);
    return within(value && holds(value) ? value : null, optionSlot(shape, name.key) ?? null, name.key);
  }
  const index = positionals(statement).filter(
    (each) => each !== current && each.span.start < character,
  ).length;
  const slot = shape.slots.at(index) ?? shape.rest ?? (current?.kind === 'braced' ? ANY_VALUE : null);
  return within(current ?? null, slot, index);
}

/** The innermost function call whose parenthesis is open at the cursor. */
export function openCall({ text, position, argument }: Cursor): OpenCall | null {
  if (argument?.kind !== 'braced') return null;
  const open: OpenCall[] = [];
  const before = text.slice(argument.span.start, position.character);
  for (const [mark, name] of before.matchAll(/([\p{L}\d_]+)\s*\(|[\p{L}\d_]+|[(),]/gu)) {
    const innermost = open.at(-1);
    if (mark.endsWith('(')) open.push({ key: name?.toLowerCase() ?? '', index: 0 });
    else if (mark === ')') open.pop();
    else if (mark === ',' && innermost) innermost.index++;
  }
  return open.findLast(({ key }) => key !== '') ?? null;
}

/** An open brace and an option without its value reach over the space behind them. */
function holdsCursor(argument: Argument, text: string, character: number): boolean {
  const { start, end } = argument.span;
  if (character < start) return false;
  if (character <= end) return true;
  if (argument.kind !== 'assignment') return argument.kind === 'braced' && !isClosed(argument, text);
  const { value } = argument;
  return value ? holdsCursor(value, text, character) : text.slice(end, character).trim() === '';
}

/** Whether the cursor is outside the braces or quotes that it touches. */
function hasEnded(argument: Argument, text: string, character: number): boolean {
  if (argument.kind === 'word') return false;
  if (character === argument.span.start) return true;
  if (character < argument.span.end) return false;
  if (argument.kind === 'braced') return isClosed(argument, text);
  return argument.kind !== 'quoted' || argument.isClosed;
}

function isClosed({ span }: Braced, text: string): boolean {
  return text[span.end - 1] === '}';
}

function isAfterEquals({ name }: Assignment, text: string, character: number): boolean {
  return character > text.indexOf('=', name.span.end);
}
