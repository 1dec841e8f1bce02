import type { Branch, Circuit, Port } from './circuit';

/** The elements of the first card by the parts that they play in the usual circuit, as far as it has them. */
interface CardParts {
  /** Its only coil: L2. */
  coil: Branch | null;
  /** The resistor in series with that coil: R2. */
  winding: Branch | null;
  /** The smallest resistor across the chip: RL. */
  load: Branch | null;
  /** All its capacitors, the largest first: C2. */
  capacitors: Branch[];
}

export function findCardParts({ branches, cards }: Circuit): CardParts {
  const [card] = cards;
  const own = card ? branches.filter(({ section }) => section === card.section) : [];
  const ofKind = (kind: Branch['kind']): Branch[] =>
    own.filter((branch) => branch.kind === kind).sort((a, b) => b.value - a.value);
  const coils = ofKind('L');
  const coil = coils.length === 1 ? coils[0] : null;
  return {
    coil,
    winding: coil?.nodes.map((node) => seriesResistor(branches, card, coil, node)).find(Boolean) ?? null,
    load: ofKind('R').findLast(({ nodes }) => card.nodes.every((node) => nodes.includes(node))) ?? null,
    capacitors: ofKind('C').filter(({ value }) => value > 0),
  };
}

/** The two ends of a coil. The cold one is at its section's return node. */
export interface Ends {
  hot: string;
  cold: string;
}

interface Winding {
  /** At the coil itself. */
  coil: Ends;
  /** Outside its winding resistor, or the same where it has none. */
  terminals: Ends;
}

/** Finds a coil's hot and cold ends, or says why it has none. */
export function findWinding(circuit: Circuit, port: Port, coil: Branch): Winding | { problem: string } {
  const resistorAt = (node: string, from: Branch): Branch | null =>
    seriesResistor(circuit.branches, port, from, node);
  const ends = coil.nodes.map((inner) => {
    const resistor = resistorAt(inner, coil);
    const outer = resistor?.nodes.find((node) => node !== inner) ?? inner;
    return { inner, outer, resistors: resistor ? [resistor, resistorAt(outer, resistor)] : [] };
  });
  const resistors = ends.flatMap((end) => end.resistors).filter((resistor) => resistor !== null);
  if (resistors.length > 1) {
    const names = resistors.map(({ name }) => name).join(', ');
    return {
      problem: `${coil.name} has more than one resistor in series (${names}), so its terminals are not clear`,
    };
  }
  const cold = ends.find(({ outer }) => outer === port.nodes[1]);
  const hot = ends.find(({ outer }) => outer !== port.nodes[1]);
  if (!cold || !hot) {
    const returnNode = port.section.nodes[1].text;
    return { problem: `${coil.name} needs exactly one end at its section's return node ${returnNode}` };
  }
  return { coil: { hot: hot.inner, cold: cold.inner }, terminals: { hot: hot.outer, cold: cold.outer } };
}

/** The resistor that is, within its section, alone with `branch` at `node`. */
export function seriesResistor(branches: Branch[], port: Port, branch: Branch, node: string): Branch | null {
  const others = branches.filter(
    (other) => other !== branch && other.section === port.section && other.nodes.includes(node),
  );
  return !port.nodes.includes(node) && others.length === 1 && others[0].kind === 'R' ? others[0] : null;
}
