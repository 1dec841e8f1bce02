/** Sizes beyond which a netlist is refused, before anything is allocated. docs/language.md states them. */
export const SIZE_LIMITS = {
  characters: 200_000,
  elements: 1_000,
  gridPoints: 1_000_000,
  steps: 3,
  stepCombinations: 100_000,
  trials: 100_000,
  /** Steps times trials times points of the grid. */
  trialSamples: 50_000_000,
  expressionDepth: 100,
  /** Bounds the height of the tree of a long sum, and so every recursion over it. */
  expressionTokens: 1_000,
} as const;

/** Without `.ac`, a grid has at least this many points. */
export const DEFAULT_POINTS = 801;
/** From here on, a double no longer holds every digit for sure. */
const HUGE_COUNT = 1e15;

export function formatCount(count: number): string {
  return count < HUGE_COUNT ? count.toLocaleString('en-US') : count.toExponential(0).replace('+', '');
}
