import { findRoot } from '../numeric/roots';
import type { Hertz } from '../units/quantity';
import type { Direction, Point, RealCurve } from './curve';

/** A stretch over which a curve only rises or only falls. `end` is the end further along the walk. */
export interface Stretch {
  start: Point;
  end: Point;
  endsInPeak: boolean;
}

/** For each step. A curve that is all rounding error would otherwise be split without end. */
const MAX_SPLITS = 24;
/** How far the cubic through a step's ends may be wrong about the slope, as a fraction of its bend. */
const CUBIC_DOUBT = 0.1;
/** As a fraction of the stretch. */
const NEWTON_SETTLED = 1e-9;
const MOST_NEWTON_STEPS = 6;

/** Follows a curve from `start` to its end, one monotone stretch at a time. */
export class Walk {
  /** The rest of the present step, with the next stretch last. */
  private readonly ahead: Stretch[] = [];
  private splitsLeft = 0;

  constructor(
    private readonly curve: RealCurve,
    private here: Point,
    private readonly direction: Direction,
  ) {}

  /** Null at the curve's end. */
  next(): Stretch | null {
    const { curve, here, direction } = this;
    const { from, to } = curve.source;
    if (this.ahead.length === 0 && (direction > 0 ? here.f < to : here.f > from)) {
      this.here = curve.at(Math.min(Math.max(curve.source.next(here.f, direction), from), to));
      this.splitsLeft = MAX_SPLITS;
      this.divide(here, this.here);
      this.ahead.reverse();
    }
    return this.ahead.pop() ?? null;
  }

  private divide(start: Point, end: Point): void {
    const { curve, ahead } = this;
    if (start.slope >= 0 !== end.slope >= 0) {
      const bracket = { a: start.f, b: end.f, fa: start.slope, fb: end.slope };
      const turn = curve.at(findRoot((f) => curve.at(f).slope, bracket));
      const lower = start.f < end.f ? start : end;
      ahead.push({ start, end: turn, endsInPeak: lower.slope >= 0 }, { start: turn, end, endsInPeak: false });
      return;
    }
    // A measured curve really does turn within its noise, and its highest point may lie in such a turn.
    const floor = curve.source.isMeasured ? 0 : start.floor;
    if (this.splitsLeft === 0 || !mayTurnTwice(start, end, floor)) {
      ahead.push({ start, end, endsInPeak: false });
      return;
    }
    this.splitsLeft--;
    const middle = curve.at((start.f + end.f) / 2);
    this.divide(start, middle);
    this.divide(middle, end);
  }
}

/** Where a stretch passes `level`, which must lie between its ends. */
export function crossing(curve: RealCurve, { start, end }: Stretch, level: number): Hertz {
  let first = start;
  let last = end;
  let point = Math.abs(start.value - level) < Math.abs(end.value - level) ? start : end;
  // Newton's method. After a step this small, the next would be lost in rounding.
  const smallStep = NEWTON_SETTLED * Math.abs(end.f - start.f);
  for (let count = 0; count < MOST_NEWTON_STEPS; count++) {
    const f = point.f + (level - point.value) / point.slope;
    if (!((f - first.f) * (f - last.f) <= 0)) break;
    if (Math.abs(f - point.f) <= smallStep) return f;
    point = curve.at(f);
    if (point.value < level === first.value < level) first = point;
    else last = point;
  }
  const bracket = { a: first.f, b: last.f, fa: first.value - level, fb: last.value - level };
  return findRoot((f) => curve.at(f).value - level, bracket);
}

/**
 * What `find` gives nearest to `near` in log frequency, and no further than the factor `within`.
 * `find` sees the stretches on both sides.
 */
export function nearest<Found extends { f: Hertz }>(
  curve: RealCurve,
  { near, within }: { near: Hertz; within: number },
  find: (stretch: Stretch) => Found | null,
): Found | null {
  const start = curve.at(Math.min(Math.max(near, curve.source.from), curve.source.to));
  const distance = (f: Hertz): number => Math.max(f / near, near / f);
  let best: Found | null = null;
  let reach = within;
  // Uphill first: a peak found there cuts the other side short.
  for (let side = 0; side < 2; side++) {
    const walk = new Walk(curve, start, start.slope >= 0 === (side === 0) ? 1 : -1);
    for (let stretch = walk.next(); stretch; stretch = walk.next()) {
      const found = find(stretch);
      if (found && distance(found.f) <= reach) {
        best = found;
        reach = distance(found.f);
      }
      if (found || distance(stretch.end.f) > reach) break;
    }
  }
  return best;
}

/**
 * A peak that is about to vanish sits so close to its valley that the slope has one sign at both ends of a step.
 * The cubic through the ends shows where the slope comes near zero in between.
 */
function mayTurnTwice(start: Point, end: Point, floor: number): boolean {
  const width = end.f - start.f;
  if (Math.abs(end.value - start.value) + Math.abs(start.slope * width) <= floor) return false;
  const sign = start.slope >= 0 ? 1 : -1;
  // Taken as positive, the cubic's slope at the fraction t of the step is first + linear·t + bend·t².
  const first = sign * start.slope;
  const bend = sign * (3 * (start.slope + end.slope) - (6 * (end.value - start.value)) / width);
  const linear = sign * end.slope - first - bend;
  const t = -linear / (2 * bend);
  return bend > 0 && t > -CUBIC_DOUBT && t < 1 + CUBIC_DOUBT && first + (linear * t) / 2 < CUBIC_DOUBT * bend;
}
