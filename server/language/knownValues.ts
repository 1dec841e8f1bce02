import { checkUnits } from '../netlist/checkUnits';
import { isError, type Span } from '../netlist/diagnostic';
import { evaluate } from '../netlist/expressions/evaluate';
import { orderDefinitions } from '../netlist/orderDefinitions';
import type { Expression } from '../netlist/syntax/tree';
import type { CompiledNetlist } from '../simulation/model';
import type { Unit } from '../units/quantity';

/** One place where the text gives a value. */
export interface KnownValue {
  expression: Expression;
  /** Null if it has an error, or depends on one. */
  value: number | null;
  unit: Unit;
  /** Of the element or parameter that it defines. */
  key?: string;
}

/** Every value of a netlist as written, as far as its errors leave it known. */
export function knownValues({ draft, diagnostics }: CompiledNetlist): KnownValue[] {
  // What these two report is known already.
  const scratch = { ...draft, diagnostics: [] };
  const definitions = orderDefinitions(scratch);
  const units = checkUnits(scratch, definitions);
  const errors = diagnostics.filter(isError);
  const isFaulty = ({ line, start, end }: Span): boolean =>
    errors.some(
      ({ code, span }) =>
        span.line === line && (code === 'syntax' || (span.start >= start && span.end <= end)),
    );

  const numbers = new Map<string, number>();
  const know = (expression: Expression, unit: Unit = '', key?: string): KnownValue => {
    const isValid = !isFaulty(expression.span) && !draft.duplicates.has(key ?? '');
    const value = isValid ? evaluate(expression, { numbers, errors: [] }) : NaN;
    if (key) numbers.set(key, value);
    return { expression, value: Number.isNaN(value) ? null : value, unit, key };
  };
  return [
    ...[...definitions].map(([key, { value }]) => know(value, units.get(key), key)),
    ...draft.settings.map(({ value, expected }) => know(value, expected.unit)),
    ...draft.variations.flatMap(({ target, values }) =>
      values.map((value) => know(value, units.get(target.key))),
    ),
  ];
}
