import {
  addMultiple,
  dot,
  minimise,
  NormalEquations,
  type LinearSolution,
  type Minimum,
} from '../../numeric/leastSquares';
import { correlationLength, varianceFromResiduals } from '../../numeric/residuals';
import type { Samples } from '../../numeric/samples';
import type { Hertz, Ohms } from '../../units/quantity';
import type { Guess } from '../measured/resonance';
import { PER_RESONANCE, PoleModel, type Order } from './poleModel';

/** The model's least-squares solution with one order of background. */
export interface PoleSolution extends Minimum {
  model: PoleModel;
  order: Order;
}

/** A background that the data allows, and the linear step from the solution to its own. */
export interface Alternative {
  order: Order;
  /** They add up to 1. */
  probability: number;
  step: LinearSolution;
}

// prettier-ignore
const ORDERS: Order[] = [[0, 0], [1, 0], [0, 1], [1, 1], [2, 1], [1, 2], [2, 2], [2, 3], [3, 3], [4, 4], [6, 6], [8, 8]];
const MODEST_TERMS = 3;
/** Against the likeliest background. One with lower odds hardly changes the errors. */
const LEAST_ODDS = 1e-3;
/** A misfit below this fraction of the data is rounding, and no reason for another term. */
export const RESOLUTION = 1e-6;

/** Starts from the x0 and γ of each resonance in `guess`. All else is linear, and needs no start. */
export function solvePoles(model: PoleModel, order: Order, guess: number[]): PoleSolution | null {
  const length = PER_RESONANCE * model.resonances;
  const isPole = (index: number): boolean => index < length && index % PER_RESONANCE < 2;
  const start = Array.from({ length: length + order[0] + order[1] }, (_, index) =>
    isPole(index) ? guess[index] : 0,
  );
  const bare = model.linearise(start, order);
  const linear = [...start.keys()].filter((index) => !isPole(index));
  const factors = bare && new NormalEquations(bare.columns, bare.residuals).solve(linear);
  if (!factors) return null;
  linear.forEach((index, at) => (start[index] = factors.solution[at]));
  const minimum = minimise((parameters) => model.linearise(parameters, order), start);
  return minimum?.isConverged ? { ...minimum, model, order } : null;
}

/** The sum of squares below which a misfit means nothing. */
export function roundingOf({ model: { data } }: PoleSolution): number {
  return RESOLUTION ** 2 * dot(data, data);
}

/** The orders that leave at least two numbers of the data for each parameter. */
export function possibleOrders({ resonances, weights }: PoleModel): Order[] {
  const samples = weights.reduce((count, weight) => count + Math.sign(weight), 0);
  return ORDERS.filter(
    ([resistance, inductance]) => PER_RESONANCE * resonances + resistance + inductance <= samples,
  );
}

/**
 * Weighs every order of background by n·ln Σr² + k·ln n (G. Schwarz, Annals of Statistics 6 (1978), 461–464), the
 * likeliest first. A needless term would widen the errors of f0 and Q, and a missing one would bias them. Each order
 * is one linear step away from `solution`.
 */
export function weighBackgrounds(solution: PoleSolution): Alternative[] {
  const orders = possibleOrders(solution.model);
  const isModest = ([resistance, inductance]: Order): boolean =>
    Math.max(resistance, inductance) <= MODEST_TERMS;
  // The rich orders cost most of the time, and have no chance where a modest one is already more than is needed.
  const modest = isModest(solution.order) ? weighOrders(solution, orders.filter(isModest)) : [];
  const suffices =
    modest.length > 0 && modest.every(({ order }) => order[0] + order[1] < 2 * MODEST_TERMS - 1);
  return suffices ? modest : weighOrders(solution, orders);
}

