/** What a bench leaves of a sweep, what that says about the noise, and the bins that it gives the next fit. */
import { noiseAtStride } from '../../methods/measured/noise';
import type { ComplexArray } from '../../numeric/complex';
import { dot } from '../../numeric/leastSquares';
import {
  correlationAt,
  correlationLength,
  localMedian,
  OUTLIER_SIZE,
  SIGNIFICANT,
} from '../../numeric/residuals';
import { subtractSamples, type Samples } from '../../numeric/samples';
import { mean, median } from '../../numeric/statistics';
import { resonatorsOf, type Bench } from './bench';
import { reflect } from './model';
import { LEAST_NOISE, type Observation } from './observation';

/** Measured minus modelled, in the reflection. */
export interface Residual extends Samples {
  observed: Observation;
  model: Samples;
  /** The σ of each sample. It is widened for correlation, and infinite for an outlier. */
  sigma: Float64Array;
  /** The RMS of Re and of Im, outliers aside, in units of the observation's shape. */
  rms: number;
  /** Nothing is left but rounding. */
  isExact: boolean;
  /** Over how many samples it is correlated: 1 for white noise. */
  correlation: number;
  /** It stays correlated further than noise does, so the bench does not explain the sweep. */
  isSystematic: boolean;
}

export interface Bins extends Samples {
  /** 1/σ */
  weights: Float64Array;
}

/** An outlier is judged against one sample in a hundred on either side, and four at least. */
const NEIGHBOURS = { oneIn: 100, least: 4 };
/** Noise, even if smoothed, has lost most of its correlation over ten samples, or a twentieth of a short sweep. */
const LONG_LAG = { most: 10, oneIn: 20 };
const LEFT_AT_LONG_LAG = 0.4;
/** Among every second sample, white noise is as rough as among all, and smoothed noise 1.4 times as rough or more. */
const SMOOTH_NOISE = 1.17;
/** A curve without any noise is 16 times as rough. */
const NO_NOISE = 8;

/** Bins over the sweep, per unit of the path through the Smith chart, and per half bandwidth at a resonance. */
const ACROSS_SWEEP = 20;
const ALONG_PATH = 4;
const AT_RESONANCE = 4;

export function residualsOf(bench: Bench, observations: Observation[]): Residual[] {
  return observations.map((observed, sweep) => describe(leftOf(bench, observed, sweep), observed));
}

export function leftOf(bench: Bench, observed: Observation, sweep: number): Samples & { model: Samples } {
  const model = smooth(reflect(observed.f, bench, sweep), bench.smoothing);
  return { ...subtractSamples(observed, model), model };
}

/** Whether neighbouring samples share their noise. A misfit does not pass for that. */
export function looksSmoothed(residuals: Residual[]): boolean {
  const ratios = residuals
    .filter(({ isExact }) => !isExact)
    .map((residual) => noiseAtStride(residual, 2) / noiseAtStride(residual, 1));
  return mean(ratios) > SMOOTH_NOISE && mean(ratios) < NO_NOISE;
}

/** The moving average that an instrument applies, in place. Its window narrows at the ends. */
export function smooth<Curve extends ComplexArray>(curve: Curve, points: number): Curve {
  if (points === 1) return curve;
  const sums = new Float64Array(curve.re.length + 1);
  for (const part of [curve.re, curve.im]) {
    for (let i = 0; i < part.length; i++) sums[i + 1] = sums[i] + part[i];
    for (let i = 0; i < part.length; i++) {
      const reach = Math.min(points >> 1, i, part.length - 1 - i);
      part[i] = (sums[i + reach + 1] - sums[i - reach]) / (2 * reach + 1);
    }
  }
  return curve;
}

