import { EmbeddedActionsParser, type IToken } from 'chevrotain';
import { readLiteral } from '../../units/literal';
import type { Span } from '../diagnostic';
import { SIZE_LIMITS } from '../sizeLimits';
import * as tokens from './tokens';
import { joinSpans, type Expression, type Operator } from './tree';

type ParsedExpression = { expression: Expression } | { unexpected: IToken } | { isTooDeep: true };

/** Parses the tokens between a pair of braces. `unexpected` is the end-of-input token if they stop early. */
export function parseExpression(input: IToken[], line: number): ParsedExpression {
  try {
    return (parser ??= new ExpressionParser()).parse(input, line);
  } catch (thrown) {
    if (thrown instanceof TooDeep) return { isTooDeep: true };
    throw thrown;
  }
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

  parse(input: IToken[], line: number): ParsedExpression {
    this.input = input;
    this.line = line;
    this.depth = 0;
    const expression = this.sum();
    return this.errors.length > 0 ? { unexpected: this.errors[0].token } : { expression };
  }

  private readonly sum = this.RULE('sum', (): Expression => {
    let left = this.SUBRULE(this.product);
    this.MANY(() => {
      left = this.operation(left, this.CONSUME(tokens.Sign), this.SUBRULE2(this.product));
    });
    return left;
  });

  private readonly product = this.RULE('product', (): Expression => {
    let left = this.SUBRULE(this.factor);
    this.MANY(() => {
      left = this.operation(left, this.CONSUME(tokens.TimesOrOver), this.SUBRULE2(this.factor));
    });
    return left;
  });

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
