import type { CompiledNetlist } from '../simulation/model';
import { partsOf } from '../netlist/syntax/tree';
import { formatQuantity } from '../units/format';
import { knownValues } from './knownValues';
import type { Position } from './lines';

interface InlayHint {
  position: Position;
  label: string;
}

/** The value behind each expression that is more than a number, in the order of the text. */
export function inlayHintsOf(netlist: CompiledNetlist): InlayHint[] {
  return knownValues(netlist)
    .flatMap(({ expression, value, unit }) => {
      const isFormula = partsOf(expression).some(({ kind }) =>
        ['reference', 'call', 'operation'].includes(kind),
      );
      if (value === null || !isFormula) return [];
      const { line, end } = expression.span;
      return [{ position: { line, character: end }, label: `= ${formatQuantity(value, unit)}` }];
    })
    .sort((a, b) => a.position.line - b.position.line || a.position.character - b.position.character);
}
