/**
 * Numbers read off an identified bench. Their standard errors also cover the fixtures that are nearly as likely:
 * σ² = Σ probability·(gᵀ·covariance·g + shift²), for the number's gradient g and its shift from the best fixture's.
 */
import type { Hertz } from '../../units/quantity';
import { resonatorsOf, WITH_CARD, type Bench, type Resonator } from './bench';
import type { BenchFit } from './fitBench';
import type { Ranking } from './weighFixtures';

export interface Estimate {
  value: number;
  sigma: number;
}

/** A fixture's probability. */
const NEGLIGIBLE = 1e-4;
/** Of a prior's width. */
const NUDGE = 1e-7;

/** Of any smooth function of the bench. It may answer NaN for a bench that lacks the quantity. */
export function estimate({ best, alternatives }: Ranking, quantity: (bench: Bench) => number): Estimate {
  const value = quantity(best.bench);
  let [variance, total] = [0, 0];
  for (const { fit, probability } of alternatives) {
    const spread =
      probability > NEGLIGIBLE ? (quantity(fit.bench) - value) ** 2 + varianceOf(fit, quantity) : NaN;
    if (!Number.isFinite(spread)) continue;
    variance += probability * spread;
    total += probability;
  }
  return { value, sigma: Math.sqrt(variance / total) };
}

/** The resonance of a bench that stands for the card at `f0`. */
export function cardOf(bench: Bench, f0: Hertz): Resonator | undefined {
  return resonatorsOf(bench)
    .filter(({ sweep }) => sweep === WITH_CARD)
    .sort((first, second) => Math.abs(first.f0 - f0) - Math.abs(second.f0 - f0))
    .at(0);
}

export function varianceOf(
  { bench, priors, covariance }: BenchFit,
  quantity: (bench: Bench) => number,
): number {
  const value = quantity(bench);
  const nudged = { ...bench, values: bench.values.slice() };
  const slopes: { index: number; slope: number }[] = [];
  for (const { index, width } of priors) {
    nudged.values[index] += NUDGE * width;
    const slope = (quantity(nudged) - value) / (NUDGE * width);
    nudged.values[index] = bench.values[index];
    if (slope !== 0) slopes.push({ index, slope });
  }
  let variance = 0;
  for (const row of slopes)
    for (const column of slopes) variance += row.slope * column.slope * covariance(row.index, column.index);
  return variance;
}
