import type { IToken } from 'chevrotain';
import { error, type Diagnostic, type Span } from '../diagnostic';
import { formatCount, SIZE_LIMITS } from '../sizeLimits';
import { parseExpression } from './expressionParser';
import { decimalComma, detachedSuffix } from './splitValues';
import * as tokens from './tokens';
import { joinSpans, type Braced, type Expression } from './tree';

/** Turns `{…}` into an expression, or into a broken one with the reason. */
export function parseBraced(open: IToken, inside: IToken[], close: IToken | null, line: number): Braced {
  const span = joinSpans(tokens.spanOf(open, line), tokens.spanOf(close ?? inside.at(-1) ?? open, line));
  const parsed = close ? parseInside(inside, span) : unclosedBrace(span);
  if ('kind' in parsed) {
    return { kind: 'braced', expression: { kind: 'group', operand: parsed, span }, problem: null, span };
  }
  return { kind: 'braced', expression: { kind: 'broken', span }, problem: parsed, span };
}

function unclosedBrace(span: Span): Diagnostic {
  const fix = { title: 'Add }', span: { ...span, start: span.end }, text: '}' };
  return error('syntax', span, 'This expression is not closed: end it with }', [fix]);
}

function parseInside(inside: IToken[], span: Span): Expression | Diagnostic {
  if (inside.length === 0)
    return error('syntax', span, 'The braces are empty: write an expression between them');
  if (inside.length > SIZE_LIMITS.expressionTokens) {
    return tooLarge(span, `has more than ${formatCount(SIZE_LIMITS.expressionTokens)} parts`);
  }
  const parsed = parseExpression(inside, span.line);
  if ('expression' in parsed) return parsed.expression;
  if ('isTooDeep' in parsed) return tooLarge(span, `is nested more than ${SIZE_LIMITS.expressionDepth} deep`);
  const index = inside.indexOf(parsed.unexpected);
  return index < 0 ? endsEarly(inside, span) : unexpectedToken(inside, index, span.line);
}

function tooLarge(span: Span, problem: string): Diagnostic {
  return error('too-large', span, `This expression ${problem}: move some of it into a .param`);
}

function endsEarly(inside: IToken[], span: Span): Diagnostic {
  const last = inside[inside.length - 1];
  const unclosed: IToken[] = [];
  for (const token of inside) {
    if (token.tokenType === tokens.OpenParenthesis) unclosed.push(token);
    if (token.tokenType === tokens.CloseParenthesis) unclosed.pop();
  }
  const open = unclosed.at(-1);
  if (open && endsValue(last)) {
    return error('syntax', tokens.spanOf(open, span.line), 'This parenthesis is not closed: add a )');
  }
  return error('syntax', tokens.spanOf(last, span.line), `A value is missing after ${last.image}`);
}

function unexpectedToken(inside: IToken[], index: number, line: number): Diagnostic {
  const token = inside[index];
  const name = tokens.nameOf(token, line);
  const fail = (message: string): Diagnostic => error('syntax', name.span, message);
  const before: IToken | undefined = inside[index - 1];
  const after: IToken | undefined = inside[index + 1];

  if (token.tokenType === tokens.Unknown) {
    return fail(`${name.text} has no meaning in an expression: use + - * / ^ and parentheses`);
  }
  if (before?.image === '*' && token.image === '*') {
    const span = joinSpans(tokens.spanOf(before, line), name.span);
    return error('syntax', span, 'Write a power with ^, not **', [{ title: 'Write ^', span, text: '^' }]);
  }
  if (!before || !endsValue(before)) return fail(`A value is missing before ${name.text}`);
  if (token.tokenType === tokens.CloseParenthesis) return fail('This parenthesis closes nothing: remove it');

  const previous = tokens.nameOf(before, line);
  if (token.tokenType === tokens.Comma) {
    const comma = after && decimalComma(previous, tokens.nameOf(after, line));
    return comma ?? fail('A comma only separates the arguments of a function: remove it');
  }
  return (
    detachedSuffix(previous, name) ?? fail(`An operator is missing before ${name.text}: write * to multiply`)
  );
}

function endsValue({ tokenType }: IToken): boolean {
  return [tokens.Numeral, tokens.Identifier, tokens.CloseParenthesis].includes(tokenType);
}
