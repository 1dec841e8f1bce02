/**
 * f0 = |p|/2π and Q = |p|/(−2·Re p), with their standard errors, from the pole p of the model in `poleModel.ts`.
 * It is fitted by least squares to every complex sample around the resonance.
 */
import type { Complex } from '../../numeric/complex';
import { correlationLength } from '../../numeric/residuals';
import { intervalOf, sliceSamples, type Samples } from '../../numeric/samples';
import type { Hertz, Ohms } from '../../units/quantity';
import { HARMLESS_MISFIT, misfitOf } from '../measured/misfit';
import type { Method } from '../method';
import type { Reading } from '../reading';
import type { Guess } from '../measured/resonance';
import { settle, type Settled } from './settlePoles';
import { RESOLUTION, roundingOf, standardErrors, type PoleSolution } from './solvePoles';

export const poleFit = {
  key: 'fit',
  label: 'Pole fit',
  subject: 'The pole fit',
  explanation:
    'The pole of a resonance that is fitted to every complex sample around the peak, with the fixture in it.',
  formulas: { f0: '|p|/2π of the pole p of a model fitted to the sweep', q: '|p| / (−2 Re p)' },
  style: { ink: 'purple', dashes: '3 3', shape: 'star' },
} as const satisfies Method;

export interface FitInput {
  samples: Samples;
  /** |Z| as the analyser saw it at each sample, with which its noise may grow. */
  size: Float64Array;
  resonance: Guess;
  /** Other resonances of the sweep. Those nearby are fitted along. */
  others: Guess[];
}

export interface ResonanceFit {
  reading: Reading & Record<'f0' | 'q' | 'f0Sigma' | 'qSigma', number>;
  /** The samples around the resonance, which are those that were fitted. */
  samples: Samples;
  valueAt(f: Hertz): Complex;
  /** The diameter of the resonance's circle. */
  height: Ohms;
  /** The inductance that the card takes from the reader far above f0: k²·L1. */
  coupledInductance: number;
  coupledInductanceSigma: number;
  /** The RMS of the residual's real and imaginary parts, outliers aside. */
  residual: Ohms;
  misfit: number;
  outliers: Hertz[];
  /** A second resonance that was found under the same peak, above this one. */
  overlapping?: Hertz;
}

/** Samples further out say next to nothing about the pole, and much about everything else. */
export const REACH_IN_BANDWIDTHS = 8;
const MOST_REACH = 2.5;
export const LEAST_SAMPLES_PER_SIDE = 12;
/** Of Q. With a larger standard error, four of them reach down to Q = 0. */
const LARGEST_Q_ERROR = 0.25;
/** Of the window. A pole further outside it is smooth enough within to be background. */
const NEARBY = 1 / 8;
/** Two resonances must leave a residual this many times smaller than one does. */
const PAIR_ADVANTAGE = 2;
/** The misfit is taken over this many bandwidths each way, and counts from this many of its own σ on. */
const MISFIT = { reach: 1.5, sigmas: 4 };

/** It gives a reason where the samples do not fix the pole. */
export function fitResonance(input: FitInput): ResonanceFit | { reason: string } {
  const { resonance } = input;
  const [first, last] = windowAround(input.samples.f, resonance);
  const samples = sliceSamples(input.samples, first, last);
  const others = input.others.filter((other) => isNearby(other, samples.f));
  const fitWith = (...own: Guess[]): Settled | null =>
    settle(samples, [...own, ...others], input.size.subarray(first, last + 1));
  const single = fitWith(resonance);
  let fit = single && describe(single);
  if (!single || !fit || !isAt(fit.reading, resonance)) return { reason: 'no resonance fits the curve' };
  if (fit.misfit > HARMLESS_MISFIT) fit = asPair(fitWith(...halves(fit.reading)), single) ?? fit;
  const { f0, q, qSigma } = fit.reading;
  if (f0 < samples.f[0] || f0 > samples.f[samples.f.length - 1])
    return { reason: 'the peak lies outside the sweep' };
  return qSigma < LARGEST_Q_ERROR * q ? fit : { reason: 'the samples do not fix the resonance' };
}

function isAt({ f0, q }: ResonanceFit['reading'], { f, bandwidth }: Guess): boolean {
  return Math.abs(f0 - f) < Math.max(bandwidth, f0 / q);
}

