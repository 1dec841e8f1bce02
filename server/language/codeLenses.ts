import type { Progress } from '../simulation/progress';
import type { CompiledNetlist, Model } from '../simulation/model';
import type { Reading } from '../methods/reading';
import type { Span } from '../netlist/diagnostic';
import { readCard } from '../simulation/readCircuit';
import { formatF0, formatQ } from '../units/format';

export interface CodeLens {
  span: Span;
  title: string;
}

/** f0 and Q above each transponder. A netlist with errors keeps its lenses, so that the lines do not jump. */
export function codeLensesOf({ draft, model }: CompiledNetlist, progress: Progress): CodeLens[] {
  return draft.transponders.map(({ span }, card) => {
    progress(card / draft.transponders.length);
    return { span, title: model ? describeCard(model, card) : 'No f0 and Q while there are errors' };
  });
}

function describeCard(model: Model, card: number): string {
  const { definition, isolated } = readCard(model, card);
  const [here, alone] = [definition, isolated].map(describeReading);
  const scope = model.design.steps.length > 0 ? ' (before any .step)' : '';
  return `${here}${alone === here || isolated.f0 === null ? '' : `; alone: ${alone}`}${scope}`;
}

function describeReading({ f0, q, reason }: Reading): string {
  if (f0 === null) return `No f0 (${reason})`;
  return `f0 = ${formatF0(f0)}, ${q === null ? `no Q (${reason})` : `Q = ${formatQ(q)}`}`;
}
