import { portsOf, type Branch, type Circuit, type Port } from '../../circuit/circuit';
import { GROUND, type Element } from '../../netlist/design';
import type { Model } from '../model';
import type { Span } from '../../netlist/diagnostic';
import { joinSpans } from '../../netlist/syntax/tree';
import type { Bridge, Ladder, PartGroup, SchematicResult } from './report';
import { findLadder, mergeEdges, namesIn, startingAt, type FoundLadder, type Edge } from './seriesParallel';

/** The reader or one card. */
interface Side {
  port: Port;
  edges: PartEdge[];
  nodes: Set<string>;
}

type ArrangedSide = Side & FoundLadder & { coil: Branch };

/** What joins two sides. A wire has no group, and a node that both have is a wire from that node to itself. */
type Link = Omit<Edge, 'group'> & { group: PartGroup | null };

/** More could not be read at the size of a page. */
const MOST_PARTS = 60;
const NAMES_SHOWN = 6;

interface PartEdge extends Edge {
  branch: Branch;
}

/** The circuit as one ladder for the reader and one for each card, or why it cannot be drawn so. */
export function schematicOf(model: Model): SchematicResult {
  const { circuit } = model;
  if (model.design.elements.length > MOST_PARTS) return { reason: `it has more than ${MOST_PARTS} elements` };
  const { edges, ties } = partsOfCircuit(model);
  const loop = edges.find(({ from, to }) => from === to);
  if (loop) return { reason: `both ends of ${loop.branch.name} are on one node` };

  const sides = sidesOf(circuit, edges);
  const sideNodes = sides.flatMap(({ nodes }) => [...nodes]);
  const shared = [...new Set(sideNodes.filter((node, i) => sideNodes.indexOf(node) !== i))];
  const between = edges.filter((edge) => !sides.some((side) => side.edges.includes(edge)));
  const links: Link[] = [
    ...ties.map(({ nodes: [from, to] }) => ({ from, to, group: null })),
    ...mergeEdges(between, new Set(sideNodes)),
  ];
  const tapped = [...shared, ...links.flatMap(({ from, to }) => [from, to])];

  const arranged: ArrangedSide[] = [];
  for (const side of sides) {
    const ladder = arrange(side, circuit, tapped);
    if ('reason' in ladder) return ladder;
    arranged.push(ladder);
  }
  const [reader, cards] = circuit.reader ? [arranged[0], arranged.slice(1)] : [null, arranged];

  // In a stack, ground symbols join the returns. Two sides alone are joined by a wire.
  const hasGroundSymbols =
    (!reader || cards.length > 1) &&
    arranged.every(({ nodes, taps }) => !nodes.has(GROUND) || taps.get(GROUND)?.rail === 'bottom');
  const wired = shared.filter((node) => node !== GROUND || !hasGroundSymbols);
  const bridges: Bridge[] = [];
  for (const link of [...wired.map((node) => ({ from: node, to: node, group: null })), ...links]) {
    const isInStack = link.from === link.to && cards.slice(1).some(({ nodes }) => nodes.has(link.from));
    const bridge = reader && cards.length > 0 && !isInStack ? toBridge(link, reader, cards[0]) : null;
    if (!bridge) return { reason: describeUndrawable(link, links) };
    bridges.push(bridge);
  }

  const facing = [reader?.coil, cards[0]?.coil];
  return {
    reader: reader && toLadder(reader, true),
    cards: cards.map((card) => toLadder(card, !wired.includes(GROUND))),
    bridges,
    couplings: circuit.mutuals.map(({ coils, k, element }) => ({
      name: element.name.text,
      value: k,
      span: statementSpan(element),
      coils: [coils[0].name, coils[1].name],
      isFacing: coils.every((coil) => facing.includes(coil)),
    })),
  };
}

