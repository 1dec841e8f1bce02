import { minimise, unbounded, zeroColumns, type Linearisation } from '../../numeric/leastSquares';
import { resonatorsOf, type Bench } from './bench';
import { priorsOf, type Hypothesis, type Prior } from './hypothesis';
import { reflect } from './model';
import { smooth, type Bins } from './residual';

export interface Candidate {
  bench: Bench;
  hypothesis: Hypothesis;
}

export interface BenchFit extends Candidate {
  /** With the priors' part. */
  chiSquared: number;
  /** −2·ln of the evidence, by Laplace's approximation. Only fits to the same bins can be compared. */
  cost: number;
  /** Of any two of the bench's values. It is 0 for one that is not fitted. */
  covariance(first: number, second: number): number;
  /** Weighted. The rows are each sweep's real parts, then its imaginary parts, and at the end the priors. */
  linearisation: Linearisation;
  priors: Prior[];
}

/** A step with this gain moves no value by 15 % of its σ. A bench takes dozens of fits, so they stop there. */
const ROUGH = unbounded({ mostSteps: 25, negligibleGain: 0.02, firstDamping: 1e-9 });
/** Of columns of length 1. It keeps rounding from making them dependent. */
export const LEAST_DAMPING = 1e-14;
/** Further outside the sweep, or broader, a resonance is only background. */
const MOST_BEYOND = 1.6;
const LEAST_Q = 0.7;
const MOST_Q = 1e8;

/** The most probable bench near `start` under one hypothesis. Null if the model has no value there. */
export function fitBench({ bench: start, hypothesis }: Candidate, bins: Bins[]): BenchFit | null {
  const priors = priorsOf(start, hypothesis, bins.length > 1);
  const benchAt = (parameters: number[]): Bench => {
    const values = [...start.values];
    priors.forEach(({ index }, at) => (values[index] = parameters[at]));
    return { ...start, values };
  };
  const best = minimise(
    (parameters) => linearise(benchAt(parameters), priors, bins),
    priors.map(({ index }) => start.values[index]),
    ROUGH,
  );
  const solved = best?.normal.solve(best.normal.all, LEAST_DAMPING);
  if (!best || !solved) return null;
  const priorVolume = priors.reduce(
    (sum, { mean, width }, at) => sum + Math.log(width ** 2 + (best.parameters[at] - mean) ** 2),
    0,
  );
  const covariances: number[][] = [];
  const columnOf = (value: number): number => priors.findIndex(({ index }) => index === value);
  return {
    bench: benchAt(best.parameters),
    hypothesis,
    chiSquared: best.sumOfSquares,
    cost: best.sumOfSquares + solved.logDeterminant() + priorVolume,
    covariance(first, second) {
      const [row, column] = [columnOf(first), columnOf(second)];
      return row < 0 || column < 0 ? 0 : (covariances[row] ??= solved.covariance(row))[column];
    },
    linearisation: best,
    priors,
  };
}

function linearise(bench: Bench, priors: Prior[], bins: Bins[]): Linearisation | null {
  const isResonance = resonatorsOf(bench).every(
    ({ f0, q }) => f0 > bench.from / MOST_BEYOND && f0 < bench.to * MOST_BEYOND && q > LEAST_Q && q < MOST_Q,
  );
  if (!isResonance) return null;
  const rows = bins.reduce((sum, { f }) => sum + 2 * f.length, 0);
  const [residuals, ...columns] = zeroColumns(1 + priors.length, rows + priors.length);
  let first = 0;
  bins.forEach(({ f, re, im, weights }, sweep) => {
    const middle = first + f.length;
    const slopes = columns.map((column) => ({
      re: column.subarray(first, middle),
      im: column.subarray(middle, middle + f.length),
    }));
    const model = reflect(f, bench, sweep, new Map(priors.map(({ index }, at) => [index, slopes[at]])));
    smooth(model, bench.smoothing);
    for (let i = 0; i < f.length; i++) {
      residuals[first + i] = (re[i] - model.re[i]) * weights[i];
      residuals[middle + i] = (im[i] - model.im[i]) * weights[i];
    }
    for (const slope of slopes) {
      smooth(slope, bench.smoothing);
      for (let i = 0; i < f.length; i++) {
        slope.re[i] *= weights[i];
        slope.im[i] *= weights[i];
      }
    }
    first += 2 * f.length;
  });
  priors.forEach(({ index, mean, width }, at) => {
    const offset = bench.values[index] - mean;
    residuals[rows + at] = -Math.asinh(offset / width);
    columns[at][rows + at] = 1 / Math.sqrt(width ** 2 + offset ** 2);
  });
  return { residuals, columns };
}
