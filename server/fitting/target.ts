/** The measured curves that a circuit is fitted to. A sample's weight is 1/√(σ² + (ε·size)²), for the model error ε. */
import { Response } from '../circuit/response';
import type { NoisySamples } from '../methods/measured/noise';
import { withoutOutliers } from '../methods/measured/outliers';
import type { Peak } from '../methods/measured/resonance';
import { correlationLength } from '../numeric/residuals';
import { intervalOf, magnitudesOf } from '../numeric/samples';
import { median, mean } from '../numeric/statistics';
import type { Hertz, Ohms } from '../units/quantity';
import type { Curves } from '../measurement/sweeps/prepareSweeps';
import type { Model } from '../simulation/model';

export interface Target extends NoisySamples {
  /** `mean` is (Zin + Zref)/2. It shows the reader, and unlike Zref it shares no noise with Z′. */
  quantity: 'zprime' | 'zin' | 'mean';
  /** What the model error is taken to be in proportion to, at each sample. */
  size: Float64Array;
}

/** Of a curve's size. It keeps the weights even in a sweep that has no noise. */
const LEAST_MODEL_ERROR = 1e-6;
/** The noise is only estimated, so a variance this many times as large is still noise. */
const NOISE_MARGIN = 1.2;
/** The model error is raised by this factor at least, until it explains the residuals or is past all use. */
const MODEL_ERROR = { growth: 1.5, most: 10 };
/** Without a peak, a sample's size counts as no less than the median over this. */
const DYNAMIC_RANGE = 10;
/** In ln f. */
const NEARBY = 0.1;
const MOST_REMOTENESS = 50;
const THINNED_SAMPLES = 80;
const DETAIL_IN_BANDWIDTHS = 3;

/** Z′ or Zin first. The reader's curve follows if it is wanted, and there is a reference. */
export function targetsOf({ zin, zref, zprime }: Curves, peak: Peak | null, withReader: boolean): Target[] {
  const magnitude = magnitudesOf(zin);
  const sizeAbove = (floor: Ohms): Float64Array => magnitude.map((value) => Math.hypot(value, floor) || 1);
  // Far from the card's resonance, Z′ shows mostly how the reader has changed between the two sweeps.
  const steepness = zref ? 2 : 1;
  const size = sizeAbove(peak?.height ?? median(magnitude) / DYNAMIC_RANGE).map(
    (each, i) => each * remoteness(zin.f[i], peak) ** steepness,
  );
  const main: Target = { ...zprime, quantity: zref ? 'zprime' : 'zin', size };
  if (!zref || !withReader) return [main];
  const { re, im } = withoutOutliers(zref);
  const mean: Target = {
    quantity: 'mean',
    f: zprime.f,
    re: re.map((value, i) => value + zprime.re[i] / 2),
    im: im.map((value, i) => value + zprime.im[i] / 2),
    sigma: zprime.sigma.map((value) => value / 2),
    size: sizeAbove(median(magnitude)),
  };
  return [main, mean];
}

/** Real losses change with frequency. Where a circuit cannot match everywhere, it should at the resonance. */
function remoteness(f: Hertz, peak: Peak | null): number {
  if (!peak) return 1;
  const reach = NEARBY + peak.bandwidth / peak.f;
  return Math.min(1 + (Math.log(f / peak.f) / reach) ** 2, MOST_REMOTENESS);
}

/** Measured minus simulated for each curve, in Ω: all real parts, then all imaginary parts. */
export function differences({ circuit }: Model, curves: Target[]): Float64Array[] {
  const response = new Response(circuit);
  const [{ f }] = curves;
  const count = f.length;
  const result = curves.map(() => new Float64Array(2 * count));
  const [main, mean] = curves;
  for (let i = 0; i < count; i++) {
    response.solve(f[i], false);
    const { re, im } = main.quantity === 'zin' ? response.zin() : response.zprime();
    result[0][i] = main.re[i] - re;
    result[0][count + i] = main.im[i] - im;
    if (!mean) continue;
    const reader = response.zref();
    result[1][i] = mean.re[i] - reader.re - re / 2;
    result[1][count + i] = mean.im[i] - reader.im - im / 2;
  }
  return result;
}