/** An element of `.coupling` with both ends on one side is drawn with that side. */
function sidesOf(circuit: Circuit, edges: PartEdge[]): Side[] {
  const sides = portsOf(circuit).map((port): Side => {
    const own = edges.filter(({ branch }) => branch.section === port.section);
    return {
      port,
      edges: own,
      nodes: new Set([...port.nodes, ...own.flatMap(({ branch }) => branch.nodes)]),
    };
  });
  for (const edge of edges.filter(({ branch }) => branch.section?.kind === 'coupling')) {
    sides.find(({ nodes }) => nodes.has(edge.from) && nodes.has(edge.to))?.edges.push(edge);
  }
  return sides;
}

/** The ladder ends in a coil that couples to another side. Without one it ends in any coil, or else in any part. */
function arrange(side: Side, { mutuals }: Circuit, tapped: string[]): ArrangedSide | { reason: string } {
  const { port, edges } = side;
  const outward = mutuals.flatMap(({ coils }) => (coils[0].section === coils[1].section ? [] : coils));
  const coupled = edges.filter(({ branch }) => outward.includes(branch));
  const coils = edges.filter(({ branch }) => branch.kind === 'L');
  const ends = coupled.length > 0 ? coupled : [...coils.toReversed(), ...edges];
  let tangled: string[] | undefined;
  for (const coil of ends) {
    const found = findLadder(edges, coil, port.nodes, tapped);
    if ('stages' in found) return { ...side, ...found, coil: coil.branch };
    tangled ??= found.tangled;
  }
  const owner = port.section.kind === 'reader' ? 'the reader' : `the card ${port.section.label ?? ''}`.trim();
  if (!tangled) return { reason: `${owner} has no parts` };
  const isLadderAlone = ends.some((coil) => 'stages' in findLadder(edges, coil, port.nodes, []));
  return {
    reason: isLadderAlone
      ? `${owner} is joined to the rest in the middle of a branch (among ${listed(tangled)})`
      : `${listed(tangled)} of ${owner} cannot be arranged in series and in parallel between its port and its coil`,
  };
}

function toBridge({ from, to, group }: Link, reader: ArrangedSide, card: ArrangedSide): Bridge | null {
  for (const [start, end] of [
    [from, to],
    [to, from],
  ]) {
    const [left, right] = [reader.taps.get(start), card.taps.get(end)];
    if (left && right && left.rail === right.rail) {
      return { reader: left, card: right, group: group && startingAt({ from, to, group }, start).group };
    }
  }
  return null;
}

function describeUndrawable({ from, to, group }: Link, links: Link[]): string {
  // A tie has no name of its own, and comes with the capacitors of its placement.
  const groups = group ? [group] : links.flatMap((link) => link.group ?? []);
  const subject = from === to && !group ? `the shared node ${from}` : listed(groups.flatMap(namesIn));
  return (
    'only connections between the reader and the first card, hot side to hot side or return to return, ' +
    `can be shown, which leaves out ${subject}`
  );
}

function toLadder({ port: { section }, stages, taps }: ArrangedSide, showsGround: boolean): Ladder {
  const ground = taps.get(GROUND);
  return {
    label: section.label,
    terminals: [section.nodes[0].text, section.nodes[1].text],
    stages,
    ground: showsGround && ground?.rail === 'bottom' ? ground : null,
  };
}

function listed(all: string[]): string {
  const names = [...new Set(all)];
  return [...names.slice(0, NAMES_SHOWN), ...(names.length > NAMES_SHOWN ? ['…'] : [])].join(', ');
}

/** An edge for each branch that has a symbol, and apart from them the wires by which placements tie returns. */
function partsOfCircuit({ design, circuit }: Model): { edges: PartEdge[]; ties: Branch[] } {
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

function statementSpan(element: Element): Span {
  const { name, valueSpan } = element;
  const endsInPlacement = element.kind === 'placed' && element.placementSpan.end > valueSpan.end;
  return joinSpans(name.span, endsInPlacement ? element.placementSpan : valueSpan);
}
