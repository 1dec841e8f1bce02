/**
 * Start values for the fixture. With its cable taken away, a reader's impedance is a ratio of polynomials,
 *
 *     Z/50 Ω = (e/u + a0 + a1·u) / (1 + b1·u + b2·u²)        u = j·f/centre,
 *
 * whose factors a linear fit gives (Sanathanan and Koerner, 1963). So only the delay has to be searched for.
 */
import { NormalEquations, zeroColumns } from '../../numeric/leastSquares';
import { magnitudesOf, type Samples } from '../../numeric/samples';
import { median } from '../../numeric/statistics';
import { emptyBench, PORT_OHMS, UNIT_FREQUENCY, withValues, type Bench } from './bench';
import { USUAL_CABLE_LOSS } from './hypothesis';

export interface FixtureStart {
  bench: Bench;
  /** The mean distance of the reflection from it. */
  error: number;
}

/** In seconds, one way. */
export type Delay = number | 'search';

const POINTS = 40;
/** A matched reader is told by its own narrow resonance, so this fraction of the points is spread along the curve's path. */
const MATCHED_ALONG_PATH = 0.5;
const ROUNDS = 3;
const MOST_STARTS = 2;
/** In radians at the top of the sweep. The delays that are tried lie around the phase's slope, which the reader adds to. */
const DELAYS = { from: -3, to: 0.7, step: 0.1 };
/** A slightly negative C is what the skin effect, or a calibration's open, looks like. This is its ω²LC. */
const LEAST_TUNING = -0.1;
/** From this ω²LC on the pole lies near the sweep, and its damping is fixed better than the numerator's. */
const NEAR_POLE = 0.3;
const MOST_COIL_Q = 1000;
/** A reader reflects nearly all, so the cable gets most of what is missing, up to some times the usual loss. */
const CABLE_LOSS = { ofMissing: 0.7, timesUsual: 3 };
/** It keeps a sweep that fixes too few of the factors solvable. */
const DAMPING = 1e-10;

/** None if no coil fits. */
export function startFixture(reflection: Samples, isMatched: boolean, delay: Delay): FixtureStart[] {
  const points = thinned(reflection, isMatched ? MATCHED_ALONG_PATH : 0);
  const omega = 2 * Math.PI * points.f[points.f.length - 1];
  const slope = groupDelay(reflection);
  // A matched reader turns the phase by a further whole circle.
  const from = isMatched ? 2 * DELAYS.from : DELAYS.from;
  const count = Math.round((DELAYS.to - from) / DELAYS.step);
  const delays =
    delay === 'search'
      ? Array.from({ length: count }, (_, at) => slope + (from + at * DELAYS.step) / omega)
      : [delay];
  const starts = delays.map((each) => readerBehind(points, isMatched, each));
  const errorAt = (at: number): number => starts[at]?.error ?? Infinity;
  return starts
    .flatMap((start, at) =>
      start && start.error <= Math.min(errorAt(at - 1), errorAt(at + 1)) ? [start] : [],
    )
    .sort((first, second) => first.error - second.error)
    .slice(0, MOST_STARTS);
}

/** One way, from the slope of the phase over the upper half of the sweep. */
export function groupDelay({ f, re, im }: Samples): number {
  const first = Math.min(
    f.findIndex((each) => each >= f[f.length - 1] / 2),
    f.length - 2,
  );
  const stride = Math.ceil((f.length - first) / POINTS);
  const slopes: number[] = [];
  for (let start = first; start + stride < f.length; start += stride) {
    let angle = 0;
    for (let i = start; i < start + stride; i++)
      angle += Math.atan2(im[i + 1] * re[i] - re[i + 1] * im[i], re[i + 1] * re[i] + im[i + 1] * im[i]);
    slopes.push(-angle / (4 * Math.PI * (f[start + stride] - f[start])));
  }
  return median(slopes);
}

/** The reflection at the far end of an ideal cable. */
export function turnedBack({ f, re, im }: Samples, delay: number, loss = 0): Samples {
  const turned = { f, re: new Float64Array(f.length), im: new Float64Array(f.length) };
  for (let i = 0; i < f.length; i++) {
    const skin = 2 * loss * Math.sqrt(f[i] / UNIT_FREQUENCY);
    const angle = 4 * Math.PI * f[i] * delay + skin;
    const [cos, sin] = [Math.exp(skin) * Math.cos(angle), Math.exp(skin) * Math.sin(angle)];
    turned.re[i] = re[i] * cos - im[i] * sin;
    turned.im[i] = re[i] * sin + im[i] * cos;
  }
  return turned;
}

