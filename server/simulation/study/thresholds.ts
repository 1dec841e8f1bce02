import { METHOD_KEYS, type Results } from '../../methods/all';
import { QUANTITIES, readingError, TOLERATED_ERROR } from '../../methods/readingError';
import type { Design } from '../../netlist/design';
import { findRoot } from '../../numeric/roots';
import type { Progress } from '../progress';
import type { Threshold, Run } from './report';
import { combinations, readStep } from './steps';

/** The circuit at one value of the first step. */
interface Sample {
  x: number;
  results: Results;
}

/** One reading's error there, or null without an answer. */
type Point = { x: number; error: number | null };
type PointAt = (x: number) => Point;

/** A short list of steps is filled up to this many samples, so that it hides no pair of crossings. */
const LEAST_SAMPLES = 32;
/** As a fraction of the distance between two samples. */
const RESOLUTION = 1e-10;
/** A reading can also jump across 1 %, as from one peak to another. That is no threshold. */
const CONTINUITY = 1e-6;
const EDGE_BISECTIONS = 12;

/** Solves for the values of the first step at which an error passes ±1 %, for each value of the other steps. */
export function findThresholds(design: Design, runs: Run[], progress: Progress): Threshold[] {
  const [axis, ...otherAxes] = design.steps;
  if (axis?.kind !== 'value') return [];
  return combinations(otherAxes).flatMap((step, family, families) => {
    const read = (x: number): Sample => {
      progress(family / families.length);
      return { x, results: readStep(design, { ...step, [axis.name]: x }) };
    };
    const stepped = axis.values.map((x, index) => ({
      x,
      results: runs[family * axis.values.length + index].results,
    }));
    const samples = fillUp(
      stepped.sort((a, b) => a.x - b.x),
      read,
    );
    return METHOD_KEYS.flatMap((method) =>
      QUANTITIES.flatMap((quantity) => {
        const pointOf = ({ x, results }: Sample): Point => ({
          x,
          error: readingError(results, method, quantity),
        });
        const subject = { method, quantity, parameter: axis.name };
        const found = crossings(samples.map(pointOf), (x) => pointOf(read(x)));
        return found.map(({ value, exceeds, error }) => ({ ...subject, value, step, exceeds, error }));
      }),
    );
  });
}

function fillUp(samples: Sample[], read: (x: number) => Sample): Sample[] {
  const parts = Math.ceil(LEAST_SAMPLES / samples.length);
  return samples.flatMap((sample, index) => {
    const next = samples[index + 1]?.x ?? sample.x;
    if (next === sample.x) return [sample];
    const between = (fraction: number): number =>
      sample.x > 0 ? sample.x * (next / sample.x) ** fraction : sample.x + (next - sample.x) * fraction;
    return [sample, ...Array.from({ length: parts - 1 }, (_, part) => read(between((part + 1) / parts)))];
  });
}

type Crossing = Pick<Threshold, 'value' | 'exceeds' | 'error'>;

function crossings(points: Point[], pointAt: PointAt): Crossing[] {
  // Below, within or above the band, or no answer. Nothing happens between two samples on the same side.
  const sides = points.map(({ error }) =>
    error === null ? null : Number(error > TOLERATED_ERROR) - Number(error < -TOLERATED_ERROR),
  );
  return [...sides.keys()]
    .filter((index) => index > 0 && sides[index] !== sides[index - 1])
    .map((index) => answeredPart(points[index - 1], points[index], pointAt))
    .flatMap(([left, right]) =>
      [TOLERATED_ERROR, -TOLERATED_ERROR].flatMap(
        (level) => solveCrossing(left, right, level, pointAt) ?? [],
      ),
    )
    .sort((a, b) => a.value - b.value);
}

/** Where a method has an answer at only one end, the error may still pass 1 % before the answer ends. */
function answeredPart(left: Point, right: Point, pointAt: PointAt): [Point, Point] {
  if ((left.error === null) === (right.error === null)) return [left, right];
  let [answered, unanswered] = left.error === null ? [right, left] : [left, right];
  for (let count = 0; count < EDGE_BISECTIONS && Math.abs(answered.error ?? 0) <= TOLERATED_ERROR; count++) {
    const middle = pointAt((answered.x + unanswered.x) / 2);
    if (middle.error === null) unanswered = middle;
    else answered = middle;
  }
  return left.error === null ? [answered, right] : [left, answered];
}

function solveCrossing(left: Point, right: Point, level: number, pointAt: PointAt): Crossing | null {
  const excess = ({ error }: Point): number => ((error ?? NaN) - level) * Math.sign(level);
  const [fa, fb] = [excess(left), excess(right)];
  if (!((fa > 0 && fb <= 0) || (fa <= 0 && fb > 0))) return null;
  // Running from 1 to 2 makes the root finder's relative tolerance a fraction of the interval, also around x = 0.
  const valueAt = (position: number): number => left.x + (position - 1) * (right.x - left.x);
  const value = valueAt(
    findRoot((position) => excess(pointAt(valueAt(position))), { a: 1, b: 2, fa, fb }, RESOLUTION),
  );
  return Math.abs(excess(pointAt(value))) < CONTINUITY
    ? { value, exceeds: fa > 0 ? 'below' : 'above', error: level }
    : null;
}
