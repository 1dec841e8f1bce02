import type { Branch } from '../../circuit/circuit';
import type { Element } from '../../netlist/design';
import type { Span } from '../../netlist/diagnostic';
import { joinSpans } from '../../netlist/syntax/tree';
import type { Model } from '../model';
import type { Edge } from './seriesParallel';

export interface PartEdge extends Edge {
  branch: Branch;
}

/** An edge for each branch that has a symbol, and apart from them the wires by which placements tie returns. */
export function partsOfCircuit({ design, circuit }: Model): { edges: PartEdge[]; ties: Branch[] } {
  // The circuit has the written branches first, in their order, and then those that placements add.
  const written = design.elements.filter((element) => 'nodes' in element);
  const placed = design.elements.filter((element) => element.kind === 'placed');
  const added = circuit.branches.slice(written.length);
  const coupled = new Set(circuit.mutuals.flatMap(({ coils }) => coils));

  const toEdge = (branch: Branch, element: Element, isHalf: boolean): PartEdge => ({
    branch,
    from: branch.nodes[0],
    to: branch.nodes[1],
    group: {
      kind: branch.kind,
      name: element.name.text,
      branch: branch.name,
      value: branch.value,
      span: statementSpan(element),
      isHalf,
      dot: coupled.has(branch) ? 'start' : null,
    },
  });
  const ofPlacements = placed.flatMap((element) => {
    const own = added.filter(({ name }) => name.replace(/_(hot|cold)$/, '') === element.name.text);
    return own.map((branch) => toEdge(branch, element, own.length === 2));
  });
  return {
    edges: [...written.map((element, i) => toEdge(circuit.branches[i], element, false)), ...ofPlacements],
    ties: added.filter(({ kind }) => kind === 'R'),
  };
}

export function statementSpan(element: Element): Span {
  const { name, valueSpan } = element;
  const endsInPlacement = element.kind === 'placed' && element.placementSpan.end > valueSpan.end;
  return joinSpans(name.span, endsInPlacement ? element.placementSpan : valueSpan);
}
