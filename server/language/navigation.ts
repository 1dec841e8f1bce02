import type { Span } from '../netlist/diagnostic';
import type { CompiledNetlist } from '../simulation/model';
import type { Position } from './lines';
import { occurrenceAt, occurrencesLike, type Occurrence } from './symbols';

/** A node has no declaration, so this is where it first appears. */
export function definitionAt(netlist: CompiledNetlist, position: Position): Span | null {
  return occurrenceAt(netlist, position)?.declaration ?? null;
}

/** Every place that names the same thing, in the order of the text. */
export function referencesAt(netlist: CompiledNetlist, position: Position): Occurrence[] {
  const occurrence = occurrenceAt(netlist, position);
  return occurrence ? occurrencesLike(netlist, occurrence) : [];
}
