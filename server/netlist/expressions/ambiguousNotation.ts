import { doubt, type Meaning } from '../../units/literal';
import { error, type Diagnostic, type Span } from '../diagnostic';
import type { Definition } from '../elements';
import { meaningFixes } from '../fixes';
import type { NumberLiteral, Operation } from '../syntax/tree';

/** In a formula, `2R1` is 2.1 Ω by the rules, and twice R1 to the eye. */
export function checkImpliedProduct(
  { text, literal, span }: NumberLiteral,
  definitions: ReadonlyMap<string, Definition>,
): Diagnostic | null {
  const match = /^(\d+)([rk])(\d+)$/i.exec(text);
  if (!match || literal.kind !== 'value') return null;
  const [, whole, letter, fraction] = match;
  const name = letter + fraction;
  if (!definitions.has(name.toLowerCase())) return null;
  return ambiguous(span, `${text} could be a number or a multiple of ${name}`, [
    { description: 'the number', text: `${whole}.${fraction}${literal.unit ? 'Ohm' : 'k'}` },
    { description: 'the multiple', text: `(${whole}*${name})` },
  ]);
}

/** `180mm^2` is (180 mm)² by the rules, and 180 mm² on every data sheet. */
export function checkSquaredLength({ operator, left, right, span }: Operation): Diagnostic | null {
  if (operator !== '^' || left.kind !== 'number' || right.kind !== 'number' || right.text !== '2')
    return null;
  if (!/[uµμmc]m$/i.test(left.text)) return null;
  return ambiguous(span, `${left.text}^2 could square the unit or the whole length`, [
    { description: 'the unit', text: `${left.text}2` },
    { description: 'the whole length', text: `(${left.text})^2` },
  ]);
}

function ambiguous(span: Span, problem: string, meanings: Meaning[]): Diagnostic {
  const choices = doubt(problem, meanings);
  return error('ambiguous-value', span, choices.message, meaningFixes(span, choices));
}
