import { createToken, Lexer, type IToken, type TokenType } from 'chevrotain';
import type { Span } from '../diagnostic';
import { LETTER, NAME_PATTERN, type Name } from '../names';

// \s covers no-break spaces and the byte order mark, but not the zero-width space.
const Space = createToken({ name: 'Space', pattern: /[\s\u200b]+/, group: Lexer.SKIPPED });
const Comment = createToken({ name: 'Comment', pattern: /;[\s\S]*/, group: 'comments' });

export const Word = createToken({ name: 'Word', pattern: /[^\s\u200b;={}"]+/ });
export const Quoted = createToken({ name: 'Quoted', pattern: /"[^"]*"?/ });
export const Equals = createToken({ name: 'Equals', pattern: '=' });
export const StrayBrace = createToken({ name: 'StrayBrace', pattern: '}' });
export const OpenBrace = createToken({ name: 'OpenBrace', pattern: '{', push_mode: 'expression' });
export const CloseBrace = createToken({ name: 'CloseBrace', pattern: '}', pop_mode: true });

const Title = createToken({
  name: 'Title',
  pattern: /\.title(?![^\s;])/i,
  categories: Word,
  push_mode: 'title',
});
const TitleText = createToken({ name: 'TitleText', pattern: /[^;]*[^;\s]/, categories: Word });

/** The category of every token between braces. */
export const InBraces = createToken({ name: 'InBraces', pattern: Lexer.NA });

function inBraces(name: string, pattern: RegExp | string): TokenType {
  return createToken({ name, pattern, categories: InBraces });
}

export const Numeral = inBraces(
  'Numeral',
  new RegExp(`(\\d+\\.?\\d*|\\.\\d+)([eE][-+\\u2212]?\\d+)?[${LETTER}0-9.%\\u00b2]*`),
);
export const Identifier = inBraces('Identifier', new RegExp(NAME_PATTERN));
export const Sign = inBraces('Sign', /[-+\u2212]/);
export const TimesOrOver = inBraces('TimesOrOver', /[*/]/);
export const Caret = inBraces('Caret', '^');
export const OpenParenthesis = inBraces('OpenParenthesis', '(');
export const CloseParenthesis = inBraces('CloseParenthesis', ')');
export const Comma = inBraces('Comma', ',');
export const Unknown = inBraces('Unknown', /[\ud800-\udbff][\udc00-\udfff]|[\s\S]/);

const MODES = {
  line: [Space, Comment, Title, Word, Quoted, Equals, OpenBrace, StrayBrace],
  title: [Space, Comment, TitleText],
  expression: [
    ...[Space, Comment, CloseBrace, Numeral, Identifier, Sign, TimesOrOver, Caret],
    ...[OpenParenthesis, CloseParenthesis, Comma, Unknown],
  ],
};

export const ALL_TOKENS = [...new Set([InBraces, ...Object.values(MODES).flat()])];

/** Takes one line at a time. Every character belongs to some token, so it has no errors. */
export const lexer = new Lexer(
  { modes: MODES, defaultMode: 'line' },
  { positionTracking: 'onlyOffset', safeMode: true },
);

export function spanOf(token: IToken, line: number): Span {
  return { line, start: token.startOffset, end: token.startOffset + token.image.length };
}

export function nameOf(token: IToken, line: number): Name {
  return { text: token.image, key: token.image.toLowerCase(), span: spanOf(token, line) };
}
