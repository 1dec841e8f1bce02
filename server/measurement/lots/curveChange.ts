import type { Resonance } from '../../methods/measured/resonance';
import { withoutOutliers } from '../../methods/measured/outliers';
import { intervalOf, type Samples } from '../../numeric/samples';
import type { CurveChange } from './lotReport';
import { subtractSweeps } from '../sweeps/subtractSweeps';

/** The difference is averaged in this many parts, which lowers its noise but keeps a shift of the peak. */
const PARTS = 8;
/** Noise passes this many σ in one of the parts about once in 3,000 sweeps. */
const NOISE_IN_SIGMAS = 4.5;

/** How far `curve` lies from `base` within a bandwidth of the latter's resonance. Null if it does not reach there. */
export function curveChange(
  base: Samples,
  resonance: Resonance,
  curve: Samples,
  tolerance: number,
): CurveChange | null {
  const subtraction = subtractSweeps(base, curve);
  if (!subtraction) return null;
  const { f, re, im, sigma } = withoutOutliers(subtraction.difference);
  if (resonance.f < f[0] || resonance.f > f[f.length - 1]) return null;
  const first = intervalOf(f, resonance.f - resonance.bandwidth);
  const count = intervalOf(f, resonance.f + resonance.bandwidth) + 2 - first;
  const parts = Math.min(PARTS, count);
  let size = 0;
  let noise = 0;
  for (let part = 0; part < parts; part++) {
    const start = first + Math.round((part * count) / parts);
    const end = first + Math.round(((part + 1) * count) / parts);
    const average = (values: Float64Array): number =>
      values.subarray(start, end).reduce((a, b) => a + b) / (end - start);
    // Points interpolated from a coarser sweep do not average its noise away.
    const ownPoints = intervalOf(curve.f, f[end - 1]) - intervalOf(curve.f, f[start]) + 1;
    const independent = subtraction.interpolationError ? Math.min(end - start, ownPoints) : end - start;
    size = Math.max(size, Math.hypot(average(re), average(im)) / resonance.height);
    noise = Math.max(noise, (NOISE_IN_SIGMAS * average(sigma)) / Math.sqrt(independent) / resonance.height);
  }
  return { size, noise, isChanged: size > Math.max(noise, tolerance) };
}
