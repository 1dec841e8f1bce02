/**
 * Nonlinear least squares by Levenberg–Marquardt: each step δ solves (JᵀJ + λ·diag JᵀJ)·δ = Jᵀr. The damping λ falls
 * after a step that lowers Σr², and rises until one does. D. W. Marquardt, J. SIAM 11 (1963), 431–441.
 */
import { factorCholesky, solveCholesky } from './cholesky';

/** A model at one set of parameters. */
export interface Linearisation {
  /** r: data minus model, weighted. */
  residuals: Float64Array;
  /** J: for each parameter, the derivative of the weighted model. It is read only once a step is accepted. */
  columns: Float64Array[];
}

export interface Minimum extends Linearisation {
  parameters: number[];
  sumOfSquares: number;
  normal: NormalEquations;
  /** False if the steps ran out, and this is only the best so far. */
  isConverged: boolean;
}

/** What differs from one kind of problem to another. */
export interface Strategy {
  mostSteps: number;
  damping: { first: number; most: number; next(damping: number, isBetter: boolean): number };
  /** Where a step with the derivatives at `here` leads, and the gain that it promises: the fall in Σr². */
  step(here: Minimum, damping: number, from: Point): { parameters: number[]; gain: number } | null;
  /** How often a step that made it worse is continued with the same derivatives, before it is given up. */
  corrections: number;
  /** Asked before each step is tried. */
  isFinished(here: Minimum, step: { gain: number; damping: number; isFirstTry: boolean }): boolean;
}

type Point = Pick<Minimum, 'parameters' | 'residuals'>;

/** The conventional factor by which λ rises and falls. */
const DAMPING_FACTOR = 10;
const MOST_DAMPING = 1e10;
const ROUNDING = 1e-14;
/** A step with so little gain moves no parameter by 1 % of its σ. */
const PRECISE = { mostSteps: 60, negligibleGain: 1e-4, firstDamping: 1e-6 };

/** The least Σr² near `start`. `model` answers null where it is not defined, and so does this if that is at the start. */
export function minimise(
  model: (parameters: number[]) => Linearisation | null,
  start: number[],
  strategy: Strategy = unbounded(PRECISE),
): Minimum | null {
  let parameters = start;
  let current = model(parameters);
  let damping = strategy.damping.first;
  for (let count = 0; current; count++) {
    const { residuals, columns } = current;
    const [normal, sumOfSquares] = [new NormalEquations(columns, residuals), dot(residuals, residuals)];
    const here: Minimum = { parameters, residuals, columns, sumOfSquares, normal, isConverged: true };
    if (count === strategy.mostSteps) return { ...here, isConverged: false };
    if (!Number.isFinite(sumOfSquares) || !normal.isFinite) return null;
    for (let isFirstTry = true, isBetter = false; !isBetter; isFirstTry = false) {
      if (damping > strategy.damping.most) return here;
      let step = strategy.step(here, damping, here);
      if (step && strategy.isFinished(here, { gain: step.gain, damping, isFirstTry })) return here;
      for (let left = strategy.corrections; step; left--) {
        current = model((parameters = step.parameters));
        isBetter = current !== null && dot(current.residuals, current.residuals) < sumOfSquares;
        if (!current || isBetter || left === 0) break;
        step = strategy.step(here, damping, { parameters, residuals: current.residuals });
      }
      damping = strategy.damping.next(damping, isBetter);
    }
  }
  return null;
}

/** For free parameters. It ends where a step promises less than `negligibleGain` times one sample's variance. */
export function unbounded(effort: Record<'mostSteps' | 'negligibleGain' | 'firstDamping', number>): Strategy {
  const { mostSteps, negligibleGain, firstDamping } = effort;
  const next = (damping: number, isBetter: boolean): number =>
    isBetter ? damping / DAMPING_FACTOR : damping * DAMPING_FACTOR;
  return {
    mostSteps,
    damping: { first: firstDamping, most: MOST_DAMPING, next },
    step({ normal, parameters }, damping) {
      const step = normal.solve(normal.all, damping);
      return (
        step && { parameters: parameters.map((value, at) => value + step.solution[at]), gain: step.explained }
      );
    },
    corrections: 0,
    isFinished: ({ sumOfSquares, residuals, normal, parameters }, { gain, damping, isFirstTry }) =>
      (gain <= (negligibleGain * sumOfSquares) / residuals.length &&
        (damping <= firstDamping || !isFirstTry)) ||
      // Data without noise leaves only rounding, which a step can always stir a little.
      sumOfSquares <= ROUNDING ** 2 * normal.sizeOf(parameters),
  };
}

export interface LinearSolution {
  solution: number[];
  /** By how much the solution lowers the target's sum of squares. */
  explained: number;
  /** A column of (JᵀJ)⁻¹: that parameter's covariance with each, for residuals of variance 1. */
  covariance(index: number): number[];
  /** ln det JᵀJ */
  logDeterminant(): number;
}

