import type { Samples } from '../../numeric/samples';
import { median } from '../../numeric/statistics';

/** A measured sweep with σ, the standard deviation of the noise on the Re and on the Im of each sample. */
export interface NoisySamples extends Samples {
  sigma: Float64Array;
}

/** A rise or fall of fewer σ than this is noise. */
export const FLOOR_IN_SIGMAS = 7;
/** Fewer samples than this cannot tell noise from a curve. */
export const LEAST_SAMPLES = 8;

const BLOCK_LENGTH = 32;
const NEIGHBOUR_BLOCKS = 2;
/** The median size of complex noise with σ = 1. */
export const RAYLEIGH_MEDIAN = Math.sqrt(2 * Math.LN2);
/** Even a computed sweep is no better than this fraction of its size. */
const ROUNDING = 1e-12;

/**
 * Estimates the noise from how far each sample lies off the cubic through its neighbours. Medians ignore a
 * narrow peak and outliers. They are taken by blocks, since an analyser's noise grows with the impedance.
 */
export function withNoise(samples: Samples): NoisySamples {
  const { f, re, im } = samples;
  const roughnesses = new Float64Array(f.length - 4);
  for (let i = 0; i < roughnesses.length; i++) roughnesses[i] = roughnessAt(samples, i + 2);
  const count = Math.max(Math.floor(roughnesses.length / BLOCK_LENGTH), 1);
  const startOf = (block: number): number => Math.round((block * roughnesses.length) / count);
  const blocks = Array.from({ length: count }, (_, block) =>
    median(roughnesses.subarray(startOf(block), startOf(block + 1))),
  );
  // A block that is quiet by chance must not let noise pass for a peak.
  const levels = blocks.map((own, block) =>
    Math.max(own, median(blocks.slice(Math.max(block - NEIGHBOUR_BLOCKS, 0), block + NEIGHBOUR_BLOCKS + 1))),
  );
  const sigma = new Float64Array(f.length);
  for (let i = 0; i < f.length; i++) {
    const level = levels[Math.floor((i * count) / f.length)];
    sigma[i] = Math.max(level / RAYLEIGH_MEDIAN, ROUNDING * (Math.abs(re[i]) + Math.abs(im[i])));
  }
  return { f, re, im, sigma };
}

/** The noise among every `stride`-th sample. It is above that of single samples where the sweep ripples. */
export function noiseAtStride(samples: Samples, stride: number): number {
  const roughnesses: number[] = [];
  for (let i = 0; i + 4 * stride < samples.f.length; i += Math.ceil(stride / 4)) {
    roughnesses.push(roughness(samples, i, i + stride, i + 2 * stride, i + 3 * stride, i + 4 * stride));
  }
  return median(roughnesses) / RAYLEIGH_MEDIAN;
}

/**
 * How far five samples are from lying on a cubic: their fourth divided difference, scaled so that noise passes
 * through it unchanged in size. It is written out, since it runs several times for every sample.
 */
export function roughness(
  { f, re, im }: Samples,
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
): number {
  const wa = 1 / ((f[a] - f[b]) * (f[a] - f[c]) * (f[a] - f[d]) * (f[a] - f[e]));
  const wb = 1 / ((f[b] - f[a]) * (f[b] - f[c]) * (f[b] - f[d]) * (f[b] - f[e]));
  const wc = 1 / ((f[c] - f[a]) * (f[c] - f[b]) * (f[c] - f[d]) * (f[c] - f[e]));
  const wd = 1 / ((f[d] - f[a]) * (f[d] - f[b]) * (f[d] - f[c]) * (f[d] - f[e]));
  const we = 1 / ((f[e] - f[a]) * (f[e] - f[b]) * (f[e] - f[c]) * (f[e] - f[d]));
  const sumRe = wa * re[a] + wb * re[b] + wc * re[c] + wd * re[d] + we * re[e];
  const sumIm = wa * im[a] + wb * im[b] + wc * im[c] + wd * im[d] + we * im[e];
  return Math.sqrt((sumRe * sumRe + sumIm * sumIm) / (wa * wa + wb * wb + wc * wc + wd * wd + we * we));
}

/** The roughness of the five samples around `centre`, or of the five at that end of the sweep. */
export function roughnessAt(samples: Samples, centre: number): number {
  const i = Math.min(Math.max(centre, 2), samples.f.length - 3);
  return roughness(samples, i - 2, i - 1, i, i + 1, i + 2);
}