/** The measured side of the first `count` curves, laid out as their differences are. */
export function samplesOf({ rawZprime, zref }: Curves, count: number): Float64Array[] {
  const main = Float64Array.from([...rawZprime.re, ...rawZprime.im]);
  const mean = zref && Float64Array.from([...zref.re, ...zref.im], (value, i) => value + main[i] / 2);
  return mean && count > 1 ? [main, mean] : [main];
}

/** The differences of all curves as one weighted array. */
export function weighted(parts: Float64Array[], weighings: Pick<Weighing, 'weights'>[]): Float64Array {
  const count = weighings[0].weights.length;
  const result = new Float64Array(2 * count * parts.length);
  parts.forEach((part, curve) => {
    const { weights } = weighings[curve];
    for (let i = 0; i < 2 * count; i++) result[2 * count * curve + i] = part[i] * weights[i % count];
  });
  return result;
}

/** Each sample is in doubt by its noise, and by the fraction `modelError` of the curve's size. */
export function weightsOf({ sigma, size }: Target, modelError: number): Float64Array {
  return sigma.map((noise, i) => 1 / Math.sqrt(noise * noise + (modelError * size[i]) ** 2));
}

/** About the least model error that, with the noise, explains a curve's differences. */
function modelErrorOf(curve: Target, difference: Float64Array): number {
  let modelError = LEAST_MODEL_ERROR;
  for (;;) {
    const residuals = weighted([difference], [{ weights: weightsOf(curve, modelError) }]);
    const excess = mean(residuals, (each) => each * each);
    if (!(excess > NOISE_MARGIN && modelError < MODEL_ERROR.most)) return modelError;
    modelError *= Math.max(Math.sqrt(excess / NOISE_MARGIN), MODEL_ERROR.growth);
  }
}

export function isMereNoise(curve: Target, difference: Float64Array): boolean {
  return modelErrorOf(curve, difference) === LEAST_MODEL_ERROR;
}

export interface Weighing {
  weights: Float64Array;
  modelError: number;
  /** Over how many samples the differences are correlated. It widens the errors. */
  correlation: number;
}

/** Residuals that are correlated over more samples are no noise. */
const MOST_NOISE_CORRELATION = 2;

export function isSystematic({ modelError, correlation }: Weighing): boolean {
  return modelError > LEAST_MODEL_ERROR && correlation > MOST_NOISE_CORRELATION;
}

export function weigh(curve: Target, difference: Float64Array): Weighing {
  const modelError = modelErrorOf(curve, difference);
  const weights = weightsOf(curve, modelError);
  const correlation = correlationLength(weighted([difference], [{ weights }]));
  return { weights, modelError, correlation };
}

/** The first and the last index within `reach` bandwidths of the peak, or of the whole sweep without one. */
export function rangeAround(f: Float64Array, peak: Peak | null, reach: number): [number, number] {
  if (!peak) return [0, f.length - 1];
  return [intervalOf(f, peak.f - reach * peak.bandwidth), intervalOf(f, peak.f + reach * peak.bandwidth) + 1];
}

/** Enough samples for the search: some of the whole sweep, and as many around the peak. */
export function thinned<Full extends NoisySamples>(curve: Full, peak: Peak | null): Full {
  const kept = new Set<number>();
  for (const [first, last] of [null, peak].map((each) => rangeAround(curve.f, each, DETAIL_IN_BANDWIDTHS))) {
    for (let at = 0; at <= THINNED_SAMPLES; at++)
      kept.add(Math.round(first + ((last - first) * at) / THINNED_SAMPLES));
  }
  const indices = Float64Array.from(kept).sort();
  const entries = Object.entries(curve).map(([key, value]: [string, unknown]) => [
    key,
    value instanceof Float64Array ? indices.map((i) => value[i]) : value,
  ]);
  return Object.fromEntries(entries) as Full;
}

/** The RMS of what noise does not explain within a bandwidth of the peak, as a fraction of its height. */
export function misfitAtPeak(curve: Target, difference: Float64Array, peak: Peak | null): number {
  const [first, last] = rangeAround(curve.f, peak, 1);
  let excess = 0;
  for (let i = first; i <= last; i++) {
    const square = difference[i] ** 2 + difference[curve.f.length + i] ** 2;
    excess += (square - 2 * NOISE_MARGIN * curve.sigma[i] ** 2) / (peak?.height ?? curve.size[i]) ** 2;
  }
  return Math.sqrt(Math.max(excess, 0) / (last - first + 1));
}
