/** Least squares on axes with bounds, for a model that has no derivatives of its own. */
import {
  addMultiple,
  dot,
  minimise,
  NormalEquations,
  numericColumns,
  type Linearisation,
  type Minimum,
  type Strategy,
} from '../numeric/leastSquares';
import type { Axis } from './unknowns';

/** Weighted data minus model, or null where the netlist has an error. */
export type Residuals = (values: number[]) => Float64Array | null;

/** Its parameters are the positions on the axes. */
export type BoundedFit = Minimum & { values: number[] };

const MOST_STEPS = 60;
/** Derivatives cost far more than a try, so λ stays as low as it can. */
const DAMPING = { least: 1e-11, most: 1e4, fall: 0.01, rise: 30, ofCorrection: 1e-6 };
/** No value moves further at a time, so one that hardly matters cannot run away. */
const LONGEST_STEP = 1;
/** A step along a bent valley ends on its side. Further steps with the same derivatives lead back down. */
const CORRECTIONS = 2;
/** In variances of one sample: a step that gains less moves no value by more than 3 % of its σ. */
const NEGLIGIBLE_GAIN = 1e-3;
/** Of a weighted sample. Below this, a sweep without noise is matched. */
const LEAST_VARIANCE = 1e-8;

/** Null if the start has no residuals. */
export function fitWithinBounds(residualsOf: Residuals, axes: Axis[], start: number[]): BoundedFit | null {
  const valuesAt = (positions: number[]): number[] => positions.map((each, at) => axes[at].toValue(each));
  const clamp = (each: number, at: number): number => Math.min(Math.max(each, axes[at].low), axes[at].high);
  const residualsAt = (positions: number[]): Float64Array | null => {
    const isInside = positions.every((each, at) => each >= axes[at].low && each <= axes[at].high);
    const residuals = isInside ? residualsOf(valuesAt(positions)) : null;
    return residuals && Number.isFinite(dot(residuals, residuals)) ? residuals : null;
  };
  const steps = axes.map(({ step }) => step);
  const model = (positions: number[]): Linearisation | null => {
    const residuals = residualsAt(positions);
    return (
      residuals && {
        residuals,
        get columns() {
          return numericColumns(residualsAt, positions, steps, residuals);
        },
      }
    );
  };
  /** What an undamped step promises, in variances of one sample. Pinning a value can make it negative. */
  const gainAt = ({ columns, residuals, parameters, sumOfSquares }: Minimum): number =>
    boundedStep(columns, residuals, parameters, axes, DAMPING.least).gain /
    Math.max(sumOfSquares / residuals.length, LEAST_VARIANCE);
  const strategy: Strategy = {
    mostSteps: MOST_STEPS,
    damping: {
      first: DAMPING.least,
      most: DAMPING.most,
      next: (damping, isBetter) =>
        Math.max(damping * (isBetter ? DAMPING.fall : DAMPING.rise), DAMPING.least),
    },
    step(here, damping, from) {
      const raised = from === here ? damping : damping + DAMPING.ofCorrection;
      const { step, gain } = boundedStep(here.columns, from.residuals, from.parameters, axes, raised);
      return { parameters: from.parameters.map((each, at) => clamp(each + step[at], at)), gain };
    },
    corrections: CORRECTIONS,
    isFinished(here, { isFirstTry }) {
      if (!isFirstTry) return false;
      const gain = gainAt(here);
      return gain >= 0 && gain < NEGLIGIBLE_GAIN;
    },
  };
  const fit = minimise(
    model,
    start.map((value, at) => clamp(axes[at].toPosition(value), at)),
    strategy,
  );
  return (
    fit && {
      ...fit,
      values: valuesAt(fit.parameters),
      isConverged: fit.isConverged || Math.abs(gainAt(fit)) < 1,
    }
  );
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
    const fractions = free.map((at, index) => {
      const room = solution[index] > 0 ? axes[at].high - positions[at] : positions[at] - axes[at].low;
      return solution[index] === 0
        ? 1
        : Math.min(Math.min(room, LONGEST_STEP) / Math.abs(solution[index]), 1);
    });
    const least = Math.min(...fractions);
    free = free.filter((at, index) => {
      if (fractions[index] > least) return true;
      step[at] = least * solution[index];
      addMultiple(left, columns[at], -step[at]);
      return false;
    });
  }
  return { step, gain: dot(residuals, residuals) - dot(left, left) };
}
