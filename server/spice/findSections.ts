/** Tells reader, cards and coupling apart by the connections. Nodes are global, so no guess here changes Zin. */
import type { Branch, Circuit, NodePair } from '../circuit/circuit';
import { GROUND } from '../netlist/design';
import { DisjointSets } from '../numeric/disjointSets';

export interface Card {
  branches: Branch[];
  /** The element that the chip is taken to lie across. */
  chip: Branch;
}

export interface Sections {
  reader: Branch[];
  cards: Card[];
  coupling: Branch[];
}

type Item = Branch | string;

export function findSections({ branches, mutuals }: Circuit, port: NodePair): Sections {
  const pairs = mutuals.map(({ coils }) => coils);
  const returns = new Set([GROUND, port[1]]);
  const { groups, between } = groupBranches(branches, pairs, returns);
  const members = new Map<Item, Branch[]>();
  for (const branch of branches.filter((each) => !between.has(each))) {
    const root = groups.representative(branch);
    members.set(root, [...(members.get(root) ?? []), branch]);
  }

  const cards: Card[] = [];
  for (const [root, group] of members) {
    const isCoupled = pairs.some((pair) => pair.filter((coil) => group.includes(coil)).length === 1);
    const touched = [...returns].filter((node) => group.some(({ nodes }) => nodes.includes(node)));
    if (groups.areJoined(root, port[0]) || !isCoupled || touched.length > 1) continue;
    const strays = straysTo(touched[0], group);
    const own = group.filter((branch) => !strays.includes(branch));
    // With as many branches as nodes, it has a loop.
    if (own.length < new Set(own.flatMap(({ nodes }) => nodes)).size) continue;
    cards.push({ branches: own, chip: findChip(own) });
    for (const stray of strays) between.add(stray);
  }

  const ofCards = new Set(cards.flatMap((card) => card.branches));
  const cardNodes = new Set([...ofCards].flatMap(({ nodes }) => nodes).filter((node) => !returns.has(node)));
  const coupling = branches.filter(
    (each) => between.has(each) && each.nodes.some((node) => cardNodes.has(node)),
  );
  return {
    reader: branches.filter((each) => !ofCards.has(each) && !coupling.includes(each)),
    cards,
    coupling,
  };
}

/**
 * Joins what shares a node, other than a return node. Capacitors come last, the largest first: one that would
 * join two coils of a K is a coupling capacitance.
 */
function groupBranches(
  branches: Branch[],
  pairs: (readonly [Branch, Branch])[],
  returns: ReadonlySet<string>,
): { groups: DisjointSets<Item>; between: Set<Branch> } {
  const groups = new DisjointSets<Item>();
  const between = new Set<Branch>();
  const capacitors = branches.filter(({ kind }) => kind === 'C').sort((a, b) => b.value - a.value);
  for (const branch of [...branches.filter(({ kind }) => kind !== 'C'), ...capacitors]) {
    const ends = branch.nodes.filter((node) => !returns.has(node));
    const spansK =
      branch.kind === 'C' &&
      ends.length === 2 &&
      !groups.areJoined(ends[0], ends[1]) &&
      pairs.some((pair) => ends.every((end) => pair.some((coil) => groups.areJoined(coil, end))));
    if (spansK) between.add(branch);
    else for (const end of ends) groups.join(end, branch);
  }
  return { groups, between };
}

/** What leads from one single node of a floating card to the reader's return node: a leak or a capacitance. */
function straysTo(node: string | undefined, group: Branch[]): Branch[] {
  const touching = group.filter(({ nodes }) => node !== undefined && nodes.includes(node));
  const isFloating = new Set(touching.flatMap(({ nodes }) => nodes)).size === 2;
  return isFloating && touching.every(({ kind }) => kind !== 'L') ? touching : [];
}

/** The largest resistor with a capacitor across it, or else the largest capacitor, resistor or coil. */
function findChip(branches: Branch[]): Branch {
  const usable = branches.filter(({ nodes, value }) => nodes[0] !== nodes[1] && value > 0);
  const [resistors, capacitors, coils] = ['R', 'C', 'L'].map((kind) =>
    usable.filter((branch) => branch.kind === kind).sort((a, b) => b.value - a.value),
  );
  const load = resistors.find(({ nodes }) =>
    capacitors.some((each) => nodes.every((node) => each.nodes.includes(node))),
  );
  return load ?? [...capacitors, ...resistors, ...coils, ...branches][0];
}
