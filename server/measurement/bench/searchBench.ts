/** Builds a bench up part by part. The fixture goes first, since a spare resonance would stand in for any of its parts. */
import type { CableChoice } from '../../units/parse';
import { WITH_CARD } from './bench';
import type { Candidate } from './fitBench';
import { isWhite, residualRms, settle, type FittedBench } from './fittedBench';
import type { Observation } from './observation';
import { withNeededResonators, withOneMore, withoutNeedlessResonators } from './resonators';
import { withSmoothing } from './smoothing';
import { weighFixtures, type Ranking } from './weighFixtures';

/** A fixture with this many times the best one's residual RMS is given up. */
const HOPELESS = 10;

/** Of each list of `starts`, the first that leaves only noise is the last to be tried. */
export function searchBench(
  observations: Observation[],
  starts: Candidate[][],
  cable: CableChoice,
): Ranking | null {
  const tried = byResidual(starts.flatMap((list) => tryStarts(observations, list)));
  const benches = tried.filter((fitted) => residualRms(fitted) <= HOPELESS * residualRms(tried[0]));
  if (benches.length === 0) return null;
  let ranking = weighFixtures([withSmoothing(benches[0]), ...benches.slice(1)], cable);
  const revise = (revised: FittedBench, others: FittedBench[] = []): void => {
    if (ranking.best !== revised) ranking = weighFixtures([revised, ...others], cable);
  };
  revise(withSmoothing(ranking.best));
  if (!isWhite(ranking.best)) {
    // A second card may have made the wrong fixture win.
    const richer = benches
      .slice(0, 2)
      .map(withNeededResonators)
      .filter((each) => !benches.includes(each));
    const [first, ...others] = byResidual([ranking.best, ...richer]);
    revise(first, others);
  }
  // A weak resonance may show, and a false one vanish, only now that the fixture is right.
  revise(withNeededResonators(withoutNeedlessResonators(ranking.best)));
  revise(withoutNeedlessResonators(ranking.best));
  return ranking;
}

/** Each with one resonance if there is any. */
function tryStarts(observations: Observation[], starts: Candidate[]): FittedBench[] {
  const { f } = observations[WITH_CARD];
  const benches: FittedBench[] = [];
  for (const { bench, hypothesis } of starts) {
    const bare = settle({ hypothesis, bench: { ...bench, from: f[0], to: f[f.length - 1] } }, observations);
    if (!bare) continue;
    const fitted = (bench.owners.length === 0 && withOneMore(bare)) || bare;
    benches.push(fitted);
    if (isWhite(fitted)) break;
  }
  return benches;
}

function byResidual(benches: FittedBench[]): FittedBench[] {
  return benches.toSorted((first, second) => residualRms(first) - residualRms(second));
}
