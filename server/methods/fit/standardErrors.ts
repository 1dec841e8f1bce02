import type { LinearSolution } from '../../numeric/leastSquares';
import { correlationLength, varianceFromResiduals } from '../../numeric/residuals';
import type { Alternative, PoleSolution } from './solvePoles';

/**
 * The standard error of any quantity, from its gradient in the first resonance's parameters. It is what the
 * residuals make of the chosen model's error, widened for the other backgrounds that the data allows, and for
 * residuals that are not white: σ² = correlation length · Σ probability·(variance + shift²), over the backgrounds.
 */
export function standardErrors(
  solution: PoleSolution,
  alternatives: Alternative[],
): ((gradient: number[]) => number) | null {
  const { normal } = solution;
  const solved = normal.solve(normal.all);
  if (!solved) return null;
  const length = correlationLength(solution.residuals);
  const [{ step: chosen }] = alternatives;
  return (gradient) => {
    const along = (values: number[]): number =>
      gradient.reduce((sum, factor, index) => sum + factor * values[index], 0);
    const covarianceIn = (step: LinearSolution): number[] =>
      gradient
        .flatMap((factor, index) =>
          factor === 0 ? [] : [step.covariance(index).map((value) => factor * value)],
        )
        .reduce((sum, part) => sum.map((value, index) => value + part[index]));
    const noise = varianceFromResiduals(solution, covarianceIn(solved)) / along(covarianceIn(chosen));
    let variance = 0;
    for (const { probability, step } of alternatives) {
      const shift = along(step.solution) - along(chosen.solution);
      variance += probability * (noise * along(covarianceIn(step)) + shift ** 2);
    }
    return Math.sqrt(variance * length);
  };
}
