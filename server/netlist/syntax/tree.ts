import type { Literal } from '../../units/literal';
import type { Diagnostic, Span } from '../diagnostic';
import type { Name, Text } from '../names';

/** One entry for each line of the text, broken or not. Only white space is left out. */
export interface SyntaxTree {
  lines: Line[];
}

export interface Line {
  text: string;
  statement: Statement | null;
  /** From the `*` or `;` to the end of the line. */
  comment: Span | null;
}

/** The grammar knows only a head and its arguments. What they mean is up to ../statements. */
export interface Statement {
  head: Argument;
  arguments: Argument[];
  span: Span;
}

export type Argument = Atom | Assignment | Stray;
export type Atom = Word | Quoted | Braced;

/** A name, keyword, node or value; also the whole text of a `.title`. */
export interface Word extends Name {
  kind: 'word';
}

interface Quoted extends Text {
  kind: 'quoted';
  isClosed: boolean;
}

export interface Braced {
  kind: 'braced';
  expression: Expression;
  /** Why the expression is broken. */
  problem: Diagnostic | null;
  span: Span;
}

/** `at=coils` or `gap = 10mm`. */
export interface Assignment {
  kind: 'assignment';
  name: Word;
  value: Atom | null;
  span: Span;
}

/** A `=` or `}` that belongs to nothing. */
interface Stray extends Text {
  kind: 'stray';
}

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression = NumberLiteral | Reference | Call | Unary | Operation | Broken;

export interface NumberLiteral extends Text {
  kind: 'number';
  literal: Literal;
}

export interface Reference extends Name {
  kind: 'reference';
}

export interface Call {
  kind: 'call';
  name: Name;
  arguments: Expression[];
  span: Span;
}

interface Unary {
  /** A group is parentheses, braces or a leading `+`. */
  kind: 'group' | 'negation';
  operand: Expression;
  span: Span;
}

export interface Operation {
  kind: 'operation';
  operator: Operator;
  left: Expression;
  right: Expression;
  span: Span;
}

/** A value whose error is reported already. */
interface Broken {
  kind: 'broken';
  span: Span;
}

/** The arguments that are not `name=value`. */
export function positionals(statement: Statement): Argument[] {
  return statement.arguments.filter(({ kind }) => kind !== 'assignment');
}

export function joinSpans(first: Span, last: Span): Span {
  return { line: first.line, start: first.start, end: last.end };
}

/** The expression and all its parts, from left to right. */
export function partsOf(expression: Expression, parts: Expression[] = []): Expression[] {
  parts.push(expression);
  for (const operand of operandsOf(expression)) partsOf(operand, parts);
  return parts;
}

export function operandsOf(expression: Expression): Expression[] {
  if (expression.kind === 'operation') return [expression.left, expression.right];
  if (expression.kind === 'call') return expression.arguments;
  return 'operand' in expression ? [expression.operand] : [];
}
