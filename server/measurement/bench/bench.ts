/**
 * A bench is everything between the analyser and the card, as numbers:
 *
 *     analyser ─ calibration error ─ cable ─ series capacitor ─┬─ C ∥ G ─┬─ R(f) + jωL ─ resonances
 *
 * `model.ts` has the formulas.
 */
import { complex, type Complex } from '../../numeric/complex';
import type { Hertz } from '../../units/quantity';

/** Where each of the fixture's values stands in `Bench.values`. All are SI. */
export const Slot = {
  inductance: 0,
  /** The coil's loss: constant, with √f and as much reactance, with √f alone, and with f. */
  resistance: 1,
  skin: 2,
  rootLoss: 3,
  linearLoss: 4,
  capacitance: 5,
  conductance: 6,
  /** 1/C of the series capacitor, so that 0 is none. */
  elastance: 7,
  /** One way, as are the cable's losses in neper: that with √f, and that with f. */
  delay: 8,
  cableLoss: 9,
  dielectricLoss: 10,
  /** What the cable's wave impedance has over 50 Ω: a constant, and the skin effect's part. */
  cableOhms: 11,
  cableSkin: 12,
  /** What an uncalibrated analyser adds to the cable's loss and phase, at all frequencies. */
  lossOffset: 13,
  phaseOffset: 14,
  /** How the reference's coil differs: R and L as fractions, C in farad. */
  resistanceDrift: 15,
  inductanceDrift: 16,
  capacitanceDrift: 17,
} as const;

/** The calibration error is e0 + e1·Γ + e2·Γ². Each e is complex, and a polynomial over frequency. */
export const ERROR_POWERS = 3;
export const ERROR_DEGREES = 3;
export const FIRST_ERROR_TERM = Object.keys(Slot).length;
export const ERROR_TERMS = Array.from(
  { length: 2 * ERROR_POWERS * ERROR_DEGREES },
  (_, term) => FIRST_ERROR_TERM + term,
);
const FIRST_RESONANCE = FIRST_ERROR_TERM + ERROR_TERMS.length;

/** The frequency at which the values that grow with f are stated. Any other would do. */
export const UNIT_FREQUENCY: Hertz = 13.56e6;
export const PORT_OHMS = 50;

/** The sweeps of a measurement, by their index. */
export const WITH_CARD = 0;
export const REFERENCE = 1;

export interface Bench {
  /** The fixture, the error terms, and then four for each resonance. */
  values: number[];
  /** For each resonance, the sweep that it is in. */
  owners: number[];
  /** The frequencies that the bench describes. */
  from: Hertz;
  to: Hertz;
  /** Over how many points the instrument has averaged the curve: an odd number. */
  smoothing: number;
}

/** A resonator that is coupled to the coil. */
export interface Resonator {
  f0: Hertz;
  q: number;
  /** k²·L: the inductance that it takes from the coil far above f0. */
  coupled: number;
  /** The share of its loss that lies across its capacitor, as a chip's does. */
  loadShare: number;
  sweep: number;
}

export const USUAL_LOAD_SHARE = 0.6;
/** No card is coupled more closely. Such a resonance stands in for the reader's own. */
export const MOST_COUPLING = 0.8;

/** Where the values of a resonance stand. */
export function slotsOf(resonance: number): Record<'f0' | 'logQ' | 'coupled' | 'loadShare', number> {
  const first = FIRST_RESONANCE + 4 * resonance;
  return { f0: first, logQ: first + 1, coupled: first + 2, loadShare: first + 3 };
}

export function emptyBench(from: Hertz, to: Hertz): Bench {
  return { values: new Array<number>(FIRST_RESONANCE).fill(0), owners: [], from, to, smoothing: 1 };
}

export function withValues(bench: Bench, changes: Partial<Record<keyof typeof Slot, number>>): Bench {
  const values = [...bench.values];
  for (const [name, value] of Object.entries(changes)) values[Slot[name as keyof typeof Slot]] = value;
  return { ...bench, values };
}

export function resonatorsOf({ values, owners }: Bench): Resonator[] {
  return owners.map((sweep, resonance) => {
    const { f0, logQ, coupled, loadShare } = slotsOf(resonance);
    return {
      f0: values[f0],
      q: Math.exp(values[logQ]),
      coupled: values[coupled],
      loadShare: values[loadShare],
      sweep,
    };
  });
}

export function withResonators(bench: Bench, resonators: Resonator[]): Bench {
  const own = resonators.flatMap(({ f0, q, coupled, loadShare }) => [f0, Math.log(q), coupled, loadShare]);
  return {
    ...bench,
    values: [...bench.values.slice(0, FIRST_RESONANCE), ...own],
    owners: resonators.map(({ sweep }) => sweep),
  };
}

/** Of the coil with the capacitance across it. Infinite without one. */
export function selfResonanceOf({ values }: Bench): Hertz {
  const product = values[Slot.inductance] * values[Slot.capacitance];
  return product > 0 ? 1 / (2 * Math.PI * Math.sqrt(product)) : Infinity;
}

/** The coil's own impedance in the sweep with the card. */
export function coilAt({ values }: Bench, f: Hertz): Complex {
  const x = f / UNIT_FREQUENCY;
  const skin = values[Slot.skin] * Math.sqrt(x);
  const loss = values[Slot.resistance] + values[Slot.rootLoss] * Math.sqrt(x) + values[Slot.linearLoss] * x;
  return complex(loss + skin, 2 * Math.PI * f * values[Slot.inductance] + skin);
}
