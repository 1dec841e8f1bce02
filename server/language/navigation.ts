import type { CompiledNetlist } from '../simulation/model';
import type { Span } from '../netlist/diagnostic';
import type { Position } from './position';
import { occurrenceAt, occurrencesLike } from './symbols';

export interface Reference {
  span: Span;
  isDeclaration: boolean;
}

/** A node has no declaration, so this is where it first appears. */
export function definitionAt(netlist: CompiledNetlist, position: Position): Span | null {
  return occurrenceAt(netlist, position)?.declaration ?? null;
}

/** Every place that names the same thing, in the order of the text. */
export function referencesAt(netlist: CompiledNetlist, position: Position): Reference[] {
  const occurrence = occurrenceAt(netlist, position);
  if (!occurrence) return [];
  return occurrencesLike(netlist, occurrence).map(({ span, role }) => ({
    span,
    isDeclaration: role === 'declaration',
  }));
}
