/** Everything that would leave the equations without one meaningful solution, said in the user's terms. */
import type { PortSection } from '../netlist/design';
import { error, type Diagnostic, type Span } from '../netlist/diagnostic';
import { DisjointSets } from '../numeric/disjointSets';
import { factorSemidefinite } from '../numeric/semidefinite';
import {
  couplingMatrix,
  isShort,
  portsOf,
  sectionAlone,
  type Branch,
  type Circuit,
  type Mutual,
  type Port,
} from './circuit';
import { joinedNodes } from './connectivity';

const MOST_LISTED = 8;

/** These depend on the wiring alone. */
export function checkPorts(circuit: Circuit): Diagnostic[] {
  return portsOf(circuit).flatMap((port) => checkShorted(circuit, port) ?? checkOpen(circuit, port) ?? []);
}

export function checkAllCouplings(circuit: Circuit): Diagnostic[] {
  if (circuit.mutuals.length < 2) return [];
  // A section alone lacks the K lines written elsewhere, which can make the rest impossible.
  const networks = [circuit, ...portsOf(circuit).map(({ section }) => sectionAlone(circuit, section))];
  return networks.map(({ mutuals }) => checkCouplings(mutuals)).find((found) => found.length > 0) ?? [];
}

function checkShorted(circuit: Circuit, { section, nodes }: Port): Diagnostic | null {
  const [a, b] = section.nodes.map(({ text }) => text);
  if (nodes[0] === nodes[1]) {
    return error('shorted-port', portSpan(section), `${a} and ${b} are one node: name two different nodes`);
  }
  const shorts = circuit.branches.filter(isShort);
  const shorted = joinedNodes(shorts);
  if (!shorted.areJoined(...nodes)) return null;
  const culprits = shorts
    .filter((short) => shorted.areJoined(short.nodes[0], nodes[0]))
    .map(({ name }) => name);
  const remedy = `give ${culprits.length > 1 ? 'one of them' : 'it'} a value above 0, or remove it`;
  return error(
    'shorted-port',
    portSpan(section),
    `${a} and ${b} are shorted by ${listOf(culprits)}: ${remedy}`,
  );
}

function checkOpen(circuit: Circuit, { section, nodes }: Port): Diagnostic | null {
  const { branches } = sectionAlone(circuit, section);
  const unused = section.nodes.find(
    (_, end) => !branches.some((branch) => branch.nodes.includes(nodes[end])),
  );
  if (unused) {
    const remedy = 'name a node that its elements use, or connect one here';
    return error(
      'open-port',
      unused.span,
      `No element of this .${section.kind} touches node ${unused.text}: ${remedy}`,
    );
  }
  if (joinedNodes(branches).areJoined(...nodes)) return null;
  const [a, b] = section.nodes.map(({ text }) => text);
  const message = `No path in this .${section.kind} leads from ${a} to ${b}: check the node names of its elements`;
  return error('open-port', portSpan(section), message);
}

/** Coils store energy whatever their currents, so the matrix of their k must be positive semidefinite. */
function checkCouplings(mutuals: Mutual[]): Diagnostic[] {
  const linked = new DisjointSets<Branch>();
  for (const { coils } of mutuals) linked.join(...coils);
  const roots = new Set(mutuals.map(({ coils }) => linked.representative(coils[0])));
  return [...roots].flatMap((root) => {
    const group = mutuals.filter(({ coils }) => linked.areJoined(coils[0], root));
    const coils = [...new Set(group.flatMap((mutual) => mutual.coils))];
    if (factorSemidefinite(couplingMatrix(coils, group)).isSemidefinite) return [];
    const message = impossibleCouplings(coils, group);
    return group.map(({ element }) => error('impossible-coupling', element.valueSpan, message));
  });
}

function impossibleCouplings(coils: Branch[], group: Mutual[]): string {
  const claim = `No real coils can be coupled as ${listOf(group.map(({ element }) => element.name.text))} say`;
  for (const [index, first] of coils.entries()) {
    const uncoupled = coils
      .slice(index + 1)
      .find(
        (second) => !group.some((mutual) => mutual.coils.includes(first) && mutual.coils.includes(second)),
      );
    if (uncoupled) {
      return `${claim}, since the missing k of ${first.name} and ${uncoupled.name} counts as 0: add that K line, or lower these`;
    }
  }
  return `${claim}: check their signs, or lower them`;
}

function portSpan({ nodes }: PortSection): Span {
  return { ...nodes[0].span, end: nodes[1].span.end };
}

function listOf(names: string[]): string {
  const listed = names.length > MOST_LISTED ? [...names.slice(0, MOST_LISTED - 1), 'others'] : names;
  return new Intl.ListFormat('en-GB').format(listed);
}
