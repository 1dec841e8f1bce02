/**
 * How far a model is from a sweep. Every fit uses these three measures, by these names:
 *
 *     residual RMS   √(Σ|r|²/n) of r = measured − fitted, noise and all
 *     misfit         √((Σ|r|² − noise's part)/n) around a resonance, over its height: what noise does not explain
 *     model error    the ε for which noise of √(σ² + (ε·|Z|)²) would explain r; it weighs the circuit fit's samples
 */

/** A misfit of this size is about 1 % in Q. */
export const HARMLESS_MISFIT = 0.005;

/** `excess` is the sum of the squared residuals of `count` samples, less the noise's part. */
export function misfitOf(excess: number, count: number, height: number): number {
  return Math.sqrt(Math.max(excess, 0) / count) / height;
}
