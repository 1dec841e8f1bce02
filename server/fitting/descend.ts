import { addMultiple, dot, NormalEquations, numericColumns } from '../numeric/leastSquares';
import type { Axis } from './unknowns';

/** Weighted data minus model, or null where the netlist has an error. */
export type Residuals = (values: number[]) => Float64Array | null;

export interface Descent {
  values: number[];
  residuals: Float64Array;
  /** The model's derivative along each axis. */
  columns: Float64Array[];
  cost: number;
  isSettled: boolean;
}

const MAX_STEPS = 60;
const LEAST_DAMPING = 1e-11;
const MOST_DAMPING = 1e4;
const LONGEST_STEP = 1;
const CORRECTIONS = 2;
/** In variances of one sample: a step that gains less moves no value by more than 3 % of its σ. */
const NEGLIGIBLE_GAIN = 1e-3;
/** Of a weighted sample. Below this, a sweep without noise is matched. */
const LEAST_VARIANCE = 1e-8;

/**
 * Levenberg–Marquardt within bounds, which `minimise` does not have. No value moves by more than `LONGEST_STEP`
 * at a time, so one that hardly matters cannot run away. Null if the start has no residuals.
 */
export function descend(residualsOf: Residuals, axes: Axis[], start: number[]): Descent | null {
  const valuesAt = (positions: number[]): number[] => positions.map((each, at) => axes[at].toValue(each));
  const isInside = (each: number, at: number): boolean => each >= axes[at].low && each <= axes[at].high;
  const clamp = (each: number, at: number): number => Math.min(Math.max(each, axes[at].low), axes[at].high);
  const residualsAt = (positions: number[]): Float64Array | null => {
    const residuals = positions.every(isInside) ? residualsOf(valuesAt(positions)) : null;
    return residuals && Number.isFinite(dot(residuals, residuals)) ? residuals : null;
  };
  const steps = axes.map(({ step }) => step);
  let positions = start.map((value, at) => clamp(axes[at].toPosition(value), at));
  let residuals = residualsAt(positions);
  let damping = LEAST_DAMPING;

  for (let count = 0; residuals; count++) {
    const { length } = residuals;
    const columns = numericColumns(residualsAt, positions, steps).map((column) =>
      column.length > 0 ? column : new Float64Array(length),
    );
    const cost = dot(residuals, residuals);
    const here = { values: valuesAt(positions), residuals, columns, cost, isSettled: true };
    const variance = Math.max(cost / length, LEAST_VARIANCE);
    const { gain } = boundedStep(columns, residuals, positions, axes, LEAST_DAMPING);
    if (gain >= 0 && gain < NEGLIGIBLE_GAIN * variance) return here;
    if (count === MAX_STEPS) return { ...here, isSettled: Math.abs(gain) < variance };

    let better: Float64Array | null = null;
    for (const from = positions; !better; damping *= better ? 0.01 : 30) {
      if (damping > MOST_DAMPING) return here;
      damping = Math.max(damping, LEAST_DAMPING);
      positions = from;
      // A step along a bent valley ends on its side. Further steps with the same derivatives lead back down.
      let reached: Float64Array | null = here.residuals;
      for (let again = 0; reached && !better && again <= CORRECTIONS; again++) {
        const { step } = boundedStep(columns, reached, positions, axes, again ? damping + 1e-6 : damping);
        positions = positions.map((each, at) => clamp(each + step[at], at));
        reached = residualsAt(positions);
        if (reached && dot(reached, reached) < cost) better = reached;
      }
    }
    residuals = better;
  }
  return null;
}

/** The damped step. Each value that would go too far is pinned there, and the others are solved for again. */
function boundedStep(
  columns: Float64Array[],
  residuals: Float64Array,
  positions: number[],
  axes: Axis[],
  damping: number,
): { step: number[]; gain: number } {
  const step = positions.map(() => 0);
  const left = residuals.slice();
  for (let free = [...positions.keys()]; free.length > 0;) {
    const solution = new NormalEquations(columns, left).solve(free, damping)?.solution;
    if (!solution) break;
    const shares = free.map((at, index) => {
      const room = solution[index] > 0 ? axes[at].high - positions[at] : positions[at] - axes[at].low;
      return solution[index] === 0
        ? 1
        : Math.min(Math.min(room, LONGEST_STEP) / Math.abs(solution[index]), 1);
    });
    const least = Math.min(...shares);
    free = free.filter((at, index) => {
      if (shares[index] > least) return true;
      step[at] = least * solution[index];
      addMultiple(left, columns[at], -step[at]);
      return false;
    });
  }
  return { step, gain: dot(residuals, residuals) - dot(left, left) };
}
