/**
 * What a fit's residuals r say about its errors. Complex residuals are one array: all real parts in the order of
 * the sweep, then all imaginary parts. With ρ(k) their autocorrelation, and h = J·(JᵀJ)⁻¹·gradient:
 *
 *     correlation length   1 + 2·Σ ρ(k), up to the first ρ(k) ≤ 0
 *     variance             the larger of Σh²·Σr²/n and Σ(h·r)², times n/(n − parameters)
 *
 * The second is the estimate for uneven noise of H. White, Econometrica 48 (1980), 817–838.
 */
import { addMultiple, dot } from './leastSquares';
import { median } from './statistics';

/** White noise shows a correlation of this many standard deviations once in 700 sweeps. */
export const SIGNIFICANT = 3;
/** In medians of the residuals' size. Gaussian noise goes this far once in 30 million samples. */
export const OUTLIER_SIZE = 5;
/** A smooth residual stays correlated over thousands of samples, so the lags grow by this fraction at a time. */
const LAG_GROWTH = 1 / 8;

/**
 * Over how many samples the residuals are correlated: 1 for white noise. A fit knows only one sample in that
 * many, so its variances are that much larger.
 */
export function correlationLength(residuals: Float64Array): number {
  const count = residuals.length / 2;
  const total = dot(residuals, residuals);
  const chance = 1 / Math.sqrt(residuals.length);
  let length = 1;
  for (let lag = 1, stride = 1; lag < count / 2; lag += stride, stride = Math.ceil(lag * LAG_GROWTH)) {
    const value = correlationAt(residuals, lag, total);
    if (!(value > (lag === 1 ? SIGNIFICANT * chance : 0))) break;
    length += 2 * value * stride;
  }
  return length;
}

export function correlationAt(
  residuals: Float64Array,
  lag: number,
  total = dot(residuals, residuals),
): number {
  const count = residuals.length / 2;
  const real = dot(residuals.subarray(lag, count), residuals);
  return (real + dot(residuals.subarray(count + lag), residuals.subarray(count))) / total;
}

/** Of the quantity whose covariance with each parameter, for residuals of variance 1, is `covariance`. */
export function varianceFromResiduals(
  { columns, residuals }: { columns: Float64Array[]; residuals: Float64Array },
  covariance: number[],
): number {
  const influence = influenceOf(columns, covariance);
  let own = 0;
  for (let row = 0; row < residuals.length; row++) own += (influence[row] * residuals[row]) ** 2;
  const even = (dot(influence, influence) * dot(residuals, residuals)) / residuals.length;
  return (Math.max(even, own) * residuals.length) / Math.max(residuals.length - columns.length, 1);
}

/** How far each residual moves the quantity whose covariance with each parameter is `covariance`. */
export function influenceOf(columns: Float64Array[], covariance: number[]): Float64Array {
  const influence = new Float64Array(columns[0].length);
  columns.forEach((column, index) => addMultiple(influence, column, covariance[index]));
  return influence;
}

/** Of the samples within `reach` of `centre`. An outlier stands out from it; a stretch that the model misses does not. */
export function localMedian(sizes: Float64Array, centre: number, reach: number): number {
  const first = Math.max(Math.min(centre - reach, sizes.length - 2 * reach - 1), 0);
  return median(sizes.subarray(first, first + 2 * reach + 1));
}
