import { LEAST_SAMPLES, withNoise, type NoisySamples } from '../../methods/measured/noise';
import { withoutOutliers } from '../../methods/measured/outliers';
import { sliceSamples, subtractSamples, type Samples } from '../../numeric/samples';
import { resample } from './resample';

/** Two sweeps and their difference, all on one grid. */
export interface Subtraction {
  minuend: Samples;
  subtrahend: NoisySamples;
  difference: NoisySamples;
  /** How far the subtrahend may be off for want of points. Null if it has the same grid. */
  interpolationError: Float64Array | null;
}

/** Exports round their frequencies differently. Grids that agree to this fraction are the same. */
const SAME_FREQUENCY = 1e-8;

/** The difference on the minuend's grid, as far as both sweeps reach. Null if they share too few points. */
export function subtractSweeps(minuend: Samples, subtrahend: Samples): Subtraction | null {
  if (isSameGrid(minuend.f, subtrahend.f)) {
    return {
      minuend,
      subtrahend: withNoise(subtrahend),
      difference: withNoise(subtractSamples(minuend, subtrahend)),
      interpolationError: null,
    };
  }
  const from = subtrahend.f[0] * (1 - SAME_FREQUENCY);
  const to = subtrahend.f[subtrahend.f.length - 1] * (1 + SAME_FREQUENCY);
  const first = minuend.f.findIndex((f) => f >= from);
  const last = minuend.f.findLastIndex((f) => f <= to);
  if (first < 0 || last - first + 1 < LEAST_SAMPLES) return null;
  const shared = withNoise(sliceSamples(minuend, first, last));
  const { resampled, interpolationError } = resample(withoutOutliers(withNoise(subtrahend)), shared.f);
  // Interpolated noise is smooth, so the difference itself would not show it.
  const sigma = shared.sigma.map((own, i) => Math.hypot(own, resampled.sigma[i]));
  const difference = { ...subtractSamples(shared, resampled), sigma };
  return { minuend: shared, subtrahend: resampled, difference, interpolationError };
}

function isSameGrid(first: Float64Array, second: Float64Array): boolean {
  return (
    first.length === second.length && first.every((f, i) => Math.abs(f - second[i]) <= SAME_FREQUENCY * f)
  );
}
