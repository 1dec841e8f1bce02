import type { Doubt } from '../units/literal';
import { error, type Diagnostic, type DiagnosticCode, type Fix, type Span } from './diagnostic';
import type { Name } from './names';

/** Beyond these, looking for a similar name would slow down typing. */
const MOST_CANDIDATES = 1000;
const LONGEST_NAME = 40;
/** Looking for similar names is slow, and nobody reads this far down. */
export const MOST_SUGGESTED = 50;
/** From this length on, a name is still recognised with two typing errors. */
const LONG_NAME = 6;
/** More would not be read in one message. */
const MOST_SIMILAR = 3;

export function replacement(span: Span, text: string): Fix {
  return { title: `Write ${text}`, span, text };
}

/** An error with a fix for each thing that the value could mean. */
export function doubtError(code: DiagnosticCode, span: Span, { message, meanings }: Doubt): Diagnostic {
  const fixes = meanings.map(({ text, description }) => ({
    title: `Write ${text} for ${description}`,
    span,
    text,
  }));
  return error(code, span, message, fixes.length > 0 ? fixes : undefined);
}

export function doubtWarning(span: Span, doubt: Doubt): Diagnostic {
  return { ...doubtError('ambiguous-value', span, doubt), severity: 'warning' };
}

/** "`problem`: did you mean …?" with a fix for each similar candidate, or else "`problem`: `advice`". */
export function unknownName(
  name: Name,
  candidates: readonly string[],
  problem: string,
  advice: string,
): Diagnostic {
  const similar = similarNames(name.key, candidates);
  if (similar.length === 0) return error('unknown-name', name.span, `${problem}: ${advice}`);
  const fixes = similar.map((text) => replacement(name.span, text));
  return error('unknown-name', name.span, `${problem}: did you mean ${listChoices(similar)}?`, fixes);
}

export function unknownDefinition(name: Name, candidates: readonly string[], advice: string): Diagnostic {
  return unknownName(name, candidates, `There is no parameter or element ${name.text}`, advice);
}

/** The candidates that are equally few typing errors away from `key`. */
export function similarNames(key: string, candidates: readonly string[]): string[] {
  if (candidates.length > MOST_CANDIDATES || key.length > LONGEST_NAME) return [];
  const allowed = Math.min(key.length - 1, key.length < LONG_NAME ? 1 : 2);
  const near = candidates.filter(({ length }) => Math.abs(length - key.length) <= allowed);
  const distances = near.map((candidate) => editDistance(key, candidate.toLowerCase()));
  const least = Math.min(allowed, ...distances);
  return near.filter((_, index) => distances[index] === least).slice(0, MOST_SIMILAR);
}

/** "a, b or c" */
export function listChoices(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}

/** The restricted Damerau–Levenshtein distance: insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, substitution, swap));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