function halves({ f0, q }: ResonanceFit['reading']): Guess[] {
  return [-1, 1].map((side) => ({ f: f0 * (1 + side / (4 * q + 1)), bandwidth: f0 / q / 2 }));
}

/**
 * Two resonances within a bandwidth of each other make one misshapen peak. An overdriven chip does too, so the
 * pair counts only if both are peaks, and they leave nothing but noise.
 */
function asPair(pair: Settled | null, single: Settled): ResonanceFit | null {
  if (!pair) return null;
  const { parameters, model, residuals, sumOfSquares } = pair;
  const [lowerX0, , , lowerB, upperX0, , , upperB] = parameters;
  const isWhite = sumOfSquares <= roundingOf(pair) || correlationLength(residuals) === 1;
  const fit = isWhite && lowerB < 0 && upperB < 0 && lowerX0 < upperX0 ? describe(pair) : null;
  const isClear = fit && fit.residual < describeResidual(single, fit.height).residual / PAIR_ADVANTAGE;
  return isClear ? { ...fit, overlapping: upperX0 * model.centre } : null;
}

function windowAround(grid: Float64Array, { f, bandwidth }: Guess): [first: number, last: number] {
  const reach = Math.min(1 + (REACH_IN_BANDWIDTHS * bandwidth) / f, MOST_REACH);
  const centre = intervalOf(grid, f);
  return [
    Math.max(Math.min(intervalOf(grid, f / reach), centre + 1 - LEAST_SAMPLES_PER_SIDE), 0),
    Math.min(Math.max(intervalOf(grid, f * reach) + 1, centre + LEAST_SAMPLES_PER_SIDE), grid.length - 1),
  ];
}

function isNearby({ f }: Guess, window: Float64Array): boolean {
  const [from, to] = [window[0], window[window.length - 1]];
  return f > from - NEARBY * (to - from) && f < to + NEARBY * (to - from);
}

function describe(solution: Settled): ResonanceFit | null {
  const { model, parameters, order, alternatives } = solution;
  const { samples, centre, weights } = model;
  const [x0, gamma, a, b] = parameters;
  const q = x0 / gamma;
  const errorOf = standardErrors(solution, alternatives);
  if (!errorOf) return null;
  const height = Math.hypot(a, b * x0) * q;
  return {
    reading: {
      f0: x0 * centre,
      q,
      f0Sigma: Math.hypot(errorOf([centre, 0, 0, 0]), RESOLUTION * gamma * centre),
      qSigma: Math.hypot(errorOf([1 / gamma, -q / gamma, 0, 0]), RESOLUTION * q),
    },
    samples,
    valueAt: (f) => model.valueAt(f, parameters, order),
    height,
    coupledInductance: -b / (2 * Math.PI * centre),
    coupledInductanceSigma: errorOf([0, 0, 0, 1 / (2 * Math.PI * centre)]),
    ...describeResidual(solution, height),
    outliers: Array.from(samples.f.filter((_, i) => weights[i] === 0)),
  };
}

function describeResidual(
  { model, residuals, parameters: [x0, gamma] }: PoleSolution,
  height: Ohms,
): Pick<ResonanceFit, 'residual' | 'misfit'> {
  const { weights, samples, centre } = model;
  const count = weights.length;
  const kept = [...weights.keys()].filter((i) => weights[i] > 0);
  const product = (i: number, j: number): number =>
    (residuals[i] * residuals[j] + residuals[count + i] * residuals[count + j]) / (weights[i] * weights[j]);
  const residual = Math.sqrt(kept.reduce((sum, i) => sum + product(i, i), 0) / (2 * kept.length));
  // Noise drops out of the product of neighbours, and a smooth misfit stays.
  const near = kept.filter((i) => Math.abs(samples.f[i] / centre - x0) < MISFIT.reach * gamma);
  const shared = near.slice(1).reduce((sum, i, at) => sum + product(i, near[at]), 0);
  const chance = near.reduce((sum, i) => sum + product(i, i), 0) / Math.sqrt(2 * near.length);
  return { residual, misfit: shared > MISFIT.sigmas * chance ? misfitOf(shared, near.length, height) : 0 };
}
