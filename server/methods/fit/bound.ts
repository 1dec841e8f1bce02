import { NormalEquations } from '../../numeric/leastSquares';
import type { Samples } from '../../numeric/samples';
import type { Hertz, Ohms } from '../../units/quantity';
import type { Guess } from '../measured/resonance';
import { PER_RESONANCE, PoleModel } from './poleModel';
import { solvePoles } from './solvePoles';

/**
 * The Cramér–Rao bound: the least RMS errors that any unbiased method can have on these samples of Z′, once
 * Gaussian noise of this σ is added. Their covariance is σ²·(JᵀJ)⁻¹, with J the derivatives by the resonance's four
 * parameters: its height and phase are taken as unknown, and all else as known.
 */
export function cramerRaoBound(
  clean: Samples,
  { f, bandwidth }: Guess,
  sigma: Ohms,
): { f0: Hertz; q: number } | null {
  const model = new PoleModel(clean, f, 1, new Float64Array(clean.f.length).fill(1));
  const solution = solvePoles(model, [1, 1], [1, bandwidth / f]);
  if (!solution) return null;
  const normal = new NormalEquations(solution.columns.slice(0, PER_RESONANCE), solution.residuals);
  const solved = normal.solve(normal.all);
  if (!solved) return null;
  const [x0, gamma] = solution.parameters;
  const q = x0 / gamma;
  const [ofX0, ofGamma] = [solved.covariance(0), solved.covariance(1)];
  return {
    f0: sigma * f * Math.sqrt(ofX0[0]),
    q: (sigma / gamma) * Math.sqrt(ofX0[0] - 2 * q * ofX0[1] + q * q * ofGamma[1]),
  };
}
