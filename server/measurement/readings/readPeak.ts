/** The thesis's readings of one peak of Z′, less those that the impedance beneath it would falsify. */
import { byPeakMethod, METHODS, readPeakMethods, type PeakResults } from '../../methods/all';
import { measuredCurve } from '../../methods/measured/measuredCurve';
import { coupledReactance, seriesReactance, type Resonance } from '../../methods/measured/resonance';
import { noReading, type Reading } from '../../methods/reading';
import { intervalOf, stepAt, type Samples } from '../../numeric/samples';
import type { Hertz, Ohms } from '../../units/quantity';
import type { Curves } from '../sweeps/prepareSweeps';

export interface PeakReadings {
  results: PeakResults;
  /** What lies under the peak. Each is 0 where noise or the card itself accounts for it. */
  resistance: Ohms;
  reactance: Ohms;
}

/** A resistance under the peak lowers `real`'s Q by its fraction of the height. This fraction hides the half height. */
const MOST_RESISTANCE = 0.25;
/** A reactance of this fraction of the height moves the peak of |Z′| by 2 % of the bandwidth. */
const HARMLESS_REACTANCE = 0.04;
/** Noise of this fraction of the peak's height makes Q about 3 % too high. */
const HARMLESS_NOISE = 0.015;
/** The factor by which noise may raise Q over that of the whole peak. */
const MOST_Q_FROM_NOISE = 1.2;
/** Of k²·ωL1. Any reader leaves far more reactance under the peak. */
const NO_READER = 0.1;
/** The reader's resistance is looked for at a third of f0, and counts from 3σ on. */
const FAR_BELOW = { factor: 3, sigmas: 3 };

export function readPeak(curves: Curves, peak: Resonance): PeakReadings {
  const { zprime, zref } = curves;
  const reach = Math.max(peak.bandwidth, stepAt(zprime.f, peak.f));
  const isElsewhere = ({ f0 }: Reading): boolean => f0 !== null && Math.abs(f0 - peak.f) > reach;
  const withheld = (what: string): Reading =>
    noReading(
      zref ? `a ${what} is left under the peak` : `needs a reference, to take out the reader's ${what}`,
    );
  const read = readPeakMethods(measuredCurve(zprime), topOf(zprime, peak));
  const reactance = reactanceBeneath(curves, peak);
  const resistance = read.real.f0 === null || isElsewhere(read.real) ? 0 : resistanceBeneath(curves, peak);
  const keepsModulus = !zref && (peak.isSelfResonance || reactance < HARMLESS_REACTANCE * peak.height);

  const results = byPeakMethod((key) => {
    const { curve } = METHODS[key];
    const absent = curve === 'Im Z′' ? 'Im Z′ does not cross zero near the peak' : 'no peak';
    const reading = isElsewhere(read[key]) ? noReading(absent) : unlessDrowned(read[key], peak);
    // A resistance lifts Re Z′ without moving its peak, and a reactance leaves it alone.
    if (Math.abs(resistance) > MOST_RESISTANCE * peak.height)
      return { ...withheld('resistance'), f0: curve === 'Re Z′' ? reading.f0 : null };
    const isShifted = reactance > 0 && (curve === 'Im Z′' || (curve === '|Z′|' && !keepsModulus));
    return isShifted ? withheld('reactance') : reading;
  });
  return { results, resistance, reactance };
}

export function isNoisy({ height, sigma }: Resonance): boolean {
  return sigma > HARMLESS_NOISE * height;
}

/** A sweep with no reactance under its peak is a Z′ that the instrument has worked out. */
export function isZprimeAlready(peak: Resonance): boolean {
  return Math.abs(seriesReactance(peak)) < NO_READER * coupledReactance(peak);
}

/** The highest sample near the centre, if there is one. Noise can make a lesser peak right at the centre. */
function topOf({ f, re }: Samples, { f: centre, bandwidth }: Resonance): Hertz {
  let top: number | null = null;
  for (let i = intervalOf(f, centre - bandwidth / 4) + 1; f[i] < centre + bandwidth / 4; i++) {
    if (top === null || re[i] > re[top]) top = i;
  }
  return top === null ? centre : f[top];
}

/** Noise raises the highest point and brings the first crossing of the edge level closer, both of which raise Q. */
function unlessDrowned(reading: Reading, peak: Resonance): Reading {
  if (reading.q === null || !reading.band || !isNoisy(peak)) return reading;
  if (reading.q < (MOST_Q_FROM_NOISE * peak.f) / peak.bandwidth) return reading;
  return { f0: reading.f0, q: null, reason: 'the edges are lost in the noise' };
}

function reactanceBeneath({ zref }: Curves, peak: Resonance): Ohms {
  const reactance = Math.abs(seriesReactance(peak));
  if (!zref) return isZprimeAlready(peak) ? 0 : reactance;
  // Capacitance in the fixture leaves a reactance of about the coupled one, even with the right reference.
  return reactance < HARMLESS_REACTANCE * peak.height + coupledReactance(peak) + 2 * peak.sigma
    ? 0
    : reactance;
}

function resistanceBeneath({ zprime, zref }: Curves, peak: Resonance): Ohms {
  const { f, bandwidth, height, background, sigma } = peak;
  const q = f / bandwidth;
  if (Math.abs(background.re) > (2 * height) / q ** 2 + 2 * sigma) return background.re;
  if (zref || peak.isSelfResonance) return 0;
  // At low Q the transponder's own background hides the reader's resistance, but far below the peak it shows.
  const below = intervalOf(zprime.f, f / FAR_BELOW.factor);
  const x = zprime.f[below] / f;
  const rest = zprime.re[below] - height / (1 + (q * (x - 1 / x)) ** 2);
  return rest > FAR_BELOW.sigmas * zprime.sigma[below] ? rest : 0;
}
