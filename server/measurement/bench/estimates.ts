/**
 * Numbers read off an identified bench. Their standard errors also cover the fixtures that are nearly as likely:
 * σ² = Σ probability·(gᵀ·covariance·g + shift²), for the number's gradient g and its shift from the best fixture's.
 */
import type { Hertz } from '../../units/quantity';
import { resonatorsOf, WITH_CARD, coilAt, Slot, UNIT_FREQUENCY, type Bench, type Resonator } from './bench';
import type { BenchFit } from './fitBench';
import type { Ranking } from './weighFixtures';

export interface Estimate {
  value: number;
  sigma: number;
}

/** What the bench was found to be, at the card's f0. What it does not have, or the sweep does not show, is left out. */
export interface Fixture {
  resistance?: Estimate;
  inductance?: Estimate;
  /** Across the coil. */
  capacitance?: Estimate;
  k?: Estimate;
  seriesCapacitance?: Estimate;
  /** Of the cable, one way. It is 0 without one. */
  delay: Estimate;
  /** In dB, one way. */
  cableLoss?: Estimate;
  /** By what fraction the reference's inductance differs. */
  drift?: Estimate;
}

/** A fixture's probability. */
const NEGLIGIBLE = 1e-4;
/** Of a prior's width. */
const NUDGE = 1e-7;

const DECIBELS_PER_NEPER = 20 / Math.LN10;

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

export function describeFixture(bench: Ranking, f0: Hertz, isAtPort: boolean): Fixture {
  const { hypothesis, residuals } = bench.best;
  const valueOf = (slot: number): Estimate => estimate(bench, ({ values }) => values[slot]);
  const inductanceOf = (each: Bench): number => coilAt(each, f0).im / (2 * Math.PI * f0);
  const fixture: Fixture = { delay: valueOf(Slot.delay) };
  if (hypothesis.cable !== 'none')
    fixture.cableLoss = estimate(bench, (each) => DECIBELS_PER_NEPER * lossOf(each, f0));
  if (isAtPort || hypothesis.reader === 'unseen') return fixture;
  const capacitance = valueOf(Slot.capacitance);
  return {
    resistance: estimate(bench, (each) => coilAt(each, f0).re),
    inductance: estimate(bench, inductanceOf),
    capacitance: { ...capacitance, value: Math.max(capacitance.value, 0) },
    k: estimate(bench, (each) => Math.sqrt((cardOf(each, f0)?.coupled ?? NaN) / inductanceOf(each))),
    ...(hypothesis.reader === 'matched' && {
      seriesCapacitance: estimate(bench, ({ values }) => 1 / values[Slot.elastance]),
    }),
    ...fixture,
    ...(residuals.length > 1 && { drift: valueOf(Slot.inductanceDrift) }),
  };
}

function lossOf({ values }: Bench, f: Hertz): number {
  const x = f / UNIT_FREQUENCY;
  return values[Slot.cableLoss] * Math.sqrt(x) + values[Slot.dielectricLoss] * x + values[Slot.lossOffset];
}
