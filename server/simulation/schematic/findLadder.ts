import type { NodePair } from '../../circuit/circuit';
import type { Rail, Stage, Tap } from './report';
import { membersOf, mergeEdges, namesIn, startingAt, touches, type Edge } from './seriesParallel';

export interface FoundLadder {
  stages: Stage[];
  /** The nodes that lie on a rail. */
  taps: Map<string, Tap>;
}

const RAILS: Rail[] = ['top', 'bottom'];

/**
 * Arranges `edges` as a ladder from `coil` to the port, with the nodes in `tapped` on its rails.
 * It peels stages off at the port until only the coil is left, or else names the parts that remain.
 */
export function findLadder(
  edges: Edge[],
  coil: Edge,
  port: NodePair,
  tapped: string[],
): FoundLadder | { tangled: string[] } {
  let rest = mergeEdges(
    edges.filter((edge) => edge !== coil),
    new Set([...port, ...tapped, coil.from, coil.to]),
  );
  // Each list grows at its front, towards the coil.
  const nodes = { top: [port[0]], bottom: [port[1]] };
  const stages: Stage[] = [];

  function peelAcross(): Edge | undefined {
    const edge = rest.find((each) => RAILS.every((rail) => touches(each, nodes[rail][0])));
    const members = edge ? membersOf('parallel', startingAt(edge, nodes.top[0]).group) : [];
    stages.unshift(...members.map((group): Stage => ({ place: 'across', group })));
    return edge;
  }

  function peelRail(rail: Rail): Edge | undefined {
    const [node] = nodes[rail];
    const onward = rest.filter((edge) => touches(edge, node));
    if (onward.length !== 1 || touches(coil, node)) return undefined;
    const inner = startingAt(onward[0], node).to;
    stages.unshift({ place: rail, group: startingAt(onward[0], inner).group });
    nodes[rail].unshift(inner);
    return onward[0];
  }

  for (;;) {
    const peeled = peelAcross() ?? peelRail('top') ?? peelRail('bottom');
    if (!peeled) break;
    rest = rest.filter((edge) => edge !== peeled);
  }
  if (rest.length > 0 || !RAILS.every((rail) => touches(coil, nodes[rail][0]))) {
    return { tangled: (rest.length > 0 ? rest : [coil]).flatMap(({ group }) => namesIn(group)) };
  }
  return {
    stages: [{ place: 'across', group: startingAt(coil, nodes.top[0]).group }, ...stages],
    taps: new Map(
      RAILS.flatMap((rail) => nodes[rail].map((node, after) => [node, { rail, after }] as const)),
    ),
  };
}
