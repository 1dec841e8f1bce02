import { readLiteral } from '../../units/literal';
import { error, type Diagnostic } from '../diagnostic';
import { doubtError, replacement } from '../fixes';
import { detachedSuffix } from '../syntax/splitValues';
import { joinSpans, type Argument, type Expression, type Word } from '../syntax/tree';

export interface StatementContext {
  /** The text of the statement's line. */
  text: string;
  /** The keys of all elements and parameters, also of those further down. */
  declared: ReadonlySet<string>;
  diagnostics: Diagnostic[];
}

/** The argument that stands `offset` places after the one being read. */
type Following = (offset: number) => Argument | undefined;

/** The value that an argument holds, or what is wrong with it. Null if it is nothing like a value. */
export function readValue(
  argument: Argument,
  following: Following,
  context: StatementContext,
): Expression | Diagnostic | null {
  if (argument.kind === 'braced') return argument.problem ?? argument.expression;
  if (argument.kind !== 'word') return null;
  const next = following(1);
  const problem =
    (next?.kind === 'word' && detachedSuffix(argument, next)) || missingBraces(argument, following, context);
  if (problem) return problem;
  const { text, span } = argument;
  const literal = readLiteral(text);
  if (literal.kind === 'malformed') return doubtError('syntax', span, literal);
  return { kind: 'number', text, literal, span };
}

/** Whether its writer seems to have meant the argument as a value, rightly written or not. */
export function looksLikeValue(argument: Argument | undefined, { declared }: StatementContext): boolean {
  if (argument?.kind !== 'word') return argument?.kind === 'braced';
  return declared.has(argument.key) || /^[-+−]?[\d.]|\(/.test(argument.key);
}

/** For `gap`, `2*gap`, `2 * gap` and `min(a, b)` where a value belongs. */
function missingBraces(word: Word, following: Following, context: StatementContext): Diagnostic | null {
  const wordAt = (offset: number): Word | undefined => {
    const argument = following(offset);
    return argument?.kind === 'word' ? argument : undefined;
  };
  let last = word;
  let depth = openParentheses(word);
  for (let offset = 1, next = wordAt(1); next; next = wordAt(++offset)) {
    const joinsOperands =
      isOperator(next) && wordAt(offset + 1) && looksLikeValue(wordAt(offset + 1), context);
    if (depth <= 0 && !joinsOperands && (last === word || !isOperator(last))) break;
    depth += openParentheses(next);
    last = next;
  }
  const isName = last === word && context.declared.has(word.key.replace(/^[-+]/, ''));
  const isFormula = /[\w)][-+*/^][\w(.]|\w\(/.test(word.text) && readLiteral(word.text).kind === 'malformed';
  if (last === word && !isName && !isFormula) return null;

  const span = joinSpans(word.span, last.span);
  const braced = `{${context.text.slice(span.start, span.end)}}`;
  const message = `${isName ? 'A name' : 'An expression'} as a value needs braces: write ${braced}`;
  return error('syntax', span, message, [replacement(span, braced)]);
}

function isOperator({ text }: Word): boolean {
  return /^[-+*/^]$/.test(text);
}

function openParentheses({ text }: Word): number {
  return text.split('(').length - text.split(')').length;
}
