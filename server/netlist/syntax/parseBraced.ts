import { EmbeddedActionsParser, type IToken, type ParserMethod, type TokenType } from 'chevrotain';
import { readLiteral } from '../../units/literal';
import { error, type Diagnostic, type Span } from '../diagnostic';
import { formatCount, SIZE_LIMITS } from '../sizeLimits';
import { decimalComma, detachedSuffix } from './splitValues';
import * as tokens from './tokens';
import { joinSpans, type Braced, type Expression, type Operator } from './tree';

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
  return (parser ??= new ExpressionParser()).parse(inside, span);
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

class TooDeep extends Error {}

/** As in mathematics, `-2^2` is −4 and `2^3^2` is 2⁹. */
class ExpressionParser extends EmbeddedActionsParser {
  private line = 0;
  private depth = 0;

  constructor() {
    super(tokens.ALL_TOKENS, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  /** The tokens between a pair of braces, or what is wrong with them. */
  parse(inside: IToken[], span: Span): Expression | Diagnostic {
    this.input = inside;
    this.line = span.line;
    this.depth = 0;
    try {
      const expression = this.sum();
      if (this.errors.length === 0) return expression;
    } catch (thrown) {
      if (!(thrown instanceof TooDeep)) throw thrown;
      return tooLarge(span, `is nested more than ${SIZE_LIMITS.expressionDepth} deep`);
    }
    const index = inside.indexOf(this.errors[0].token);
    return index < 0 ? endsEarly(inside, span) : unexpectedToken(inside, index, span.line);
  }

  private readonly sum = this.RULE('sum', (): Expression => this.chain(this.product, tokens.Sign));
  private readonly product = this.RULE('product', (): Expression =>
    this.chain(this.factor, tokens.TimesOrOver),
  );

  /** Every recursion of the grammar passes through here. */
  private readonly factor = this.RULE('factor', (): Expression => {
    this.ACTION(() => {
      if (this.depth++ > SIZE_LIMITS.expressionDepth) throw new TooDeep();
    });
    const factor = this.OR([
      { ALT: () => this.SUBRULE(this.signed) },
      { ALT: () => this.SUBRULE(this.power) },
    ]);
    this.ACTION(() => this.depth--);
    return factor;
  });

  private readonly signed = this.RULE('signed', (): Expression => {
    const sign = this.CONSUME(tokens.Sign);
    const operand = this.SUBRULE(this.factor);
    return this.ACTION(() => {
      const span = joinSpans(this.span(sign), operand.span);
      return { kind: sign.image === '+' ? 'group' : 'negation', operand, span };
    });
  });

  private readonly power = this.RULE('power', (): Expression => {
    const base = this.OR([
      { ALT: () => this.SUBRULE(this.numeral) },
      { ALT: () => this.SUBRULE(this.referenceOrCall) },
      { ALT: () => this.SUBRULE(this.group) },
    ]);
    return (
      this.OPTION(() => this.operation(base, this.CONSUME(tokens.Caret), this.SUBRULE(this.factor))) ?? base
    );
  });

  private readonly numeral = this.RULE('numeral', (): Expression => {
    const token = this.CONSUME(tokens.Numeral);
    return { kind: 'number', text: token.image, literal: readLiteral(token.image), span: this.span(token) };
  });

  private readonly referenceOrCall = this.RULE('referenceOrCall', (): Expression => {
    const name = tokens.nameOf(this.CONSUME(tokens.Identifier), this.line);
    const call = this.OPTION((): Expression => {
      const all: Expression[] = [];
      this.CONSUME(tokens.OpenParenthesis);
      this.MANY_SEP({ SEP: tokens.Comma, DEF: () => all.push(this.SUBRULE(this.sum)) });
      const close = this.CONSUME(tokens.CloseParenthesis);
      return { kind: 'call', name, arguments: all, span: joinSpans(name.span, this.span(close)) };
    });
    return call ?? { kind: 'reference', ...name };
  });

  private readonly group = this.RULE('group', (): Expression => {
    const open = this.CONSUME(tokens.OpenParenthesis);
    const operand = this.SUBRULE(this.sum);
    const close = this.CONSUME(tokens.CloseParenthesis);
    return { kind: 'group', operand, span: joinSpans(this.span(open), this.span(close)) };
  });

  private chain(operand: ParserMethod<[], Expression>, operator: TokenType): Expression {
    let left = this.SUBRULE(operand);
    this.MANY(() => {
      left = this.operation(left, this.CONSUME(operator), this.SUBRULE2(operand));
    });
    return left;
  }

  private operation(left: Expression, token: IToken, right: Expression): Expression {
    return this.ACTION(() => {
      const operator = token.image.replace('−', '-') as Operator;
      return { kind: 'operation', operator, left, right, span: joinSpans(left.span, right.span) };
    });
  }

  private span(token: IToken): Span {
    return tokens.spanOf(token, this.line);
  }
}

/** Made on first use: its analysis of the grammar would delay every command. */
let parser: ExpressionParser | undefined;
