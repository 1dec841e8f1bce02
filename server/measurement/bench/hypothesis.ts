/** Which parts a bench is taken to have, and what their values are likely to be before the sweep is seen. */
import { isInBand } from '../band';
import {
  ERROR_DEGREES,
  ERROR_TERMS,
  PORT_OHMS,
  resonatorsOf,
  selfResonanceOf,
  Slot,
  slotsOf,
  UNIT_FREQUENCY,
  USUAL_LOAD_SHARE,
  type Bench,
} from './bench';

export interface Hypothesis {
  /**
   * `unseen` is for a sweep too narrow to show the reader. The resonance's circle is then read at the plane where the
   * reflection off resonance is a short, as is usual for cavities.
   */
  reader: 'plain' | 'matched' | 'unseen';
  /** An ideal cable has exactly 50 Ω. */
  cable: 'none' | 'ideal' | 'real';
  isDelayGiven: boolean;
  hasCalibrationError: boolean;
  knownReader?: KnownReader;
}

/** What the user knows of the reader coil, in henry and farad. It settles what the sweep leaves open. */
export interface KnownReader {
  inductance?: number;
  /** Across the coil. */
  capacitance?: number;
}

/** asinh((value − mean)/width) is standard normal. So a value that the sweep shows clearly may lie far outside. */
export interface Prior {
  index: number;
  mean: number;
  width: number;
}

/** In neper per second of delay at UNIT_FREQUENCY. RG58 has 1.2e6, and RG174 2.6e6. */
export const USUAL_CABLE_LOSS = 1e6;
/** −48 dB, and less for each degree of its change over the sweep. */
const ERROR_WIDTHS = [0.004, 0.0016, 0.0006];
/** Of R, L and C, between the reference and the sweep with the card. */
const DRIFT = 0.003;
/** Of a plain reader. Behind a cable it trades against the delay, and around 0 that trade would seem to leave f0 alone. */
const USUAL_CAPACITANCE = 7e-12;
/** Of an LCR meter: as a fraction, and in farad. */
const METER_ERROR = 0.01;
const LEADS = 0.1e-12;
const USUAL_COIL_Q = 50;
const USUAL_CAPACITOR_Q = 300;
const USUAL_CHIP_Q = 10;
/** Wide enough for any usual bench. In neper, radians, seconds and ohms. */
const WIDTHS = {
  lossOffset: 0.3,
  phaseOffset: 10,
  delay: 10e-9,
  cableOhms: 1.5,
  cableSkin: 0.7,
  loadShare: 0.3,
};
/** A cable's two losses: each width is a multiple of the usual loss, plus what a very short cable may have. */
const SKIN_LOSS = { times: 1.5, least: 1e-4 };
const DIELECTRIC_LOSS = { over: 10, least: 1e-5 };
/** Q = 33, give or take a factor of about 30. */
const LOG_Q = { mean: 3.5, width: 3 };

/** How well a value that the user gives is taken to be known: as by an LCR meter, whose leads add to a small C. */
export function toleranceOf(key: keyof KnownReader, value: number): number {
  return METER_ERROR * value + (key === 'capacitance' ? LEADS : 0);
}

/** How much it assumes beyond a plain reader at a calibrated port. */
export function partsOf({ reader, cable, hasCalibrationError }: Hypothesis): number {
  if (reader === 'unseen') return 1;
  return 2 * Number(reader === 'matched') + 2 * Number(cable !== 'none') + Number(hasCalibrationError);
}

/** The values that are fitted, each with its prior. The widths scale with the coil, so that they hold at any frequency. */
export function priorsOf(bench: Bench, hypothesis: Hypothesis, hasReference: boolean): Prior[] {
  const { values } = bench;
  const { reader, cable } = hypothesis;
  const resonators = resonatorsOf(bench);
  const middle = (bench.from + bench.to) / 2;
  const omega = 2 * Math.PI * middle;
  const x = middle / UNIT_FREQUENCY;
  const henry = Math.max(Math.abs(values[Slot.inductance]), ...resonators.map(({ coupled }) => coupled));
  const reactance = Math.max(omega * henry, PORT_OHMS);
  const loss = (omega * henry + 1) / USUAL_COIL_Q;
  const tuning = 1 / (omega * reactance);
  // A plain reader resonates well above the sweep, so its C is a small part of the C that would tune it.
  const [parasitic, leastParasitic] = [tuning / 10, tuning / 30];
  const farad = Math.abs(values[Slot.capacitance]);
  const cableLoss = USUAL_CABLE_LOSS * Math.abs(values[Slot.delay]);

  const priors: Prior[] = [];
  const add = (index: number, width: number, mean = 0): void => void priors.push({ index, mean, width });
  if (reader === 'unseen') {
    add(Slot.lossOffset, WIDTHS.lossOffset);
    add(Slot.phaseOffset, WIDTHS.phaseOffset, values[Slot.phaseOffset]);
  } else {
    add(Slot.inductance, reactance / omega);
    add(Slot.resistance, loss);
    add(Slot.skin, loss / Math.sqrt(x));
    add(Slot.rootLoss, loss / Math.sqrt(x) / 2);
    add(Slot.linearLoss, loss / x / 4);
    // A coil that resonates by itself may be a wired card, with its chip across it.
    const mayBeWired = reader === 'plain' && !hasReference && isInBand(selfResonanceOf(bench), bench);
    if (reader === 'matched' || mayBeWired) add(Slot.capacitance, 2 * tuning);
    else add(Slot.capacitance, parasitic, Math.min(USUAL_CAPACITANCE, parasitic));
    add(
      Slot.conductance,
      (omega * (farad + leastParasitic)) / (mayBeWired ? USUAL_CHIP_Q : USUAL_CAPACITOR_Q),
    );
  }
  if (reader === 'matched') add(Slot.elastance, 5 / tuning);
  if (cable !== 'none') {
    if (!hypothesis.isDelayGiven) add(Slot.delay, WIDTHS.delay);
    add(Slot.cableLoss, SKIN_LOSS.times * cableLoss + SKIN_LOSS.least, cableLoss);
  }
  if (cable === 'real') {
    add(Slot.dielectricLoss, cableLoss / DIELECTRIC_LOSS.over + DIELECTRIC_LOSS.least);
    add(Slot.cableOhms, WIDTHS.cableOhms);
    add(Slot.cableSkin, WIDTHS.cableSkin);
  }
  if (hasReference) {
    add(Slot.resistanceDrift, DRIFT);
    add(Slot.inductanceDrift, DRIFT);
    add(Slot.capacitanceDrift, DRIFT * (farad + parasitic));
  }
  if (hypothesis.hasCalibrationError)
    ERROR_TERMS.forEach((index, term) => add(index, ERROR_WIDTHS[(term >> 1) % ERROR_DEGREES]));
  resonators.forEach(({ f0, q }, resonance) => {
    const slots = slotsOf(resonance);
    add(slots.f0, f0, f0);
    add(slots.logQ, LOG_Q.width, LOG_Q.mean);
    add(slots.coupled, henry);
    // Without a reader, this value also takes up how far the resonance's circle is turned.
    add(slots.loadShare, reader === 'unseen' ? q : WIDTHS.loadShare, USUAL_LOAD_SHARE);
  });
  for (const key of ['inductance', 'capacitance'] as const) {
    const [mean, prior] = [hypothesis.knownReader?.[key], priors.find(({ index }) => index === Slot[key])];
    if (prior && mean !== undefined) Object.assign(prior, { mean, width: toleranceOf(key, mean) });
  }
  return priors;
}
