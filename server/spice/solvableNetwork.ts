/** SPICE has one ground and no remedy for a singular matrix. These changes give it a circuit with the same Zin. */
import { analyserPort, isOpen, mutualInductance } from '../circuit/circuit';
import type { Branch, Circuit, Mutual, NodePair } from '../circuit/circuit';
import { joinedNodes } from '../circuit/connectivity';
import { formEquations } from '../circuit/equations';
import { GROUND } from '../netlist/design';
import { DisjointSets } from '../numeric/disjointSets';

interface SolvableNetwork {
  /** In the order of the circuit. One with `omission` is not part of the deck, for that reason. */
  branches: { branch: Branch; nodes: NodePair; omission: string | null }[];
  mutuals: { mutual: Mutual; omission: string | null }[];
  port: NodePair;
  chips: NodePair[];
  /** One node of each part that has no path to ground. */
  floating: string[];
}

/** `writtenNodes` are the keys of the netlist's own nodes, unlike those that a placement makes. */
export function solvableNetwork(circuit: Circuit, writtenNodes: ReadonlySet<string>): SolvableNetwork {
  const merged = new DisjointSets<string>();
  // A placement may give a card a return node of its own only to tie it back.
  const kept = circuit.branches.filter(({ kind, value, nodes, section }) => {
    const isTie = kind === 'R' && value === 0 && section?.kind === 'coupling';
    if (!isTie || writtenNodes.has(merged.representative(nodes[1]))) return true;
    merged.join(...nodes);
    return false;
  });
  const resolve = ([from, to]: NodePair): NodePair => [
    merged.representative(from),
    merged.representative(to),
  ];

  const port = resolve(analyserPort(circuit).nodes);
  const chips = circuit.cards.map(({ nodes }) => resolve(nodes));
  // With the ties first, a loop of shorts is opened at one of the netlist's own elements.
  const ties = circuit.branches.filter((branch) => !kept.includes(branch));
  const { size, currentIndex } = formEquations({ ...circuit, branches: [...ties, ...kept] }, port[1]);
  const branches = kept.map((branch) => {
    const redundancy =
      currentIndex(branch) === size ? 'it closes a loop whose current nothing determines' : null;
    return { branch, nodes: resolve(branch.nodes), omission: isOpen(branch) ? '0 F is open' : redundancy };
  });
  const present = branches.filter(({ omission }) => !omission);
  const mutuals = circuit.mutuals.map((mutual) => {
    const hasCoils = mutual.coils.every((coil) => present.some(({ branch }) => branch === coil));
    const omission = mutualInductance(mutual) === 0 ? 'M is 0' : hasCoils ? null : 'so is one of its coils';
    return { mutual, omission };
  });

  const parts = joinedNodes(present.map(({ branch, nodes }) => ({ ...branch, nodes })));
  const floating: string[] = [];
  for (const node of [port[1], ...chips.map((chip) => chip[1]), ...present.flatMap(({ nodes }) => nodes)]) {
    if (parts.areJoined(node, GROUND)) continue;
    parts.join(GROUND, node);
    floating.push(node);
  }
  return { branches, mutuals, port, chips, floating };
}
