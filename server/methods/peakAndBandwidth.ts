import type { Hertz } from '../units/quantity';
import type { Direction, Point, RealCurve } from './curve';
import { LOSSLESS, LOSSLESS_Q, noReading, type Reading } from './reading';
import { crossing, nearest, Walk, type Stretch } from './walk';

export interface PeakSearch {
  near: Hertz;
  /** The largest factor between the peak's frequency and `near`. */
  within: number;
  /** The fraction of the peak's height at which the bandwidth is taken. */
  edgeLevel: number;
}

/** A peak of Z′ more than an octave from the transponder's resonance is something else's. */
export const OCTAVE = 2;

/** The stretch in which a curve has fallen far enough, or why there is none. */
type Descent = Stretch | 'climbs-again' | 'curve-ends';

/** f0 is the peak nearest to `near`, and Q = f0 / (upper edge − lower edge). */
export function peakAndBandwidth(curve: RealCurve, search: PeakSearch): Reading {
  const peak = nearest(curve, search, ({ end, endsInPeak }) =>
    endsInPeak && standsOut(curve, end) ? end : null,
  );
  if (!peak) return noReading('no peak');
  const level = search.edgeLevel * peak.value;
  const lower = descend(curve, peak, -1, (value) => value <= level);
  const upper = descend(curve, peak, 1, (value) => value <= level);
  const edgeIn = (descent: Descent): Hertz | null =>
    typeof descent === 'string' ? null : crossing(curve, descent, level);
  const band = { height: peak.value, level, lower: edgeIn(lower), upper: edgeIn(upper) };
  if (band.lower === null || band.upper === null) {
    return { f0: peak.f, q: null, reason: missingEdges(lower, upper, curve.source.isMeasured), band };
  }
  const q = peak.f / (band.upper - band.lower);
  return q > LOSSLESS_Q ? { f0: peak.f, q: null, reason: LOSSLESS } : { f0: peak.f, q, band };
}

/** Whether the curve falls by more than its noise on both sides before it passes the peak again. */
function standsOut(curve: RealCurve, peak: Point): boolean {
  const fallsAway = (direction: Direction): boolean =>
    typeof descend(curve, peak, direction, (value) => value < peak.value - peak.floor) !== 'string';
  return peak.value > peak.floor && fallsAway(-1) && fallsAway(1);
}

function descend(
  curve: RealCurve,
  peak: Point,
  direction: Direction,
  isLow: (value: number) => boolean,
): Descent {
  const { f, value, floor } = peak;
  // The slope at a peak is rounding error. With the wrong sign, the walk would find this peak again.
  const walk = new Walk(curve, { f, value, slope: -direction * Number.MIN_VALUE, floor }, direction);
  for (let stretch = walk.next(); stretch; stretch = walk.next()) {
    if (isLow(stretch.end.value)) return stretch;
    // Past a higher peak, an edge would belong to that one.
    if (stretch.end.value > value) return 'climbs-again';
  }
  return 'curve-ends';
}

function missingEdges(lower: Descent, upper: Descent, isMeasured: boolean): string {
  const side = typeof lower !== 'string' ? 'upper' : typeof upper !== 'string' ? 'lower' : 'lower or upper';
  const isCutOff = isMeasured && (lower === 'curve-ends' || upper === 'curve-ends');
  return `no ${side} edge${isCutOff ? ' within the sweep' : ''}`;
}
