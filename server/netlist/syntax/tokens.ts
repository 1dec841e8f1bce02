import { createToken, Lexer, type IToken } from 'chevrotain';
import type { Span } from '../diagnostic';
import { LETTER, NAME_PATTERN, type Name } from '../names';

// \s covers no-break spaces and the byte order mark, but not the zero-width space.
const Space = createToken({ name: 'Space', pattern: /[\s\u200b]+/, group: Lexer.SKIPPED });
const Comment = createToken({ name: 'Comment', pattern: /;[\s\S]*/, group: 'comments' });

const Word = createToken({ name: 'Word', pattern: /[^\s\u200b;={}"]+/ });
export const Quoted = createToken({ name: 'Quoted', pattern: /"[^"]*"?/ });
export const Equals = createToken({ name: 'Equals', pattern: '=' });
export const StrayBrace = createToken({ name: 'StrayBrace', pattern: '}' });
export const OpenBrace = createToken({ name: 'OpenBrace', pattern: '{', push_mode: 'expression' });
export const CloseBrace = createToken({ name: 'CloseBrace', pattern: '}', pop_mode: true });

const Title = createToken({ name: 'Title', pattern: /\.title(?![^\s;])/i, push_mode: 'title' });
const TitleText = createToken({ name: 'TitleText', pattern: /[^;]*[^;\s]/ });

export const Numeral = createToken({
  name: 'Numeral',
  pattern: new RegExp(`(\\d+\\.?\\d*|\\.\\d+)([eE][-+\\u2212]?\\d+)?[${LETTER}0-9.%\\u00b2]*`),
});
export const Identifier = createToken({ name: 'Identifier', pattern: new RegExp(NAME_PATTERN) });
export const Sign = createToken({ name: 'Sign', pattern: /[-+\u2212]/ });
export const TimesOrOver = createToken({ name: 'TimesOrOver', pattern: /[*/]/ });
export const Caret = createToken({ name: 'Caret', pattern: '^' });
export const OpenParenthesis = createToken({ name: 'OpenParenthesis', pattern: '(' });
export const CloseParenthesis = createToken({ name: 'CloseParenthesis', pattern: ')' });
export const Comma = createToken({ name: 'Comma', pattern: ',' });
export const Unknown = createToken({ name: 'Unknown', pattern: /[\ud800-\udbff][\udc00-\udfff]|[\s\S]/ });

const MODES = {
  line: [Space, Comment, Title, Word, Quoted, Equals, OpenBrace, StrayBrace],
  title: [Space, Comment, TitleText],
  expression: [
    ...[Space, Comment, CloseBrace, Numeral, Identifier, Sign, TimesOrOver, Caret],
    ...[OpenParenthesis, CloseParenthesis, Comma, Unknown],
  ],
};

export const ALL_TOKENS = [...new Set(Object.values(MODES).flat())];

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
