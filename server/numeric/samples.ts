import { complexArray, type Complex, type ComplexArray } from './complex';

/** A complex quantity at strictly rising frequencies. */
export interface Samples extends ComplexArray {
  f: Float64Array;
}

export function sampleAt({ re, im }: ComplexArray, index: number): Complex {
  return { re: re[index], im: im[index] };
}

/** The samples from `first` to `last`, both included. They share their memory with the whole. */
export function sliceSamples({ f, re, im }: Samples, first: number, last: number): Samples {
  const end = last + 1;
  return { f: f.subarray(first, end), re: re.subarray(first, end), im: im.subarray(first, end) };
}

export function evaluateOn(f: Float64Array, valueAt: (f: number, index: number) => Complex): Samples {
  const { re, im } = complexArray(f.length);
  for (let i = 0; i < f.length; i++) ({ re: re[i], im: im[i] } = valueAt(f[i], i));
  return { f, re, im };
}

export function mapSamples(samples: Samples, change: (value: Complex, index: number) => Complex): Samples {
  return evaluateOn(samples.f, (_, i) => change(sampleAt(samples, i), i));
}

export function addSamples({ f, re, im }: Samples, other: ComplexArray): Samples {
  return { f, re: re.map((value, i) => value + other.re[i]), im: im.map((value, i) => value + other.im[i]) };
}

export function subtractSamples({ f, re, im }: Samples, other: ComplexArray): Samples {
  const difference = { f, ...complexArray(f.length) };
  for (let i = 0; i < f.length; i++) {
    difference.re[i] = re[i] - other.re[i];
    difference.im[i] = im[i] - other.im[i];
  }
  return difference;
}

export function magnitudesOf({ re, im }: ComplexArray): Float64Array {
  return re.map((value, i) => Math.sqrt(value * value + im[i] * im[i]));
}

/** Among those that are finite. */
export function largestMagnitude(values: ComplexArray): number {
  return magnitudesOf(values).reduce((most, each) => (each > most && each < Infinity ? each : most), 0);
}

/** The i with grid[i] ≤ x < grid[i + 1]. Beyond the grid's ends, it is the first or the last interval. */
export function intervalOf(grid: Float64Array, x: number): number {
  let low = 0;
  let high = grid.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (grid[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** The distance between the samples on either side of `x`. */
export function stepAt(grid: Float64Array, x: number): number {
  const interval = intervalOf(grid, x);
  return grid[interval + 1] - grid[interval];
}

/** Whether a grid's middle sample lies nearer to the geometric mean of its ends than to their average. */
export function scaleOf(grid: Float64Array): 'lin' | 'log' {
  const [from, to] = [grid[0], grid[grid.length - 1]];
  const middle = grid.length >> 1;
  const fraction = middle / (grid.length - 1);
  const offLog = Math.abs(grid[middle] - from * (to / from) ** fraction);
  return offLog < Math.abs(grid[middle] - (from + fraction * (to - from))) ? 'log' : 'lin';
}
