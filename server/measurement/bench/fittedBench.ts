import { fitBench, type BenchFit, type Candidate } from './fitBench';
import type { Observation } from './observation';
import { binsOf, residualsOf, type Residual } from './residual';

/** A fitted bench, with what it leaves of each sweep. */
export interface FittedBench extends BenchFit {
  residuals: Residual[];
}

const MOST_ROUNDS = 5;
/** The noise is learnt from the residual. Once it falls by less than this factor, it is known. */
const SETTLED = 1.3;
/** A misfit of a few samples shows in the RMS, but hardly in the correlation. */
const MOST_OVER_ROUGHNESS = 1.5;
/** Among this many samples on either side of the middle, one is no outlier. */
const MIDDLE_REACH = 4;

/** Fits until the weights, which come from the last fit's residual, stay as they are. */
export function settle(candidate: Candidate, observations: Observation[]): FittedBench | null {
  let fitted: FittedBench | null = null;
  let residuals = residualsOf(candidate.bench, observations);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const start: Candidate = fitted ?? candidate;
    const fit = fitBench(start, binsOf(start.bench, residuals));
    if (!fit) break;
    const before = residuals;
    residuals = residualsOf(fit.bench, observations);
    fitted = { ...fit, residuals };
    if (!hasImproved(before, residuals)) break;
  }
  return fitted;
}

export function hasImproved(before: Residual[], after: Residual[]): boolean {
  return before.some((each, sweep) => noiseOf(each) > SETTLED * noiseOf(after[sweep]));
}

export function isExplained({ residuals }: FittedBench): boolean {
  return residuals.every(({ isSystematic }) => !isSystematic);
}

export function isWhite({ residuals }: FittedBench): boolean {
  return residuals.every(
    ({ isExact, correlation, rms, observed }) =>
      isExact || (correlation === 1 && rms < MOST_OVER_ROUGHNESS * observed.roughness),
  );
}

/** Over all of its sweeps. */
export function residualRms({ residuals }: Pick<FittedBench, 'residuals'>): number {
  return Math.hypot(...residuals.map(({ rms }) => rms));
}

export function observationsOf({ residuals }: FittedBench): Observation[] {
  return residuals.map(({ observed }) => observed);
}

function noiseOf({ sigma }: Residual): number {
  const middle = sigma.length >> 1;
  return Math.min(...sigma.subarray(Math.max(middle - MIDDLE_REACH, 0), middle + MIDDLE_REACH));
}
