/** One statement of a deck, with its continuation lines joined. */
export interface DeckLine {
  /** Where it starts, from 0. */
  line: number;
  text: string;
  /** Split at spaces, commas and parentheses. `a = b` is one word, and so is whatever is in braces or quotes. */
  words: string[];
  /** The comment lines above it, without their `*`. */
  above: string[];
  beside: string[];
}

export interface DeckText {
  statements: DeckLine[];
  /** Comments below the last statement, and all that follows `.end`. */
  below: string[];
}

/** Why a deck cannot be converted. */
export class DeckRefusal extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

const WORD = /(?:\{[^}]*\}?|'[^']*'?|"[^"]*"?|[^\s,(){'"])+/g;
const DOS_END_OF_FILE = '\x1a';
const INLINE_COMMENT = /;|(?:^|\s)(?:\$(?=\s|$)|\/\/)/;

export function splitDeck(text: string): DeckText {
  const statements: DeckLine[] = [];
  let comments: string[] = [];
  let hasEnded = false;
  for (const [line, raw] of text.split(/\r\n|\r|\n/).entries()) {
    const whole = raw.replaceAll('\u200b', '').replaceAll(DOS_END_OF_FILE, '').trim();
    if (whole.startsWith('*') || hasEnded) {
      if (whole) comments.push(whole.replace(/^\*\s?/, ''));
      continue;
    }
    const mark = INLINE_COMMENT.exec(whole);
    const code = whole.slice(0, mark?.index).trim();
    const beside = mark ? [whole.slice(mark.index + mark[0].length).trim()] : [];
    const last = statements.at(-1);
    if (code === '') {
      comments.push(...beside);
    } else if (/^\.end(\s|$)/i.test(code)) {
      hasEnded = true;
      comments.push(...[code.slice('.end'.length).trim()].filter(Boolean), ...beside);
    } else if (last && (code.startsWith('+') || last.text.endsWith('\\\\'))) {
      last.text = `${last.text.replace(/\\\\$/, '')} ${code.replace(/^\+/, '').trim()}`;
      last.above.push(...comments.splice(0));
      last.beside.push(...beside);
    } else {
      statements.push({ line, text: code, words: [], above: comments, beside });
      comments = [];
    }
  }
  for (const each of statements) {
    // A deck that is copied from a paper has its typography.
    each.text = each.text.replaceAll('−', '-').replace(/‘([^’]*)’/g, "'$1'");
    each.words = wordsOf(each.text);
  }
  return { statements, below: comments };
}

export function wordsOf(text: string): string[] {
  const tight = text.split('=').map((part) => part.trim());
  return tight.join('=').match(WORD) ?? [''];
}
