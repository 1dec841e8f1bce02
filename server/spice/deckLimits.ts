/** Sizes beyond which a deck is refused, since a few lines can expand without end. docs/spice.md states them. */
export const DECK_LIMITS = {
  /** Of the deck and all that it includes, counting a file each time. */
  characters: 5_000_000,
  statements: 100_000,
  lineCharacters: 200_000,
  includes: 200,
  includeDepth: 10,
  subcircuitDepth: 20,
  /** The statements and parameters of all instances of subcircuits. */
  expansion: 20_000,
} as const;
