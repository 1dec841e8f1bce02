import type { PartGroup } from './report';

/** A group between two nodes. It starts at `from`. */
export interface Edge {
  from: string;
  to: string;
  group: PartGroup;
}

/** Merges edges in series and in parallel for as long as it can. The nodes in `kept` stay. */
export function mergeEdges(edges: Edge[], kept: ReadonlySet<string>): Edge[] {
  const merged = mergeParallel(edges) ?? mergeSeries(edges, kept);
  return merged ? mergeEdges(merged, kept) : edges;
}

export function touches({ from, to }: Edge, node: string): boolean {
  return from === node || to === node;
}

/** The same edge, turned if need be so that it starts at `node`. */
export function startingAt(edge: Edge, node: string): Edge {
  return edge.from === node ? edge : { from: edge.to, to: edge.from, group: reversed(edge.group) };
}

export function namesIn(group: PartGroup): string[] {
  return 'members' in group ? group.members.flatMap(namesIn) : [group.name];
}

export function membersOf(kind: 'series' | 'parallel', group: PartGroup): PartGroup[] {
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
