import type { IToken, TokenType } from 'chevrotain';
import { parseBraced } from './parseBraced';
import * as tokens from './tokens';
import { joinSpans, type Argument, type Atom, type Line, type SyntaxTree } from './tree';

/** Any text has a tree. Lines are parsed one by one, so a fault never reaches the next. */
export function parseNetlist(text: string): SyntaxTree {
  return { lines: text.split(/\r\n|\r|\n/).map(parseLine) };
}

function parseLine(text: string, line: number): Line {
  const commentStart = /^[\s\u200b]*(?=\*)/.exec(text)?.[0].length;
  if (commentStart !== undefined) {
    return { text, statement: null, comment: { line, start: commentStart, end: text.length } };
  }
  const lexed = tokens.lexer.tokenize(text);
  const comment = lexed.groups.comments.map((token) => tokens.spanOf(token, line)).at(0) ?? null;
  const all = readArguments(lexed.tokens, line);
  if (all.length === 0) return { text, statement: null, comment };
  const span = joinSpans(all[0].span, all[all.length - 1].span);
  return { text, statement: { head: all[0], arguments: all.slice(1), span }, comment };
}

/** Accepts every sequence of tokens: the reader of a statement can say better what is wrong with it. */
function readArguments(input: IToken[], line: number): Argument[] {
  let position = 0;
  const isAt = (type: TokenType, offset = 0): boolean => input[position + offset]?.tokenType === type;

  function atom(): Atom | null {
    if (position === input.length || isAt(tokens.Equals) || isAt(tokens.StrayBrace)) return null;
    const token = input[position++];
    if (token.tokenType === tokens.OpenBrace) return braced(token);
    const name = tokens.nameOf(token, line);
    if (token.tokenType !== tokens.Quoted) return { kind: 'word', ...name };
    const { text, span } = name;
    const isClosed = text.length > 1 && text.endsWith('"');
    return { kind: 'quoted', text: text.slice(1, isClosed ? -1 : undefined), isClosed, span };
  }

  function braced(open: IToken): Atom {
    const inside: IToken[] = [];
    while (position < input.length && !isAt(tokens.CloseBrace)) inside.push(input[position++]);
    return parseBraced(open, inside, isAt(tokens.CloseBrace) ? input[position++] : null, line);
  }

  function argument(): Argument {
    const first = atom();
    if (first && !(first.kind === 'word' && isAt(tokens.Equals))) return first;
    const { text, span } = tokens.nameOf(input[position++], line);
    if (!first) return { kind: 'stray', text, span };
    // In `a= b=2`, a has no value.
    const value = isAt(tokens.Equals, 1) ? null : atom();
    return { kind: 'assignment', name: first, value, span: joinSpans(first.span, value?.span ?? span) };
  }

  const all: Argument[] = [];
  while (position < input.length) all.push(argument());
  return all;
}
