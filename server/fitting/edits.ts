/** Fitted values as edits of the netlist, in the notation that it has. */
import type { Fix } from '../netlist/diagnostic';
import type { SyntaxTree } from '../netlist/syntax/tree';
import { isPlainNumber, valueEdits } from '../netlist/valueEdits';
import { MOST_DIGITS } from '../units/formatLiteral';
import type { Estimate } from './uncertainty';

const TITLE = 'Apply fitted values';
const LEAST_DIGITS = 3;

/** No edits if every value stands there already, to its last digit. */
export function editsFor(tree: SyntaxTree, estimates: Estimate[]): Fix[] {
  const changed = estimates.filter((each) => Math.abs(each.value - each.unknown.written) > lastDigitOf(each));
  const values = changed.map((each) => ({ ...each.unknown, value: rounded(each) }));
  return valueEdits(tree, values).map((edit) => ({ title: TITLE, ...edit }));
}

/** Correlated values need more digits than their errors suggest, so the digits follow the resolution. */
export function rounded(estimate: Estimate): number {
  const unit = lastDigitOf(estimate);
  return unit === 0 ? 0 : Number((Math.round(estimate.value / unit) * unit).toPrecision(MOST_DIGITS));
}

export function replacesFormula({ unknown }: Estimate): boolean {
  return !isPlainNumber(unknown.definition);
}

function lastDigitOf({ value, resolution }: Estimate): number {
  if (value === 0) return 0;
  const first = Math.floor(Math.log10(Math.abs(value)));
  const wanted = Math.floor(Math.log10(resolution || Number.MIN_VALUE));
  return 10 ** Math.min(Math.max(wanted, first - MOST_DIGITS + 1), first - LEAST_DIGITS + 1);
}
