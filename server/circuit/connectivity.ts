import { DisjointSets } from '../numeric/disjointSets';
import { analyserPort, isOpen, mutualInductance, type Branch, type Circuit, type Port } from './circuit';

/** Which nodes the branches join. */
export function joinedNodes(branches: readonly Branch[]): DisjointSets<string> {
  const sets = new DisjointSets<string>();
  for (const branch of branches) if (!isOpen(branch)) sets.join(...branch.nodes);
  return sets;
}

/**
 * The cards whose chip no current from the analyser can reach. Current spreads around closed loops, and from
 * loop to loop through a shared branch or a K. One shared node, or one lone capacitor, passes nothing.
 */
export function uncoupledCards(circuit: Circuit): Port[] {
  const analyser = analyserPort(circuit);
  const edges = new Set([
    ...circuit.branches.filter((branch) => !isOpen(branch)),
    analyser,
    ...circuit.cards,
  ]);
  const linked = new DisjointSets<Edge>();
  const inLoop = new Set<Edge>();
  const forest = spanningForest(edges);
  const treeEdges = new Set([...forest.values()].map(({ edge }) => edge));
  // Each edge outside the forest closes one loop, whose edges are joined.
  for (const closing of edges) {
    if (treeEdges.has(closing)) continue;
    inLoop.add(closing);
    let [here, there] = closing.nodes.map((node) => forest.get(node));
    while (here && there && here !== there) {
      if (here.depth < there.depth) [here, there] = [there, here];
      if (here.edge) {
        linked.join(closing, here.edge);
        inLoop.add(here.edge);
      }
      here = here.parent;
    }
  }
  for (const mutual of circuit.mutuals) {
    if (mutualInductance(mutual) !== 0 && mutual.coils.every((coil) => inLoop.has(coil)))
      linked.join(...mutual.coils);
  }
  return circuit.cards.filter((card) => !linked.areJoined(card, analyser));
}

type Edge = Branch | Port;

interface TreeNode {
  depth: number;
  /** The edge to the parent. A root has neither. */
  edge?: Edge;
  parent?: TreeNode;
}

function spanningForest(edges: Set<Edge>): Map<string, TreeNode> {
  const edgesAt = new Map<string, Edge[]>();
  for (const edge of edges) {
    for (const node of edge.nodes) edgesAt.set(node, [...(edgesAt.get(node) ?? []), edge]);
  }
  const forest = new Map<string, TreeNode>();
  for (const root of edgesAt.keys()) {
    const queue: [string, TreeNode][] = [[root, { depth: 0 }]];
    for (const [node, treeNode] of queue) {
      if (forest.has(node)) continue;
      forest.set(node, treeNode);
      for (const edge of edgesAt.get(node) ?? []) {
        const other = edge.nodes[edge.nodes[0] === node ? 1 : 0];
        if (!forest.has(other)) queue.push([other, { depth: treeNode.depth + 1, edge, parent: treeNode }]);
      }
    }
  }
  return forest;
}
