import { tuneElement } from '../simulation/insight/tune';
import type { CompiledNetlist } from '../simulation/model';
import type { Progress } from '../simulation/progress';
import { ELEMENT_UNITS } from '../netlist/definitionKinds';
import type { Element } from '../netlist/design';
import type { Fix } from '../netlist/diagnostic';
import { numberEdit, valueEdits } from '../netlist/valueEdits';
import type { Hertz } from '../units/quantity';

export interface TuningRequest {
  /** That of the coil or capacitor, from 0. */
  line: number;
  f0: Hertz;
}

/** No edits if the element has this value already. */
export type Tuning = { name: string; value: string; edits: Fix[] } | { problem: string };

/** Enough for f0 to come out right in the five digits that are shown. */
const DIGITS = 6;

/** The edits that give the coil or capacitor on a line the value at which f0 is as wanted. */
export function tuningAt(netlist: CompiledNetlist, { line, f0 }: TuningRequest, progress: Progress): Tuning {
  const { tree, draft, model } = netlist;
  if (!model) return { problem: 'The netlist has errors: mend them first' };
  const element = tunableOn(netlist, line);
  const definition = element && draft.definitions.get(element.name.key);
  if (!definition) return { problem: "Put the cursor on the line of a capacitor or of a card's coil" };
  const tuned = tuneElement(model, element, f0, progress);
  if ('problem' in tuned) return tuned;

  const { text: name, key } = element.name;
  const rounded = (number = 0): number => Number(number.toPrecision(DIGITS));
  const change = { definition, value: rounded(tuned.value), unit: ELEMENT_UNITS[element.kind] };
  const edits = rounded(model.values.numbers.get(key)) === change.value ? [] : valueEdits(tree, [change]);
  return {
    name,
    value: numberEdit(change).text,
    edits: edits.map((edit) => ({ title: `Tune ${name}`, ...edit })),
  };
}

export function tunableOn({ draft }: CompiledNetlist, line: number): Element | undefined {
  return draft.elements.find(
    ({ kind, name, section }) =>
      name.span.line === line &&
      (kind === 'C' || kind === 'placed' || (kind === 'L' && section.kind === 'transponder')),
  );
}
