/** The curve behind the answer, in the terms of Z′. */
import { LEAST_SAMPLES_PER_SIDE, REACH_IN_BANDWIDTHS } from '../methods/fit/fitMethod';
import type { Guess } from '../methods/measured/resonance';
import { evaluateOn, intervalOf, sliceSamples, subtractSamples, type Samples } from '../numeric/samples';
import { toComplexSeries } from '../numeric/series';
import type { Hertz } from '../units/quantity';
import { REFERENCE, WITH_CARD, type Bench } from './bench/bench';
import { toImpedance } from './bench/deembed';
import { reflect } from './bench/model';
import { smooth } from './bench/residual';
import type { BenchReading } from './readBench';
import type { FittedTraces } from './report';

const CURVE_POINTS = 401;

export function fittedTraces({ sweeps, bench, card, peak, methods }: BenchReading): FittedTraces | null {
  if (!card) return null;
  const { zprime, zref } = sweeps;
  const centre = peak ?? { f: card.f0, bandwidth: card.f0 / card.q };
  const fitted = bench?.best.bench;
  const { poleFit } = methods;
  if (fitted && ('resonator' in card.source || !poleFit)) {
    const reach = 1 + (REACH_IN_BANDWIDTHS * centre.bandwidth) / centre.f;
    const at = (f: Hertz): number => intervalOf(zprime.f, f);
    const first = Math.max(
      Math.min(at(centre.f / reach), at(centre.f) - LEAST_SAMPLES_PER_SIDE),
      at(fitted.from),
    );
    const last =
      Math.min(Math.max(at(centre.f * reach), at(centre.f) + LEAST_SAMPLES_PER_SIDE), at(fitted.to)) + 1;
    const samples = sliceSamples(zprime, first, last);
    const seen = sliceSamples(zprimeOf(fitted, zprime.f, zref !== null, fitted.smoothing), first, last);
    return tracesOf(samples, seen, zprimeOf(fitted, fineGrid(samples.f, centre), zref !== null, 1));
  }
  if (!poleFit) return null;
  const { samples, valueAt } = poleFit;
  return tracesOf(samples, evaluateOn(samples.f, valueAt), evaluateOn(fineGrid(samples.f, centre), valueAt));
}

function zprimeOf(bench: Bench, f: Float64Array, hasReference: boolean, smoothing: number): Samples {
  const impedanceOf = (sweep: number): Samples => toImpedance(smooth(reflect(f, bench, sweep), smoothing));
  return hasReference
    ? subtractSamples(impedanceOf(WITH_CARD), impedanceOf(REFERENCE))
    : impedanceOf(WITH_CARD);
}

/** Even steps around the resonance's circle, which crowd into the peak however few samples that has. */
function fineGrid(grid: Float64Array, { f, bandwidth }: Guess): Float64Array {
  const [from, to] = [grid[0], grid[grid.length - 1]].map((end) => Math.asinh((2 * (end - f)) / bandwidth));
  return Float64Array.from(
    { length: CURVE_POINTS },
    (_, i) => f + (bandwidth / 2) * Math.sinh(from + ((to - from) * i) / (CURVE_POINTS - 1)),
  );
}

function tracesOf(samples: Samples, fitted: Samples, curve: Samples): FittedTraces {
  const left = subtractSamples(samples, fitted);
  return {
    curve: { f: Array.from(curve.f), ...toComplexSeries(curve) },
    residual: { f: Array.from(samples.f), ...toComplexSeries(left) },
    rms: [...left.re, ...left.im].reduce(
      (norm, each) => Math.hypot(norm, each / Math.sqrt(2 * left.f.length)),
      0,
    ),
  };
}
