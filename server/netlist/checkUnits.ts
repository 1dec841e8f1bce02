import type { Unit } from '../units/quantity';
import { describeDefinition, ELEMENT_UNITS } from './definitionKinds';
import { error, warning } from './diagnostic';
import type { Draft, Variation } from './draft';
import type { Definition } from './elements';
import { BareNumbers } from './expressions/bareNumbers';
import { DIMENSIONS, unitOfDimension, type Dimension } from './expressions/dimension';
import { certainly, UnitChecker } from './expressions/unitChecker';
import { replacement } from './fixes';
import type { Expression } from './syntax/tree';

/** Checks every value against its place, and gives the unit of each name. `ordered` is in evaluation order. */
export function checkUnits(draft: Draft, ordered: ReadonlyMap<string, Definition>): Map<string, Unit> {
  const bareNumbers = new BareNumbers(ordered, draft.diagnostics);
  const checker = new UnitChecker(bareNumbers, draft.diagnostics);
  const dimensionOf = (key: string): Dimension | undefined => {
    const inferred = checker.names.get(key);
    return inferred?.kind === 'known' ? inferred.dimension : bareNumbers.uses.get(key);
  };

  for (const [key, definition] of ordered) {
    const dimension = definition.kind === 'parameter' ? null : DIMENSIONS[ELEMENT_UNITS[definition.kind]];
    if (dimension) checker.expect(definition.value, dimension, describeDefinition(definition));
    const inferred = dimension ? certainly(dimension) : checker.infer(definition.value);
    checker.names.set(key, draft.duplicates.has(key) ? { kind: 'unknown' } : inferred);
  }
  for (const { value, expected } of draft.settings) {
    const found = checker.expect(value, DIMENSIONS[expected.unit], expected.subject);
    if (expected.unit === 'dBm' && found.kind === 'bare') requireDbm(value, draft);
    if (expected.ifBare && found.kind === 'bare')
      draft.diagnostics.push(warning('ambiguous-value', value.span, expected.ifBare));
  }
  for (const variation of draft.variations) {
    const dimension = checkVariation(variation, dimensionOf(variation.target.key), checker, draft);
    if (dimension) bareNumbers.uses.set(variation.target.key, dimension);
  }
  return new Map(
    [...ordered.keys()].map((key) => [key, unitOfDimension(dimensionOf(key) ?? DIMENSIONS['']) ?? '']),
  );
}

/** A bare 1 could be watts, milliwatts or dBm. */
function requireDbm(value: Expression, draft: Draft): void {
  const isPlain = value.kind === 'number' && /^[-+−]?[\d.]+$/.test(value.text);
  const fixes = isPlain ? [replacement(value.span, `${value.text}dBm`)] : undefined;
  draft.diagnostics.push(
    error('wrong-unit', value.span, 'A power level needs its unit: write it in dBm', fixes),
  );
}

/** Where the target's dimension is not known, the first value with a unit sets it. */
function checkVariation(
  variation: Variation,
  ofTarget: Dimension | undefined,
  checker: UnitChecker,
  draft: Draft,
): Dimension | undefined {
  if (variation.count) checker.expect(variation.count, DIMENSIONS[''], 'This is a number of steps');
  const target = draft.definitions.get(variation.target.key);
  const subject =
    target && target.kind !== 'parameter'
      ? describeDefinition(target)
      : `This steps ${variation.target.text}`;
  let dimension = ofTarget;
  let hasUnit = checker.names.get(variation.target.key)?.kind === 'known';
  const bare: Expression[] = [];
  for (const value of variation.values) {
    const found = dimension ? checker.expect(value, dimension, subject) : checker.infer(value);
    if (found.kind === 'known' && found.isCertain) dimension ??= found.dimension;
    hasUnit ||= found.kind === 'known';
    if (found.kind === 'bare') bare.push(value);
  }
  if (dimension && hasUnit) for (const value of bare) checker.bareNumbers.useBesideUnit(value, dimension);
  return dimension;
}
