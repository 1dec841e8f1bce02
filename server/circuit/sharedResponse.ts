import type { Section } from '../netlist/design';
import { analyserPort, type Circuit, type Mutual } from './circuit';
import { uncoupledCards } from './connectivity';
import { Response } from './response';
import { areWiredAlike } from './wiredAlike';

export interface SharedResponse {
  response: Response;
  isFirstCardCoupled: boolean;
}

/** For each design, by its analyser's section. `circuit` is a copy, whose values are overwritten. */
const latest = new WeakMap<Section, SharedResponse & { circuit: Circuit }>();

/**
 * A circuit's response, good until the next call for the same design. The steps of a study share one,
 * which spares each step the graph, the equations, and solving for whatever it leaves unchanged.
 */
export function sharedResponse(circuit: Circuit): SharedResponse {
  const { section } = analyserPort(circuit);
  const known = latest.get(section);
  if (known && areWiredAlike(known.circuit, circuit)) {
    copyValues(circuit, known.circuit);
    if (known.response.revalue()) return known;
  }
  const own = copyOf(circuit);
  const isFirstCardCoupled = !uncoupledCards(own).includes(own.cards[0]);
  const fresh = { circuit: own, response: new Response(own), isFirstCardCoupled };
  latest.set(section, fresh);
  return fresh;
}

function copyOf(circuit: Circuit): Circuit {
  const branches = circuit.branches.map((branch) => ({ ...branch }));
  const copy = ([first, second]: Mutual['coils']): Mutual['coils'] => [
    branches[circuit.branches.indexOf(first)],
    branches[circuit.branches.indexOf(second)],
  ];
  const mutuals = circuit.mutuals.map((mutual) => ({ ...mutual, coils: copy(mutual.coils) }));
  return { ...circuit, branches, mutuals };
}

function copyValues(from: Circuit, to: Circuit): void {
  for (let at = 0; at < from.branches.length; at++) to.branches[at].value = from.branches[at].value;
  for (let at = 0; at < from.mutuals.length; at++) to.mutuals[at].k = from.mutuals[at].k;
}
