/** Values that must lie in a range. One that does not is reported, and comes out as NaN. */
import { formatNumber, formatQuantity } from '../../units/format';
import type { Unit } from '../../units/quantity';
import { joinSpans, type Expression } from '../syntax/tree';
import { evaluate, refuse, type Scope } from './evaluate';

/** A whole number of at least `least`, or NaN with an error. */
export function evaluateCount(expression: Expression, things: string, least: number, scope: Scope): number {
  // {0.3/0.1} is meant to be 3.
  const value = evaluate(expression, scope);
  const count = Number.isInteger(value) ? value : Number(value.toPrecision(14));
  if (Number.isNaN(count) || (Number.isInteger(count) && count >= least)) return count;
  const message = `The number of ${things} is ${formatNumber(count, { digits: 14 })}: write a whole number, ${least} or more`;
  return refuse(expression, message, scope);
}

export function positive(expression: Expression, what: string, unit: Unit, scope: Scope): number {
  const value = evaluate(expression, scope);
  return value <= 0
    ? refuse(expression, `${what} is ${formatQuantity(value, unit)}: it must be above zero`, scope)
    : value;
}

export function notNegative(expression: Expression, what: string, unit: Unit, scope: Scope): number {
  const value = evaluate(expression, scope);
  return value < 0
    ? refuse(expression, `${what} is ${formatQuantity(value, unit)}: it must be zero or more`, scope)
    : value;
}

export function checkRising(
  ends: [number, number],
  [first, last]: [Expression, Expression],
  unit: Unit,
  scope: Scope,
): void {
  if (!(ends[0] >= ends[1])) return;
  const [from, to] = ends.map((end) => formatQuantity(end, unit));
  const message = `This range runs from ${from} to ${to}: the second value must be the higher one`;
  refuse({ span: joinSpans(first.span, last.span) }, message, scope);
}
