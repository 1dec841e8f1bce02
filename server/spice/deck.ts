import type { DeckLine, Place } from './deckLines';

/** A line of the netlist, with the comments of the statement that it comes from. */
export type Converted = Pick<DeckLine, 'place' | 'text' | 'above' | 'beside'>;

export interface Part extends Converted {
  kind: 'R' | 'L' | 'C';
  name: string;
  nodes: [string, string];
}

interface CoilPair extends Converted {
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
  /** What `rshunt` and `cshunt` put between each node and ground. They take no part in the guess at the sections. */
  shunts: Part[];
  couplings: CoilPair[];
  /** Their text is a `.drive` line. */
  sources: Source[];
  /** `.ac`, `.step`, and as comments the directives that mean nothing here. */
  directives: Converted[];
  hasGrid: boolean;
  below: string[];
  /** What was guessed. */
  notes: Set<string>;
}

export function plainLine(text: string, place: Place = { line: 0 }): Converted {
  return { place, text, above: [], beside: [] };
}

/** A statement that means nothing in a netlist is kept as a comment, unless it is a library's. */
export function keepAsComment(statement: DeckLine, { directives }: Deck): void {
  if (statement.place.file === undefined) directives.push({ ...statement, text: `* ${statement.text}` });
}
