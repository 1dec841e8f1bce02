import type { Hertz } from '../units/quantity';

/** What a method reads. A number that cannot be had is null, and `reason` then says why. */
export interface Reading {
  f0: Hertz | null;
  q: number | null;
  /** A phrase in lower case, such as "no peak". */
  reason?: string;
  /** The standard errors of a fitted reading. */
  f0Sigma?: Hertz;
  qSigma?: number;
  /** Of `card`. `good` promises the truth within 4σ, or within 0.1 % in f0 and 2 % in Q. */
  trust?: 'good' | 'doubtful';
  /** Of a method that reads a peak, so that a plot can show how Q came about. */
  band?: Band;
}

/** A peak's height, and where the curve passes `level` on either side of it. */
interface Band {
  height: number;
  level: number;
  lower: Hertz | null;
  upper: Hertz | null;
}

export function noReading(reason: string): Reading {
  return { f0: null, q: null, reason };
}

/** Beyond this Q, the bandwidth is lost in the rounding of the frequency. */
export const LOSSLESS_Q = 1e9;
export const LOSSLESS = 'no loss, so Q is unbounded';
