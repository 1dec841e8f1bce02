import { abs, complex, divide, subtract, type Complex } from '../../numeric/complex';
import { fitPoleAndLine, poleAndLineAt, type PoleAndLine } from '../../numeric/poleAndLine';
import { intervalOf, mapSamples, sampleAt, sliceSamples, stepAt, type Samples } from '../../numeric/samples';
import { median, mean } from '../../numeric/statistics';
import type { Hertz, Ohms } from '../../units/quantity';
import { FLOOR_IN_SIGMAS, noiseAtStride, type NoisySamples } from './noise';

/** A resonance in a measured sweep, roughly: enough to choose it and to judge its readings, but no reading. */
export interface Resonance {
  f: Hertz;
  bandwidth: Hertz;
  /** The diameter of its circle in the complex plane. */
  height: Ohms;
  /** The cosine of the angle by which that circle is turned. */
  uprightness: number;
  /** What the sweep would be at `f` without it. */
  background: Complex;
  sigma: Ohms;
  /** How much the sweep around it wavers over a bandwidth or two, as a σ. It is `sigma` at least. */
  ripple: Ohms;
  /** In Zin: it takes in the whole of the port's inductance, as if k were 1. No card does. */
  isSelfResonance: boolean;
}

export type Peak = Pick<Resonance, 'f' | 'bandwidth' | 'height'>;
/** Roughly where a resonance is. */
export type Guess = Pick<Resonance, 'f' | 'bandwidth'>;

/** Sample indices, both included. */
export interface Window {
  first: number;
  last: number;
}

/** The cosine of the largest angle by which a circle may be turned. A low Q turns it by up to 70°. */
const LEAST_UPRIGHTNESS = 0.2;
/** The fit must explain this many times more than it leaves unexplained, noise aside. */
const LEAST_EXPLAINED = 4;
/** A pole fits any one or two outliers, so the samples nearest to it are no evidence. */
export const DISCOUNTED_SAMPLES = 2;
const CLEAR_IN_SIGMAS = 15;
const RIPPLE_REACH_IN_STRIDES = 12;
/** A ripple spans this many samples at least. Half of its reach on one side may lie beyond the sweep. */
const RIPPLE = { leastStride: 3, leastReaches: 1.5 };
/** Near x = 1, j·x³/(1 − x² + jx/Q) is the resonance's circle plus the constant −j·5/4. */
const OWN_REACTANCE = 5 / 4;
/** Fractions of the peak's frequency. There are several, since a card may resonate at one of them. */
const WELL_BELOW = [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5];
/** A k² within this of 1 is more than any card has. */
const WHOLE_COIL_TOLERANCE = 0.3;

/**
 * The resonance that the samples in a window trace, or null if they trace none. At a resonance Re Z peaks
 * while Im Z falls: Z = background + height/(1 + 2j·(f − f0)/bandwidth), a clockwise circle.
 */
export function resonanceIn(all: NoisySamples, { first, last }: Window, guess: Complex): Resonance | null {
  const samples = sliceSamples(all, first, last);
  const fit = fitPoleAndLine(samples, guess);
  if (!fit) return null;
  const { pole, residue, offset } = fit;
  if (!(pole.im > 0 && pole.im < pole.re)) return null;
  const diameter = divide(residue, complex(0, -pole.im));
  if (!(diameter.re > LEAST_UPRIGHTNESS * abs(diameter))) return null;
  const sigma = Math.sqrt(mean(all.sigma.subarray(first, last + 1), (value) => value * value));
  if (!isEvident(samples, fit, sigma)) return null;
  const ripple = Math.max(sigma, rippleAround(all, fit));
  const peak = { f: abs(pole), bandwidth: 2 * pole.im, height: abs(diameter) };
  if (peak.height < FLOOR_IN_SIGMAS * ripple) return null;
  return {
    ...peak,
    uprightness: diameter.re / peak.height,
    background: offset,
    sigma,
    ripple,
    isSelfResonance: isWholeCoil(all, peak),
  };
}

