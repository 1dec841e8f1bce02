/**
 * A sweep condensed to the few dozen points that a fit needs. Each is the model at the middle of a bin, plus the mean
 * residual of the bin's samples. So all samples count, and the curve's bend within a bin does no harm.
 */
import type { Samples } from '../../numeric/samples';
import { resonatorsOf, type Bench } from './bench';
import { reflect } from './model';
import type { Residual } from './residual';

export interface Bins extends Samples {
  /** 1/σ */
  weights: Float64Array;
}

/** Bins over the sweep, per unit of the path through the Smith chart, and per half bandwidth at a resonance. */
const ACROSS_SWEEP = 20;
const ALONG_PATH = 4;
const AT_RESONANCE = 4;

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
