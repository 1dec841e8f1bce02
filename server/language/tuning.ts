import { literalLike } from '../analysis/circuitFit/edits';
import { tuneCapacitor } from '../analysis/insight/tune';
import type { Progress } from '../analysis/progress';
import type { CompiledNetlist } from '../analysis/model';
import type { Element } from '../netlist/design';
import type { Hertz } from '../units/quantity';
import type { Edit } from './position';

export interface TuningRequest {
  /** That of the capacitor, from 0. */
  line: number;
  f0: Hertz;
}

/** No edits if the capacitor has this value already. */
export type Tuning = { name: string; value: string; edits: Edit[] } | { problem: string };

/** Enough for f0 to come out right in the five digits that are shown. */
const DIGITS = 6;

/** The edits that give the capacitor on a line the value at which f0 is as wanted. */
export function tuningAt(netlist: CompiledNetlist, { line, f0 }: TuningRequest, progress: Progress): Tuning {
  const { tree, draft, model } = netlist;
  if (!model) return { problem: 'The netlist has errors: mend them first' };
  const capacitor = capacitorOn(netlist, line);
  if (!capacitor) return { problem: 'Put the cursor on the line of a capacitor' };
  const tuned = tuneCapacitor(model, capacitor.name, f0, progress);
  if ('problem' in tuned) return tuned;

  const { name, valueSpan: span } = capacitor;
  const { text } = tree.lines[line];
  const old = text.slice(span.start, span.end);
  const isFormula = draft.definitions.get(name.key)?.value.kind !== 'number';
  const rounded = (number = 0): number => Number(number.toPrecision(DIGITS));
  const value = literalLike(isFormula ? '' : old, rounded(tuned.value), 'F');
  const end = text.trimEnd().length;
  const edits = [
    { span, text: value },
    ...(isFormula ? [{ span: { line, start: end, end }, text: ` ; ${name.text} was ${old}` }] : []),
  ];
  const isTuned = rounded(model.values.numbers.get(name.key)) === rounded(tuned.value);
  return { name: name.text, value, edits: isTuned ? [] : edits };
}

export function capacitorOn({ draft }: CompiledNetlist, line: number): Element | undefined {
  return draft.elements.find(
    ({ kind, name }) => (kind === 'C' || kind === 'placed') && name.span.line === line,
  );
}
