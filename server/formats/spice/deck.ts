import type { DeckLine } from './deckLines';

/** A line of the netlist, with the comments of the statement that it comes from. */
export type Converted = Pick<DeckLine, 'line' | 'text' | 'above' | 'beside'>;

export interface Part extends Converted {
  kind: 'R' | 'L' | 'C';
  name: string;
  nodes: [string, string];
}

export interface CoilPair extends Converted {
  /** By their names in the netlist. */
  coils: [string, string];
}

export interface Source extends Converted {
  name: string;
  /** A, then the return node B. */
  nodes: [string, string];
}

/** A deck whose statements are each written as a netlist has them, but are in no section yet. */
export interface Deck {
  /** The title, and the comments below it. */
  head: string[];
  parameters: Converted[];
  parts: Part[];
  couplings: CoilPair[];
  /** Their text is a `.drive` line. */
  sources: Source[];
  /** `.ac`, `.step`, and as comments the directives that mean nothing here. */
  directives: Converted[];
  below: string[];
  /** What was guessed. */
  notes: Set<string>;
}