/** JᵀJ and Jᵀy, formed once, so that any choice among the columns can be solved cheaply. */
export class NormalEquations {
  readonly all: number[];
  /** False where the columns are too large to multiply. */
  readonly isFinite: boolean;
  private readonly lengths: number[];
  /** Of the columns scaled to length 1, so that their units do not matter. */
  private readonly products: number[][];
  private readonly projections: number[];

  constructor(columns: Float64Array[], target: Float64Array) {
    this.all = [...columns.keys()];
    const withTarget = [target, ...columns];
    // Each row has the column's product with the target, with the columns before it, and with itself.
    const rows = columns.map((column, row) => dots(column, withTarget, row + 2));
    this.isFinite = rows.every((sums) => sums.every(Number.isFinite));
    const lengths = (this.lengths = rows.map((sums, row) => Math.sqrt(sums[row + 1]) || 1));
    this.products = rows.map((sums, row) =>
      sums.slice(1, -1).map((sum, index) => sum / lengths[row] / lengths[index]),
    );
    this.projections = rows.map((sums, row) => sums[0] / lengths[row]);
  }

  /** The sum of the squares of what each parameter contributes. */
  sizeOf(parameters: number[]): number {
    return parameters.reduce((sum, value, index) => sum + (value * this.lengths[index]) ** 2, 0);
  }

  /** With only the `chosen` columns, in their order. Null if they are not independent. */
  solve(chosen: number[], damping = 0): LinearSolution | null {
    if (!this.isFinite) return null;
    const size = chosen.length;
    const lower = factorCholesky(size, (first, second) => {
      const [row, column] = [chosen[first], chosen[second]];
      return row === column ? 1 + damping : this.products[Math.max(row, column)][Math.min(row, column)];
    });
    if (!lower) return null;
    const unscale = (values: number[]): number[] =>
      values.map((value, index) => value / this.lengths[chosen[index]]);
    const right = chosen.map((row) => this.projections[row]);
    const scaled = solveCholesky(lower, right);
    return {
      solution: unscale(scaled),
      explained: scaled.reduce((sum, value, index) => sum + value * right[index], 0),
      covariance: (wanted) =>
        unscale(solveCholesky(lower, unscale(chosen.map((_, index) => Number(index === wanted))))),
      logDeterminant: () =>
        chosen.reduce(
          (sum, row, index) => sum + 2 * Math.log(lower[index * (size + 1)] * this.lengths[row]),
          0,
        ),
    };
  }
}

/** The columns of a model that has no derivatives of its own, by central differences of the size `steps`. */
export function numericColumns(
  residualsAt: (parameters: number[]) => Float64Array | null,
  parameters: number[],
  steps: number[],
  centre: Float64Array,
): Float64Array[] {
  return steps.map((step, index) => {
    const [below, above] = [-step, step].map((shift) =>
      residualsAt(parameters.with(index, parameters[index] + shift)),
    );
    // At the edge of where the model is defined, the difference is one-sided.
    const width = below && above ? 2 * step : step;
    return (below ?? centre).map((value, row) => (value - (above ?? centre)[row]) / width);
  });
}

/** In one block of memory, which is quicker to get than several. */
export function zeroColumns(count: number, length: number): Float64Array[] {
  const block = new Float64Array(count * length);
  return Array.from({ length: count }, (_, at) => block.subarray(length * at, length * (at + 1)));
}

export function dot(a: Float64Array, b: Float64Array): number {
  // Two sums, so that one addition need not wait for the last.
  let even = a.length % 2 === 1 ? a[a.length - 1] * b[a.length - 1] : 0;
  let odd = 0;
  for (let index = 1; index < a.length; index += 2) {
    even += a[index - 1] * b[index - 1];
    odd += a[index] * b[index];
  }
  return even + odd;
}

/** With each of the first `count` others. Four at a time, which reads `a` less often. */
function dots(a: Float64Array, others: Float64Array[], count: number): number[] {
  // A background's column is zero in one half.
  let first = 0;
  let end = a.length;
  while (first < end && a[first] === 0) first++;
  while (first < end && a[end - 1] === 0) end--;
  const sums: number[] = [];
  for (let at = 0; at < count; at += 4) {
    const b = others[at];
    const c = others[Math.min(at + 1, count - 1)];
    const d = others[Math.min(at + 2, count - 1)];
    const e = others[Math.min(at + 3, count - 1)];
    let sumB = 0;
    let sumC = 0;
    let sumD = 0;
    let sumE = 0;
    for (let index = first; index < end; index++) {
      const value = a[index];
      sumB += value * b[index];
      sumC += value * c[index];
      sumD += value * d[index];
      sumE += value * e[index];
    }
    sums.push(sumB, sumC, sumD, sumE);
  }
  return sums.slice(0, count);
}

/** target += factor · source */
export function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  for (let index = 0; index < target.length; index++) target[index] += factor * source[index];
}
