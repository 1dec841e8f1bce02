import { measuredCurve } from '../../methods/measured/measuredCurve';
import { roughness, roughnessAt, type NoisySamples } from '../../methods/measured/noise';
import { evaluateOn, intervalOf, type Samples } from '../../numeric/samples';
import { median } from '../../numeric/statistics';

export interface Resampled {
  /** Its σ holds both the noise and the error of interpolating. */
  resampled: NoisySamples;
  /** That σ where it comes from a want of points, and 0 where it is noise. */
  interpolationError: Float64Array;
}

/** Half the step makes the error of a cubic 16 times smaller. This leaves a margin. */
const GAIN_OF_HALF_STEP = 8;
/** At twice the step a bend is 16 times as rough, and noise is as rough as before. */
const BEND_RATIO = 6;
const NEIGHBOURS = 12;

/** A sweep at other frequencies, which lie within its range. */
export function resample(samples: NoisySamples, grid: Float64Array): Resampled {
  const curve = measuredCurve(samples);
  const errors = errorsOfHalves(samples);
  const errorAt = (i: number): number => Math.min(errors[i] / GAIN_OF_HALF_STEP, roughnessAt(samples, i) / 2);
  const bent = samples.f.map((_, i) => Number(isBent(samples, i)));
  // Beside a resonance the test fails, and in noise it passes by chance.
  const isCoarse = bent.map((_, i) => median(bent.subarray(Math.max(i - NEIGHBOURS, 0), i + NEIGHBOURS + 1)));
  const intervals = Array.from(grid, (f) => intervalOf(samples.f, f));
  const sigma = Float64Array.from(intervals, (i) => {
    // The samples' own σ takes a bend for noise. Noise would also show in the errors.
    const noise = Math.min(samples.sigma[i], Math.max(...errors.subarray(Math.max(i - 1, 0), i + 3)));
    return Math.max(noise, errorAt(i), errorAt(i + 1));
  });
  return {
    resampled: { ...evaluateOn(grid, (f) => curve.at(f)), sigma },
    interpolationError: sigma.map((each, at) => (isCoarse[intervals[at]] ? each : 0)),
  };
}

/** How far each sample lies off the curve through every second one. */
function errorsOfHalves(samples: NoisySamples): Float64Array {
  const halves = [1, 0].map((parity) => {
    const [f, re, im, sigma] = [samples.f, samples.re, samples.im, samples.sigma].map((all) =>
      all.filter((_, i) => i % 2 === parity),
    );
    return measuredCurve({ f, re, im, sigma });
  });
  return samples.f.map((f, i) => {
    const { re, im } = halves[i % 2].at(f);
    return Math.hypot(re - samples.re[i], im - samples.im[i]);
  });
}

/** Whether the roughness around an interval is that of a curve with too few points, and not noise. */
function isBent(samples: Samples, interval: number): boolean {
  const { length } = samples.f;
  if (length < 10) return true;
  const i = Math.min(Math.max(interval, 4), length - 6);
  const coarse = Math.min(...[i, i + 1].map((at) => roughness(samples, at - 4, at - 2, at, at + 2, at + 4)));
  return coarse > BEND_RATIO * Math.max(...[i - 1, i, i + 1].map((at) => roughnessAt(samples, at)));
}
