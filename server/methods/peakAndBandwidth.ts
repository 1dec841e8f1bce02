import type { Hertz } from '../units/quantity';
import type { Direction, Point, RealCurve } from './curve';
import { LOSSLESS, LOSSLESS_Q, noReading, type Reading } from './reading';
import { crossing, nearest, Walk } from './walk';

export interface PeakSearch {
  near: Hertz;
  /** The largest factor between the peak's frequency and `near`. */
  within: number;
  /** The fraction of the peak's height at which the bandwidth is taken. */
  edgeLevel: number;
}

/** A peak of Z′ more than an octave from the transponder's resonance is something else's. */
export const OCTAVE = 2;

/** An edge's frequency, or why there is none. */
type Edge = Hertz | 'climbs-again' | 'curve-ends';

/** f0 is the peak nearest to `near`, and Q = f0 / (upper edge − lower edge). */
export function peakAndBandwidth(curve: RealCurve, search: PeakSearch): Reading {
  const peak = nearest(curve, search, ({ end, endsInPeak }) =>
    endsInPeak && standsOut(curve, end) ? end : null,
  );
  if (!peak) return noReading('no peak');
  const level = search.edgeLevel * peak.value;
  const lower = findEdge(curve, peak, level, -1);
  const upper = findEdge(curve, peak, level, 1);
  const band = { height: peak.value, level, lower: frequencyOf(lower), upper: frequencyOf(upper) };
  if (band.lower === null || band.upper === null) {
    return { f0: peak.f, q: null, reason: missingEdges(lower, upper, curve.source.isMeasured), band };
  }
  const q = peak.f / (band.upper - band.lower);
  return q > LOSSLESS_Q ? { f0: peak.f, q: null, reason: LOSSLESS } : { f0: peak.f, q, band };
}

/** Whether the curve falls by more than its noise on both sides before it passes the peak again. */
function standsOut(curve: RealCurve, peak: Point): boolean {
  return peak.value > peak.floor && fallsAway(curve, peak, -1) && fallsAway(curve, peak, 1);
}

function fallsAway(curve: RealCurve, peak: Point, direction: Direction): boolean {
  const walk = descend(curve, peak, direction);
  for (let stretch = walk.next(); stretch; stretch = walk.next()) {
    if (stretch.end.value < peak.value - peak.floor) return true;
    if (stretch.end.value > peak.value) return false;
  }
  return false;
}

function findEdge(curve: RealCurve, peak: Point, level: number, direction: Direction): Edge {
  const walk = descend(curve, peak, direction);
  for (let stretch = walk.next(); stretch; stretch = walk.next()) {
    if (stretch.end.value <= level) return crossing(curve, stretch, level);
    // Past a higher peak, an edge would belong to that one.
    if (stretch.end.value > peak.value) return 'climbs-again';
  }
  return 'curve-ends';
}

function descend(curve: RealCurve, { f, value, floor }: Point, direction: Direction): Walk {
  // The slope at a peak is rounding error. With the wrong sign, the walk would find this peak again.
  return new Walk(curve, { f, value, slope: -direction * Number.MIN_VALUE, floor }, direction);
}

function frequencyOf(edge: Edge): Hertz | null {
  return typeof edge === 'number' ? edge : null;
}

function missingEdges(lower: Edge, upper: Edge, isMeasured: boolean): string {
  const side = typeof lower === 'number' ? 'upper' : typeof upper === 'number' ? 'lower' : 'lower or upper';
  const isCutOff = isMeasured && (lower === 'curve-ends' || upper === 'curve-ends');
  return `no ${side} edge${isCutOff ? ' within the sweep' : ''}`;
}
