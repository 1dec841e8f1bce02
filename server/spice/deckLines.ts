import { formatCount } from '../netlist/sizeLimits';
import { DECK_LIMITS } from './deckLimits';

export interface Place {
  /** From 0. */
  line: number;
  /** Set in a file that the deck includes. */
  file?: string;
}

/** One statement of a deck, with its continuation lines joined. */
export interface DeckLine {
  /** Where it starts. */
  place: Place;
  text: string;
  /** Split at spaces, commas and parentheses. `a = b` is one word, and so is whatever is in braces or quotes. */
  words: string[];
  /** The comment lines above it, without their `*`. */
  above: string[];
  beside: string[];
}

interface DeckText {
  statements: DeckLine[];
  /** Comments below the last statement, and all that follows `.end`. */
  below: string[];
}

/** Why a deck cannot be converted. */
export class DeckRefusal extends Error {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

/** A name, two nodes and a value. */
export const ELEMENT_WORDS = 4;

const WORD = /(?:\{[^}]*\}?|'[^']*'?|"[^"]*"?|[^\s,(){'"])+/g;
const DOS_END_OF_FILE = '\x1a';
const INLINE_COMMENT = /;|(?:^|\s)(?:\$(?=\s|$)|\/\/)/;
/** A node's name may start with `$`, so `$note` is a comment only behind a value. */
const ELEMENT_WITH_COMMENT = /^([rlck]\S*(?:\s+\S+){3}(?=\s)[^$;]*\s)\$/i;

/** `file` names an included file, in which ngspice reads past `.end`. */
export function splitDeck(text: string, file?: string): DeckText {
  const statements: (Omit<DeckLine, 'text' | 'words'> & { pieces: string[] })[] = [];
  let comments: string[] = [];
  let hasEnded = false;
  let isContinued = false;
  for (const [line, raw] of text.split(/\r\n|\r|\n/).entries()) {
    const whole = raw.replaceAll('\u200b', '').replaceAll(DOS_END_OF_FILE, '').trim();
    if (whole.startsWith('*') || hasEnded) {
      if (whole) comments.push(whole.replace(/^\*\s?/, ''));
      continue;
    }
    if (whole.length > DECK_LIMITS.lineCharacters) {
      const most = formatCount(DECK_LIMITS.lineCharacters);
      throw new DeckRefusal(`This line has more than ${most} characters, which is the limit`, { line, file });
    }
    const { code, beside } = splitComment(whole);
    const piece = code.replace(/\\\\$/, '');
    const last = statements.at(-1);
    if (code === '') {
      comments.push(...beside);
      continue;
    }
    if (/^\.end(\s|$)/i.test(code)) {
      hasEnded = file === undefined;
      comments.push(...[code.slice('.end'.length).trim()].filter(Boolean), ...beside);
    } else if (last && (code.startsWith('+') || isContinued)) {
      last.pieces.push(piece.replace(/^\+/, '').trim());
      for (const comment of comments.splice(0)) last.above.push(comment);
      last.beside.push(...beside);
    } else {
      statements.push({ place: { line, file }, pieces: [piece], above: comments, beside });
      comments = [];
    }
    isContinued = piece !== code;
  }
  return {
    statements: statements.map(({ pieces, ...rest }) => {
      // A deck that is copied from a paper has its typography.
      const text = pieces
        .join(' ')
        .replaceAll('−', '-')
        .replace(/‘([^‘’]*)’/g, "'$1'");
      return { ...rest, text, words: wordsOf(text) };
    }),
    below: comments,
  };
}

function splitComment(line: string): { code: string; beside: string[] } {
  const spaced = line.includes('$') ? line.replace(ELEMENT_WITH_COMMENT, '$1$$ ') : line;
  const mark = INLINE_COMMENT.exec(spaced);
  if (!mark) return { code: line, beside: [] };
  const comment = spaced.slice(mark.index + mark[0].length).trim();
  return { code: spaced.slice(0, mark.index).trim(), beside: [comment] };
}

export function wordsOf(text: string): string[] {
  const tight = text.split('=').map((part) => part.trim());
  return tight.join('=').match(WORD) ?? [''];
}

/** The first word, by which SPICE knows a statement. */
export function keyOf({ words }: DeckLine): string {
  return words[0].toLowerCase();
}

/** The `name=value` pairs of a text, in which a value may have spaces, and what stands before the first. */
export function splitAssignments(text: string): { before: string; assignments: Assignment[] } {
  const [before, ...pieces] = text.split(/(?<=[\s,:])([a-z_]\w*)\s*=(?!=)/i);
  const assignments = pieces.flatMap((name, at): Assignment[] =>
    at % 2 === 0 ? [[name, pieces[at + 1].trim().replace(/,$/, '')]] : [],
  );
  return { before, assignments };
}

export type Assignment = [name: string, value: string];