function weighOrders(solution: PoleSolution, orders: Order[]): Alternative[] {
  const { model, parameters, columns, residuals } = solution;
  const mostTerms = (part: number): number => Math.max(...orders.map((order) => order[part]));
  const richest: Order = [mostTerms(0), mostTerms(1)];
  const length = PER_RESONANCE * model.resonances;
  const target = residuals.slice();
  for (let index = length; index < columns.length; index++)
    addMultiple(target, columns[index], parameters[index]);
  const normal = new NormalEquations([...columns.slice(0, length), ...model.background(richest)], target);
  const total = dot(target, target);
  const rounding = roundingOf(solution);
  const count = residuals.length;

  const scored = orders.flatMap((order) => {
    const chosen = normal.all.filter(
      (index) =>
        index < length + order[0] || (index >= length + richest[0] && index < length + richest[0] + order[1]),
    );
    const step = normal.solve(chosen);
    if (!step) return [];
    // With few samples, one more term lowers the misfit by much by chance alone.
    const penalty = (chosen.length * Math.log(count) * count) / (count - chosen.length - 1);
    const score = count * Math.log(Math.max(total - step.explained, 0) + rounding) + penalty;
    return [{ order, step, score }];
  });
  const best = Math.min(...scored.map(({ score }) => score));
  const likely = scored
    .map((each) => ({ ...each, odds: Math.exp((best - each.score) / 2) }))
    .filter(({ odds }) => odds > LEAST_ODDS)
    .sort((a, b) => b.odds - a.odds);
  const allOdds = likely.reduce((sum, { odds }) => sum + odds, 0);
  return likely.map(({ order, step, odds }) => ({ order, probability: odds / allOdds, step }));
}

/**
 * The standard error of any quantity, from its gradient in the first resonance's parameters. It is what the
 * residuals make of the chosen model's error, widened for the other backgrounds that the data allows, and for
 * residuals that are not white: σ² = correlation length · Σ probability·(variance + shift²), over the backgrounds.
 */
export function standardErrors(
  solution: PoleSolution,
  alternatives: Alternative[],
): ((gradient: number[]) => number) | null {
  const { normal } = solution;
  const solved = normal.solve(normal.all);
  if (!solved) return null;
  const length = correlationLength(solution.residuals);
  const [{ step: chosen }] = alternatives;
  return (gradient) => {
    const along = (values: number[]): number =>
      gradient.reduce((sum, factor, index) => sum + factor * values[index], 0);
    const covarianceIn = (step: LinearSolution): number[] =>
      gradient
        .flatMap((factor, index) =>
          factor === 0 ? [] : [step.covariance(index).map((value) => factor * value)],
        )
        .reduce((sum, part) => sum.map((value, index) => value + part[index]));
    const noise = varianceFromResiduals(solution, covarianceIn(solved)) / along(covarianceIn(chosen));
    let variance = 0;
    for (const { probability, step } of alternatives) {
      const shift = along(step.solution) - along(chosen.solution);
      variance += probability * (noise * along(covarianceIn(step)) + shift ** 2);
    }
    return Math.sqrt(variance * length);
  };
}

/**
 * The Cramér–Rao bound: the least RMS errors that any unbiased method can have on these samples of Z′, once
 * Gaussian noise of this σ is added. Their covariance is σ²·(JᵀJ)⁻¹, with J the derivatives by the resonance's four
 * parameters: its height and phase are taken as unknown, and all else as known.
 */
export function cramerRaoBound(
  clean: Samples,
  { f, bandwidth }: Guess,
  sigma: Ohms,
): { f0: Hertz; q: number } | null {
  const model = new PoleModel(clean, f, 1, new Float64Array(clean.f.length).fill(1));
  const solution = solvePoles(model, [1, 1], [1, bandwidth / f]);
  if (!solution) return null;
  const normal = new NormalEquations(solution.columns.slice(0, PER_RESONANCE), solution.residuals);
  const solved = normal.solve(normal.all);
  if (!solved) return null;
  const [x0, gamma] = solution.parameters;
  const q = x0 / gamma;
  const [ofX0, ofGamma] = [solved.covariance(0), solved.covariance(1)];
  return {
    f0: sigma * f * Math.sqrt(ofX0[0]),
    q: (sigma / gamma) * Math.sqrt(ofX0[0] - 2 * q * ofX0[1] + q * q * ofGamma[1]),
  };
}
