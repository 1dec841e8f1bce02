import type { Coupling, PortSection, Section, Name } from '../netlist/design';

/** Two node keys: from, to. */
export type NodePair = readonly [string, string];

export interface Branch {
  kind: 'R' | 'L' | 'C';
  name: string;
  nodes: NodePair;
  value: number;
  /** Null for what only an analysis adds, such as the source's resistance. */
  section: Section | null;
}

export interface Mutual {
  coils: readonly [Branch, Branch];
  k: number;
  element: Coupling;
}

/** Any R, L, C and K network. */
export interface Network {
  branches: Branch[];
  mutuals: Mutual[];
}

export interface Port {
  section: PortSection;
  nodes: NodePair;
}

/** A design with numbers for its values and plain capacitors for its placed capacitances. */
export interface Circuit extends Network {
  reader: Port | null;
  cards: Port[];
}

export function portsOf({ reader, cards }: Circuit): Port[] {
  return reader ? [reader, ...cards] : cards;
}

/** Where the analyser connects: the reader, or with none the first card's chip. */
export function analyserPort(circuit: Circuit): Port {
  return circuit.reader ?? circuit.cards[0];
}

/** One section with nothing near it. */
export function sectionAlone({ branches, mutuals }: Network, section: Section): Network {
  return {
    branches: branches.filter((branch) => branch.section === section),
    mutuals: mutuals.filter(({ element }) => element.section === section),
  };
}

export function isShort({ kind, value }: Branch): boolean {
  return kind !== 'C' && value === 0;
}

export function isOpen({ kind, value }: Branch): boolean {
  return kind === 'C' && value === 0;
}

/** M = k·√(L1·L2), which defines k. */
export function mutualInductance({ coils, k }: Mutual): number {
  return k * Math.sqrt(coils[0].value * coils[1].value);
}

/** The coupling coefficients among `branches` as a matrix, with 1 on the diagonal for each true coil. */
export function couplingMatrix(branches: readonly Branch[], mutuals: readonly Mutual[]): number[][] {
  const isCoil = branches.map(({ kind, value }) => kind === 'L' && value > 0);
  const matrix = branches.map((_, row) =>
    branches.map((_, column) => (row === column && isCoil[row] ? 1 : 0) as number),
  );
  for (const { coils, k } of mutuals) {
    const [first, second] = coils.map((coil) => branches.indexOf(coil));
    if (isCoil[first] && isCoil[second]) matrix[first][second] = matrix[second][first] = k;
  }
  return matrix;
}

/** A checked design has every name that it refers to, so a missing one is a fault of ours. */
export function lookUp<Value>(byKey: ReadonlyMap<string, Value>, name: Name): Value {
  const value = byKey.get(name.key);
  if (value === undefined) throw new Error(`${name.text} is missing from the checked design`);
  return value;
}
