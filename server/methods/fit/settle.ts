import type { Samples } from '../../numeric/samples';
import type { Hertz } from '../../units/quantity';
import { PoleModel, type Order } from './poleModel';
import {
  possibleOrders,
  roundingOf,
  solvePoles,
  weighBackgrounds,
  type Alternative,
  type PoleSolution,
} from './solvePoles';
import { weighSamples } from './weighSamples';

/** Roughly where a resonance is. */
export interface Guess {
  f: Hertz;
  bandwidth: Hertz;
}

export interface Settled {
  solution: PoleSolution;
  /** The first is that of the solution. */
  alternatives: Alternative[];
}

const FIRST_ORDER: Order = [2, 2];
const MOST_ROUNDS = 8;

/** The poles, the background and the samples' weights each depend on the others, so they are improved in turn. */
export function settle(samples: Samples, guesses: Guess[], size: Float64Array): Settled | null {
  const centre = guesses[0].f;
  const modelWith = (weights: Float64Array): PoleModel =>
    new PoleModel(samples, centre, guesses.length, weights);
  const even = modelWith(new Float64Array(size.length).fill(1));
  const firstOrder = possibleOrders(even).findLast((order) =>
    order.every((terms, part) => terms <= FIRST_ORDER[part]),
  );
  const guess = guesses.flatMap(({ f, bandwidth }) => [f / centre, bandwidth / centre, 0, 0]);
  let solution = firstOrder ? solvePoles(even, firstOrder, guess) : null;
  for (let round = 1; solution; round++) {
    const alternatives = weighBackgrounds(solution);
    if (alternatives.length === 0) return null;
    const [{ order }] = alternatives;
    if (order !== solution.order) solution = solvePoles(solution.model, order, solution.parameters);
    if (!solution) return null;
    const hasNoise = solution.sumOfSquares > roundingOf(solution);
    const weights = hasNoise && round < MOST_ROUNDS ? weighSamples(solution, size) : null;
    if (!weights) return { solution, alternatives };
    solution = solvePoles(modelWith(weights), order, solution.parameters);
  }
  return null;
}