function readerBehind(points: Samples, isMatched: boolean, delay: number): FixtureStart | null {
  const [from, to] = [points.f[0], points.f[points.f.length - 1]];
  const centre = (from + to) / 2;
  const omega = 2 * Math.PI * centre;
  const missing = -Math.log(median(magnitudesOf(points))) / (2 * Math.sqrt(centre / UNIT_FREQUENCY));
  const cableLoss = Math.max(
    Math.min(CABLE_LOSS.ofMissing * missing, CABLE_LOSS.timesUsual * USUAL_CABLE_LOSS * delay),
    0,
  );
  const ratio = fitRatio(turnedBack(points, delay, cableLoss), centre, isMatched);
  if (!ratio) return null;
  const [a0, a1, b1, b2, e = 0] = ratio.factors;
  const reactance = a1 - e * b2;
  if (!(reactance > 0 && b2 > LEAST_TUNING && e >= 0)) return null;
  const susceptance = b2 / reactance;
  const resistance = b2 > NEAR_POLE ? b1 / susceptance : a0 - e * b1;
  const bench = withValues(emptyBench(from, to), {
    inductance: (PORT_OHMS * reactance) / omega,
    resistance: PORT_OHMS * Math.min(Math.max(resistance, reactance / MOST_COIL_Q), reactance),
    capacitance: susceptance / PORT_OHMS / omega,
    elastance: PORT_OHMS * e * omega,
    delay,
    cableLoss,
  });
  return { bench, error: ratio.error };
}

/** Solves (1 + Γ)·denominator = (1 − Γ)·numerator, weighted so that its error becomes that of Γ. */
function fitRatio(
  { f, re, im }: Samples,
  centre: number,
  isMatched: boolean,
): { factors: number[]; error: number } | null {
  const count = f.length;
  const weights = new Float64Array(count).fill(1);
  const errors = new Float64Array(count);
  const [target, ...columns] = zeroColumns(6, 2 * count);
  const [byA0, byA1, byB1, byB2, byE] = columns;
  for (let round = 1; ; round++) {
    for (let i = 0, j = count; i < count; i++, j++) {
      const x = f[i] / centre;
      const plusRe = (target[i] = weights[i] * (1 + re[i]));
      const plusIm = (target[j] = weights[i] * im[i]);
      const minusRe = (byA0[i] = weights[i] * (1 - re[i]));
      const minusIm = (byA0[j] = -plusIm);
      byA1[i] = -x * minusIm;
      byA1[j] = x * minusRe;
      byE[i] = minusIm / x;
      byE[j] = -minusRe / x;
      byB1[i] = x * plusIm;
      byB1[j] = -x * plusRe;
      byB2[i] = x * x * plusRe;
      byB2[j] = x * x * plusIm;
    }
    const normal = new NormalEquations(isMatched ? columns : columns.slice(0, -1), target);
    const factors = normal.solve(normal.all, DAMPING)?.solution;
    if (!factors) return null;
    const [a0, a1, b1, b2, e = 0] = factors;
    for (let i = 0; i < count; i++) {
      const x = f[i] / centre;
      const sumRe = a0 + 1 - b2 * x * x;
      const sumIm = (a1 + b1) * x - e / x;
      const errorRe = re[i] * sumRe - im[i] * sumIm - (2 * a0 - sumRe);
      const errorIm = re[i] * sumIm + im[i] * sumRe - (sumIm - 2 * b1 * x);
      weights[i] = 1 / Math.sqrt(sumRe * sumRe + sumIm * sumIm);
      errors[i] = weights[i] * Math.sqrt(errorRe * errorRe + errorIm * errorIm);
    }
    const error = median(errors);
    if (round === ROUNDS || error === 0)
      return { factors, error: errors.reduce((sum, each) => sum + each) / count };
    // A card on the reader must not pull it.
    for (let i = 0; i < count; i++) weights[i] /= Math.sqrt(1 + (errors[i] / error) ** 2);
  }
}

function thinned({ f, re, im }: Samples, alongPath: number): Samples {
  const steps = f.map((_, i) => (i === 0 ? 0 : Math.hypot(re[i] - re[i - 1], im[i] - im[i - 1])));
  const path = steps.reduce((sum, step) => sum + step) || 1;
  const kept = [0];
  for (let i = 1, filled = 0; i < f.length; i++) {
    filled += POINTS * ((1 - alongPath) / f.length + (alongPath * steps[i]) / path);
    if (filled < 1 && i < f.length - 1) continue;
    kept.push(i);
    filled %= 1;
  }
  const pick = (all: Float64Array): Float64Array => new Float64Array(kept.map((i) => all[i]));
  return { f: pick(f), re: pick(re), im: pick(im) };
}
