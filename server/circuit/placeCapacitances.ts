import type { Design, PlacedCapacitance, Placement, Values } from '../netlist/design';
import { error, type Diagnostic } from '../netlist/diagnostic';
import { DisjointSets } from '../numeric/disjointSets';
import { portsOf, lookUp, type Branch, type Circuit, type NodePair, type Port } from './circuit';
import { findWinding, type Ends } from './cardParts';

interface Side {
  port: Port;
  coil: Branch;
}

/** A capacitance between two objects. `card` is the later of them; the reader counts as the first. */
interface Pairing {
  element: PlacedCapacitance;
  placement: Placement;
  value: number;
  base: Side;
  card: Side;
}

/**
 * Adds to `circuit` the capacitors of each `C… Kname value at=PLACE`, and ties or lifts the card's return node
 * as the placement says. Returns the errors of those that do not fit their coils.
 */
export function placeCapacitances(circuit: Circuit, design: Design, values: Values): Diagnostic[] {
  const errors: Diagnostic[] = [];
  const pairings: Pairing[] = [];
  for (const element of design.elements) {
    if (element.kind !== 'placed') continue;
    const sides = sidesOf(circuit, element);
    if (!sides) {
      errors.push(
        unplaceable(element, `${element.coupling.text} does not couple a reader and a card, or two cards`),
      );
      continue;
    }
    const placement = lookUp(values.placements, element.name);
    pairings.push({ element, placement, value: lookUp(values.numbers, element.name), ...sides });
  }
  if (pairings.length === 0) return errors;
  for (const port of new Set(pairings.map(({ card }) => card.port))) liftReturn(circuit, port);
  errors.push(...pairings.flatMap((pairing) => addCapacitors(circuit, pairing)));
  return [...errors, ...tieReturns(circuit, pairings)];
}

function sidesOf(circuit: Circuit, element: PlacedCapacitance): { base: Side; card: Side } | null {
  const mutual = circuit.mutuals.find((candidate) => candidate.element.name.key === element.coupling.key);
  const sides = portsOf(circuit).flatMap((port): Side[] => {
    const coil = mutual?.coils.find(({ section }) => section === port.section);
    return coil ? [{ port, coil }] : [];
  });
  return sides.length === 2 ? { base: sides[0], card: sides[1] } : null;
}

/** Gives a card a return node of its own, if it shares one with the reader or another card. */
function liftReturn(circuit: Circuit, card: Port): void {
  const shared = card.nodes[1];
  const isShared = circuit.branches.some(
    ({ section, nodes }) =>
      section !== card.section && section?.kind !== 'coupling' && nodes.includes(shared),
  );
  if (!isShared) return;
  // No node of a netlist can have a space in its name.
  const own = `${shared} of card ${circuit.cards.indexOf(card) + 1}`;
  const lift = ([from, to]: NodePair): NodePair => [from === shared ? own : from, to === shared ? own : to];
  card.nodes = lift(card.nodes);
  for (const branch of circuit.branches) {
    if (branch.section === card.section) branch.nodes = lift(branch.nodes);
  }
}

function addCapacitors(circuit: Circuit, { element, placement, value, base, card }: Pairing): Diagnostic[] {
  const ends: Ends[] = [];
  for (const { port, coil } of [base, card]) {
    const winding = findWinding(circuit, port, coil);
    if ('problem' in winding) return [unplaceable(element, winding.problem)];
    ends.push(placement.endsWith('coils') ? winding.coil : winding.terminals);
  }
  const places = isSplit(placement) ? (['hot', 'cold'] as const) : (['hot'] as const);
  for (const place of places) {
    circuit.branches.push({
      kind: 'C',
      name: `${element.name.text}_${place}`,
      nodes: [ends[0][place], ends[1][place]],
      value: value / places.length,
      section: element.section,
    });
  }
  return [];
}

function tieReturns(circuit: Circuit, pairings: Pairing[]): Diagnostic[] {
  const tied = new DisjointSets<Port>();
  for (const { element, placement, base, card } of pairings) {
    if (isSplit(placement) || !tied.join(base.port, card.port)) continue;
    const nodes: NodePair = [base.port.nodes[1], card.port.nodes[1]];
    circuit.branches.push({
      kind: 'R',
      name: `R_${element.name.text}_tie`,
      nodes,
      value: 0,
      section: element.section,
    });
  }
  return pairings
    .filter(({ placement, base, card }) => isSplit(placement) && tied.areJoined(base.port, card.port))
    .map(({ element, placement }) =>
      unplaceable(element, `at=${placement} lets the card float, but another placement ties its return node`),
    );
}

function isSplit(placement: Placement): boolean {
  return placement.startsWith('split_');
}

function unplaceable({ name, placementSpan }: PlacedCapacitance, problem: string): Diagnostic {
  const remedy = `write the capacitor by its nodes instead, as in "${name.text} node1 node2 value"`;
  return error('unplaceable-capacitance', placementSpan, `${problem}: ${remedy}`);
}
