import type { Hertz } from '../units/quantity';
import { coilAt, Slot, UNIT_FREQUENCY, type Bench } from './bench/bench';
import { cardOf, estimate, type Estimate } from './bench/estimates';
import type { IdentifiedBench } from './bench/identifyBench';
import type { Card } from './readCard';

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

const DECIBELS_PER_NEPER = 20 / Math.LN10;

export function describeFixture(bench: IdentifiedBench, { f0, source }: Card): Fixture {
  const { hypothesis, residuals } = bench.best;
  const valueOf = (slot: number): Estimate => estimate(bench, ({ values }) => values[slot]);
  const inductanceOf = (each: Bench): number => coilAt(each, f0).im / (2 * Math.PI * f0);
  const fixture: Fixture = { delay: valueOf(Slot.delay) };
  if (hypothesis.cable !== 'none')
    fixture.cableLoss = estimate(bench, (each) => DECIBELS_PER_NEPER * lossOf(each, f0));
  if ('pole' in source || hypothesis.reader === 'unseen') return fixture;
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
