import { localMedian, OUTLIER_SIZE } from '../../numeric/residuals';
import type { Samples } from '../../numeric/samples';
import { median } from '../../numeric/statistics';
import type { Guess } from '../measured/resonance';
import { PoleModel, type Order } from './poleModel';
import {
  roundingOf,
  possibleOrders,
  solvePoles,
  weighBackgrounds,
  type PoleSolution,
  type Alternative,
} from './solvePoles';

export interface Settled extends PoleSolution {
  /** The first is that of the solution. */
  alternatives: Alternative[];
}

/** An analyser's noise is even, or grows with |Z| by one of these powers. Each is a multiple of ½. */
const NOISE_POWERS = [0, 0.5, 1, 2];
/** By how much twice the log-likelihood must rise before uneven noise is believed. */
export const EVIDENCE = 15;
/** Of the median |Z|. Near a zero of Z, the noise does not fall any further. */
const LEAST_GROWTH = 0.3;
const NEIGHBOURS = 4;
/** Of the samples. With more, the model is at fault. */
const MOST_OUTLIERS = 0.1;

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
    if (!weights) return { ...solution, alternatives };
    solution = solvePoles(modelWith(weights), order, solution.parameters);
  }
  return null;
}

/**
 * Better weights than those of `solution`, or null if there are none: 0 for outliers, and for the rest the
 * inverse of their noise. `size` is |Z| as the analyser saw it, before any reference was subtracted.
 */
export function weighSamples({ model, residuals }: PoleSolution, size: Float64Array): Float64Array | null {
  const { weights } = model;
  const errors = weights.map((_, i) => Math.sqrt(residuals[i] ** 2 + residuals[weights.length + i] ** 2));
  const outliers = findOutliers(errors, weights);
  if (outliers.length === 0) return weighByNoise(errors, weights, size);
  const without = weights.slice();
  for (const outlier of outliers) without[outlier] = 0;
  return without;
}

function findOutliers(errors: Float64Array, weights: Float64Array): number[] {
  const typical = median(errors);
  const outliers: number[] = [];
  for (let i = 0; i < errors.length; i++) {
    if (errors[i] > OUTLIER_SIZE * typical && errors[i] > OUTLIER_SIZE * localMedian(errors, i, NEIGHBOURS))
      outliers.push(i);
  }
  const allowed =
    Math.floor(MOST_OUTLIERS * weights.length) - weights.filter((weight) => weight === 0).length;
  return outliers.sort((a, b) => errors[b] - errors[a]).slice(0, allowed);
}

function weighByNoise(errors: Float64Array, weights: Float64Array, size: Float64Array): Float64Array | null {
  const typical = median(size);
  const growthAt = (i: number): number => Math.max(size[i] / typical, LEAST_GROWTH);
  const squares = NOISE_POWERS.map(() => 0);
  let presentSquares = 0;
  let growthLogs = 0;
  let weightLogs = 0;
  let count = 0;
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] === 0) continue;
    const growth = growthAt(i);
    const square = (errors[i] / weights[i]) ** 2;
    for (let at = 0; at < squares.length; at++) {
      let divided = square;
      for (let times = 0; times < 2 * NOISE_POWERS[at]; times++) divided /= growth;
      squares[at] += divided;
    }
    presentSquares += errors[i] ** 2;
    growthLogs += Math.log(growth);
    weightLogs += Math.log(weights[i]);
    count++;
  }
  // −2·log-likelihood of the residuals, if their noise is inversely as the weights.
  const costOf = (sumOfSquares: number, logs: number): number =>
    2 * count * Math.log(sumOfSquares) - 4 * logs;
  const costs = NOISE_POWERS.map((power, at) => costOf(squares[at], -power * growthLogs));
  const least = Math.min(...costs);
  if (!(least < costOf(presentSquares, weightLogs) - EVIDENCE)) return null;
  const power = NOISE_POWERS[costs.indexOf(least)];
  return weights.map((weight, i) => weight && growthAt(i) ** -power);
}