/** Some analysers add a sawtooth to the sweep, and each tooth looks like a small resonance. */
function rippleAround(all: Samples, fit: PoleAndLine): Ohms {
  const centre = intervalOf(all.f, fit.pole.re);
  const width = Math.max(Math.round((2 * fit.pole.im) / stepAt(all.f, fit.pole.re)), RIPPLE.leastStride);
  let ripple = 0;
  for (const stride of [width, 2 * width]) {
    const reach = RIPPLE_REACH_IN_STRIDES * stride;
    const near = sliceSamples(all, Math.max(centre - reach, 0), centre + reach);
    if (near.f.length < RIPPLE.leastReaches * reach) break;
    const rest = mapSamples(near, (value, i) => subtract(value, poleAndLineAt(fit, near.f[i])));
    ripple = Math.max(ripple, noiseAtStride(rest, stride));
  }
  return ripple;
}

/** Whether the fit explains the samples far better than a straight line does. */
function isEvident(samples: Samples, fit: PoleAndLine, sigma: number): boolean {
  const { f } = samples;
  const indices = Array.from(f.keys());
  for (let count = 0; count < DISCOUNTED_SAMPLES; count++) {
    const distances = indices.map((i) => Math.abs(f[i] - fit.pole.re));
    indices.splice(distances.indexOf(distances.reduce((a, b) => Math.min(a, b))), 1);
  }
  const unexplained = mean(
    indices,
    (i) => abs(subtract(sampleAt(samples, i), poleAndLineAt(fit, f[i]))) ** 2,
  );
  const explained =
    varianceOffLine(f, samples.re, indices) + varianceOffLine(f, samples.im, indices) - unexplained;
  return (
    explained * indices.length > (FLOOR_IN_SIGMAS * sigma) ** 2 &&
    explained > LEAST_EXPLAINED * (unexplained - 2 * sigma * sigma)
  );
}

function varianceOffLine(x: Float64Array, y: Float64Array, indices: number[]): number {
  const meanX = mean(indices, (i) => x[i]);
  const meanY = mean(indices, (i) => y[i]);
  const slope =
    mean(indices, (i) => (x[i] - meanX) * (y[i] - meanY)) / mean(indices, (i) => (x[i] - meanX) ** 2);
  return mean(indices, (i) => (y[i] - meanY - slope * (x[i] - meanX)) ** 2);
}

/** Whether a resonance stands well above the least height at which it can be found. */
export function isClear({ height, ripple }: Resonance): boolean {
  return height > CLEAR_IN_SIGMAS * ripple;
}

/** height/Q. For a transponder this is k²·ωL1, and for a coil with its own capacitance it is ωL. */
export function coupledReactance({ f, bandwidth, height }: Peak): Ohms {
  return (height * bandwidth) / f;
}

/** The reactance at `at` of a coil and capacitor in parallel that resonate like this. */
export function tankReactance(peak: Peak, at: Hertz): Ohms {
  const x = at / peak.f;
  return divide(complex(coupledReactance(peak) * x), denominatorAt(peak, x)).re;
}

/** 1 − x² + jx/Q, for x = f/f0. */
function denominatorAt({ f, bandwidth }: Peak, x: number): Complex {
  return complex(1 - x * x, (x * bandwidth) / f);
}

/** The reactance in series with a transponder's Z′, such as the reader's ωL1. */
export function seriesReactance(resonance: Resonance): Ohms {
  return resonance.background.im + OWN_REACTANCE * coupledReactance(resonance);
}

/** Compares k²·ωL1 with the port's ωL1, read well below the peak, where noise on the peak does not reach. */
function isWholeCoil({ f, im }: Samples, peak: Peak): boolean {
  const coupled = coupledReactance(peak);
  const ratios = WELL_BELOW.map((fraction) => {
    const below = intervalOf(f, fraction * peak.f);
    const x = f[below] / peak.f;
    // The Z′ of a plain card with this peak: j·k²·ωL1·x³/(1 − x² + jx/Q).
    const card = divide(complex(0, coupled * x ** 3), denominatorAt(peak, x));
    return (im[below] - card.im) / x / coupled;
  });
  return Math.abs(median(ratios) - 1) < WHOLE_COIL_TOLERANCE;
}
