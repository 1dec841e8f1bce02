/** A circuit as ladders, in plain data. It says what is connected to what, and knows no sizes. */
import type { Span } from '../../netlist/diagnostic';

/** What a symbol stands for in the text. */
export interface SchematicElement {
  name: string;
  value: number;
  /** Its statement. */
  span: Span;
}

export interface SchematicPart extends SchematicElement {
  kind: 'R' | 'L' | 'C';
  /** The name of its branch, which differs from `name` for the capacitors of a placement. */
  branch: string;
  /** One of the two capacitors of a split placement. */
  isHalf: boolean;
  /** Of a coupled coil: the end that is its first node. */
  dot: 'start' | 'end' | null;
}

/** A two-terminal network. It has a direction, from its start to its end. */
export type PartGroup = SchematicPart | { kind: 'series' | 'parallel'; members: PartGroup[] };

/** The top rail ends at a port's first node, and the bottom rail at its return node. */
export type Rail = 'top' | 'bottom';

/** A group across the rails starts at the top. One in a rail starts on the side of the coil. */
export interface Stage {
  place: Rail | 'across';
  group: PartGroup;
}

/** A node, as the stretch of a rail that lies behind so many of that rail's stages. */
export interface Tap {
  rail: Rail;
  after: number;
}

export interface Ladder {
  /** From `name=`. */
  label: string | null;
  /** The port's nodes as written: top, bottom. */
  terminals: [string, string];
  /** From the coil, which is the first and lies across the rails, to the port. */
  stages: Stage[];
  ground: Tap | null;
}

/** From the reader to the first card, on one rail. With no group it is a wire. */
export interface Bridge {
  reader: Tap;
  card: Tap;
  group: PartGroup | null;
}

export interface SchematicCoupling extends SchematicElement {
  coils: [string, string];
  /** Whether it couples the first stages of the reader and of the first card. */
  isFacing: boolean;
}

export interface Schematic {
  reader: Ladder | null;
  cards: Ladder[];
  bridges: Bridge[];
  couplings: SchematicCoupling[];
}

/** `reason` completes the sentence "The circuit is not drawn: …". */
export type SchematicResult = Schematic | { reason: string };