function describe(left: ReturnType<typeof leftOf>, observed: Observation): Residual {
  const { shape } = observed;
  const count = shape.length;
  const sizes = new Float64Array(count);
  const even = new Float64Array(2 * count);
  let least = Infinity;
  for (let i = 0; i < count; i++) {
    if (shape[i] < least) least = shape[i];
    even[i] = left.re[i] / shape[i];
    even[count + i] = left.im[i] / shape[i];
    sizes[i] = Math.sqrt(even[i] ** 2 + even[count + i] ** 2);
  }
  const outliers = findOutliers(sizes, shape);
  for (const i of outliers) even[i] = even[count + i] = 0;
  const rms = Math.sqrt(dot(even, even) / (2 * (count - outliers.length)));
  // The least of the shape mostly settles it, and spares the median.
  const isExact = !(rms * least > LEAST_NOISE || rms * median(shape) > LEAST_NOISE);
  const correlation = isExact ? 1 : correlationLength(even);
  const sigma = new Float64Array(count);
  for (let i = 0; i < count; i++) sigma[i] = Math.max(rms * Math.sqrt(correlation) * shape[i], LEAST_NOISE);
  for (const i of outliers) sigma[i] = Infinity;
  return {
    ...left,
    observed,
    sigma,
    rms,
    isExact,
    correlation,
    isSystematic: correlation > 1 && lasts(even),
  };
}

function lasts(even: Float64Array): boolean {
  const late = correlationAt(even, Math.min(LONG_LAG.most, Math.ceil(even.length / 2 / LONG_LAG.oneIn)));
  return late > Math.max(LEFT_AT_LONG_LAG * correlationAt(even, 1), SIGNIFICANT / Math.sqrt(even.length));
}

function findOutliers(sizes: Float64Array, shape: Float64Array): number[] {
  const typical = median(sizes);
  const reach = Math.max(NEIGHBOURS.least, Math.round(sizes.length / NEIGHBOURS.oneIn));
  const outliers = new Set<number>();
  for (let i = 0; i < sizes.length; i++) {
    if (!(sizes[i] > OUTLIER_SIZE * Math.max(typical, LEAST_NOISE / shape[i]))) continue;
    const around = localMedian(sizes, i, reach);
    if (!(sizes[i] > OUTLIER_SIZE * around)) continue;
    // Interference is seldom just one sample wide.
    for (const at of [i - 1, i, i + 1]) if (sizes[at] > (OUTLIER_SIZE / 2) * around) outliers.add(at);
  }
  return [...outliers];
}

/**
 * A sweep condensed to the few dozen points that a fit needs. Each is the model at the middle of a bin, plus the mean
 * residual of the bin's samples. So all samples count, and the curve's bend within a bin does no harm.
 */
export function binsOf(bench: Bench, residuals: Residual[]): Bins[] {
  return residuals.map((residual, sweep) => binSweep(bench, residual, sweep));
}

function binSweep(bench: Bench, { f, re, im, model, sigma, observed }: Residual, sweep: number): Bins {
  // Smoothing works on the instrument's own points.
  if (bench.smoothing > 1) return { ...observed, weights: sigma.map((each) => 1 / each) };
  const resonators = resonatorsOf(bench).filter((each) => each.sweep === sweep);
  const sums: Record<'f' | 're' | 'im' | 'weight', number>[] = [];
  let filled = Infinity;
  for (let i = 0; i < f.length; i++) {
    if (i > 0) {
      const path = Math.sqrt((model.re[i] - model.re[i - 1]) ** 2 + (model.im[i] - model.im[i - 1]) ** 2);
      filled += ACROSS_SWEEP / f.length + ALONG_PATH * path;
      for (const { f0, q } of resonators)
        filled += (AT_RESONANCE * (f[i] - f[i - 1])) / Math.sqrt((f[i] - f0) ** 2 + (f0 / q / 2) ** 2);
    }
    if (sigma[i] === Infinity) continue;
    if (filled >= 1) {
      sums.push({ f: 0, re: 0, im: 0, weight: 0 });
      filled = 0;
    }
    const bin = sums[sums.length - 1];
    const weight = 1 / (sigma[i] * sigma[i]);
    bin.f += weight * f[i];
    bin.re += weight * re[i];
    bin.im += weight * im[i];
    bin.weight += weight;
  }
  const middles = reflect(new Float64Array(sums.map((bin) => bin.f / bin.weight)), bench, sweep);
  return {
    f: middles.f,
    re: middles.re.map((value, at) => value + sums[at].re / sums[at].weight),
    im: middles.im.map((value, at) => value + sums[at].im / sums[at].weight),
    weights: new Float64Array(sums.map(({ weight }) => Math.sqrt(weight))),
  };
}
