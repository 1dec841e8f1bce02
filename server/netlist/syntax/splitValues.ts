import { readLiteral } from '../../units/literal';
import { error, type Diagnostic } from '../diagnostic';
import { doubtError, replacement } from '../fixes';
import type { Text } from '../names';
import { joinSpans } from './tree';

/** The error for `4.4 uH`, or null if the two pieces do not make one value. */
export function detachedSuffix(number: Text, suffix: Text): Diagnostic | null {
  const joined = number.text + suffix.text;
  // The digits in `2 R1` belong to a name, although 2R1 would be a value.
  if (/^[-+−.\d]|^[rk]\d/i.test(suffix.text) || readLiteral(joined).kind === 'malformed') return null;
  const span = joinSpans(number.span, suffix.span);
  return error('syntax', span, `A value has no space in it: write ${joined}`, [replacement(span, joined)]);
}

/** The error for `4,4uH` in an expression, or null if the pieces around the comma do not make one value. */
export function decimalComma(whole: Text, fraction: Text): Diagnostic | null {
  if (fraction.span.start !== whole.span.end + 1) return null;
  const literal = readLiteral(`${whole.text},${fraction.text}`);
  if (literal.kind !== 'malformed' || literal.meanings.length === 0) return null;
  const span = joinSpans(whole.span, fraction.span);
  return doubtError('syntax', span, literal);
}
