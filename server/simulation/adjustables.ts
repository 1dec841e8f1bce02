import { lookUp } from '../circuit/circuit';
import type { Definition } from '../netlist/design';
import { partsOf } from '../netlist/syntax/tree';
import { isPlainNumber } from '../netlist/valueEdits';
import type { Unit } from '../units/quantity';
import type { Model } from './model';

/** An element or a parameter, as a slider sees it. */
export interface Adjustable {
  name: string;
  kind: Definition['kind'];
  unit: Unit;
  value: number;
  /** Null if it is written as a number. Of an expression: the names that it uses. */
  follows: string[] | null;
}

/** In the order of the text. */
export function adjustablesOf({ design: { formulas, units }, values }: Model): Adjustable[] {
  return [...formulas.definitions.values()]
    .sort((a, b) => a.name.span.line - b.name.span.line || a.name.span.start - b.name.span.start)
    .map((definition) => {
      const used = partsOf(definition.value).flatMap(
        (part) => (part.kind === 'reference' && formulas.definitions.get(part.key)?.name.text) || [],
      );
      return {
        name: definition.name.text,
        kind: definition.kind,
        unit: units.get(definition.name.key) ?? '',
        value: lookUp(values.numbers, definition.name),
        follows: isPlainNumber(definition) ? null : [...new Set(used)],
      };
    });
}
