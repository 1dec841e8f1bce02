import type { NodePair } from '../../circuit/circuit';
import type { PartGroup, Rail, Stage, Tap } from './report';

/** A group between two nodes. It starts at `from`. */
export interface Edge {
  from: string;
  to: string;
  group: PartGroup;
}

export interface FoundLadder {
  stages: Stage[];
  /** The nodes that lie on a rail. */
  taps: Map<string, Tap>;
}

const RAILS: Rail[] = ['top', 'bottom'];

/** Merges edges in series and in parallel for as long as it can. The nodes in `kept` stay. */
export function mergeEdges(edges: Edge[], kept: ReadonlySet<string>): Edge[] {
  const merged = mergeParallel(edges) ?? mergeSeries(edges, kept);
  return merged ? mergeEdges(merged, kept) : edges;
}

function touches({ from, to }: Edge, node: string): boolean {
  return from === node || to === node;
}

/** The same edge, turned if need be so that it starts at `node`. */
export function startingAt(edge: Edge, node: string): Edge {
  return edge.from === node ? edge : { from: edge.to, to: edge.from, group: reversed(edge.group) };
}

export function namesIn(group: PartGroup): string[] {
  return 'members' in group ? group.members.flatMap(namesIn) : [group.name];
}

function membersOf(kind: 'series' | 'parallel', group: PartGroup): PartGroup[] {
  return 'members' in group && group.kind === kind ? group.members : [group];
}

function mergeParallel(edges: Edge[]): Edge[] | null {
  for (const first of edges) {
    const second = edges.find(
      (edge) => edge !== first && touches(edge, first.from) && touches(edge, first.to),
    );
    if (!second) continue;
    const group = joined('parallel', first, startingAt(second, first.from));
    return replaced(edges, first, second, { ...first, group });
  }
  return null;
}

function mergeSeries(edges: Edge[], kept: ReadonlySet<string>): Edge[] | null {
  for (const node of edges.flatMap(({ from, to }) => [from, to])) {
    const meeting = edges.filter((edge) => touches(edge, node));
    if (kept.has(node) || meeting.length !== 2) continue;
    const [back, onward] = meeting.map((edge) => startingAt(edge, node));
    const group = joined('series', startingAt(back, back.to), onward);
    return replaced(edges, meeting[0], meeting[1], { from: back.to, to: onward.to, group });
  }
  return null;
}

function joined(kind: 'series' | 'parallel', ...edges: Edge[]): PartGroup {
  return { kind, members: edges.flatMap(({ group }) => membersOf(kind, group)) };
}

/** Keeps the order of the text, which is then that of the drawing. */
function replaced(edges: Edge[], first: Edge, second: Edge, merged: Edge): Edge[] {
  return edges.filter((edge) => edge !== second).map((edge) => (edge === first ? merged : edge));
}

function reversed(group: PartGroup): PartGroup {
  if (!('members' in group)) return { ...group, dot: group.dot && (group.dot === 'start' ? 'end' : 'start') };
  const members = group.members.map(reversed);
  return { ...group, members: group.kind === 'series' ? members.reverse() : members };
}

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
