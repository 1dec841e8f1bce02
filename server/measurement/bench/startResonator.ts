/**
 * Start values for a resonance that a bench still lacks, from a bank of matched filters. The sweep is taken back to
 * the coil, where every card is the same upright circle: height/(1 + 2j·(f − f0)/bandwidth).
 */
import { complexArray } from '../../numeric/complex';
import { median } from '../../numeric/statistics';
import { USUAL_LOAD_SHARE, type Bench, type Resonator } from './bench';
import { atCoil, signalOf } from './deembed';
import { coil, towardsAnalyser } from './model';
import type { Residual } from './residual';

export interface Match extends Resonator {
  /** By how much it would lower χ², if the noise were white. */
  gain: number;
}

type Bank = { best: Match; typical: number };

/** The weights are 1/σ², and the other three are multiplied by them. */
type Level = Record<'f' | 're' | 'im' | 'weight', Float64Array>;

/** In samples. Each level of the search has half the samples of the one before. */
const BANDWIDTH = 3;
const FINEST_BANDWIDTHS = [0.75, 1.5, BANDWIDTH];
const REACH = 9;
const LEAST_SAMPLES = 4;
const LEAST_Q = 1;
/** The median of χ² with one degree of freedom. */
const MEDIAN_GAIN = 0.455;
/** A sweep without noise is given 1/1000 of its residual, or else rounding, so that the weights stay finite. */
const LEAST_NOISE = { underResidual: 1000, rounding: 1e-12 };
/** It counts for nothing, but a frequency that is multiplied by it can be had back. */
const NO_WEIGHT = 1e-100;

/** The best match, and if that is another one, the match that stands out most from others of its width. */
export function startResonators(bench: Bench, residual: Residual, sweep: number): Match[] {
  const banks: Bank[] = [];
  let level = leftAtCoil(bench, residual, sweep);
  for (let widths = FINEST_BANDWIDTHS; level.f.length >= LEAST_SAMPLES; widths = [BANDWIDTH]) {
    for (const width of widths) {
      const bank = filterBank(level, width, sweep);
      if (bank) banks.push(bank);
    }
    level = halved(level);
  }
  if (banks.length === 0) return [];
  const bestBy = (score: (bank: Bank) => number): Match =>
    banks.toSorted((first, second) => score(second) - score(first))[0].best;
  const strongest = bestBy(({ best }) => best.gain);
  const clearest = bestBy(({ best, typical }) => best.gain / Math.max(typical / MEDIAN_GAIN, 1));
  return strongest === clearest ? [strongest] : [strongest, clearest];
}

function leftAtCoil(bench: Bench, { observed, sigma, rms }: Residual, sweep: number): Level {
  const { f, shape, roughness } = observed;
  const measured = atCoil(observed, bench, sweep);
  const modelled = coil(f, bench, sweep);
  // The derivative by anything that is added to the coil.
  const ANY = -1;
  const slope = complexArray(f.length);
  slope.re.fill(1);
  const probe = signalOf(measured, new Map([[ANY, slope]]));
  probe.endStage([ANY]);
  towardsAnalyser(probe, bench, sweep);
  const noise = Math.max(roughness, rms / LEAST_NOISE.underResidual, LEAST_NOISE.rounding);
  const level = emptyLevel(f.length);
  for (let i = 0; i < f.length; i++) {
    const weight = (slope.re[i] ** 2 + slope.im[i] ** 2) / (noise * shape[i]) ** 2;
    const isUsable = sigma[i] < Infinity && weight > 0 && weight < Infinity;
    level.weight[i] = isUsable ? weight : NO_WEIGHT;
    level.f[i] = level.weight[i] * f[i];
    level.re[i] = isUsable ? weight * (measured.re[i] - modelled.re[i]) : 0;
    level.im[i] = isUsable ? weight * (measured.im[i] - modelled.im[i]) : 0;
  }
  return level;
}

function filterBank(level: Level, width: number, sweep: number): Bank | null {
  const { re, im, weight } = level;
  const f = new Float64Array(weight.length);
  for (let i = 0; i < f.length; i++) f[i] = level.f[i] / weight[i];
  const gains = new Float64Array(f.length);
  let best: Match | null = null;
  for (let centre = 0; centre < f.length; centre++) {
    const below = Math.max(centre - 1, 0);
    const above = Math.min(centre + 1, f.length - 1);
    const bandwidth = (width * (f[above] - f[below])) / (above - below);
    const perHertz = 2 / bandwidth;
    const middle = f[centre];
    let total = 0;
    let dataRe = 0;
    let dataIm = 0;
    let filterRe = 0;
    let filterIm = 0;
    let overlap = 0;
    const last = Math.min(centre + REACH, f.length - 1);
    for (let i = Math.max(centre - REACH, 0); i <= last; i++) {
      const detuning = (f[i] - middle) * perHertz;
      const real = 1 / (1 + detuning * detuning);
      total += weight[i];
      dataRe += re[i];
      dataIm += im[i];
      const weighted = weight[i] * real;
      filterRe += weighted;
      filterIm -= weighted * detuning;
      overlap += real * (re[i] - detuning * im[i]);
    }
    // A constant background is projected out. The filter's |value|² equals its real part.
    overlap -= (filterRe * dataRe + filterIm * dataIm) / total;
    const height = overlap / (filterRe - (filterRe * filterRe + filterIm * filterIm) / total);
    const gain = (gains[centre] = height * overlap);
    const q = f[centre] / bandwidth;
    if (height > 0 && q > LEAST_Q && gain > (best?.gain ?? 0) && gain < Infinity) {
      const coupled = height / (2 * Math.PI * f[centre] * q);
      best = { f0: f[centre], q, coupled, loadShare: USUAL_LOAD_SHARE, sweep, gain };
    }
  }
  return best && { best, typical: median(gains) };
}

function halved(level: Level): Level {
  const half = emptyLevel((level.f.length + 1) >> 1);
  for (const key of ['f', 're', 'im', 'weight'] as const) {
    const [from, to] = [level[key], half[key]];
    for (let i = 0; i < from.length; i++) to[i >> 1] += from[i];
  }
  return half;
}

function emptyLevel(length: number): Level {
  return { f: new Float64Array(length), weight: new Float64Array(length), ...complexArray(length) };
}
