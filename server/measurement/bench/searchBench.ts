/** Builds a bench up part by part. The fixture goes first, since a spare resonance would stand in for any of its parts. */
import type { CableChoice } from '../../units/parse';
import { WITH_CARD } from './bench';
import { fitBench, type Candidate, type BenchFit } from './fitBench';
import { isWhite, residualRms, settle, observationsOf, type FittedBench } from './fittedBench';
import { LEAST_NOISE, type Observation } from './observation';
import { withNeededResonators, withOneMore, withoutNeedlessResonators } from './resonators';
import { weighFixtures, type Ranking } from './weighFixtures';
import { looksSmoothed } from './residual';

/** A fixture with this many times the best one's residual RMS is given up. */
const HOPELESS = 10;

const MOST_POINTS = 41;
/** The noise is correlated over as many points as were averaged. That number is only known within this factor. */
const SLACK = 2;
/** In −2·ln of the odds. */
const COST_OF_A_STEP = 1;
/** A short average hardly shows in the correlation, so this much is always allowed for. */
const LEAST_CORRELATION = 5;
/** In points. The window grows by 2 at a time, and one step alone may be lost in the noise. */
const LOOK_AHEAD = 4;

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

/** With the moving average that the instrument has applied to the curve, if its noise shows one. */
function withSmoothing(fitted: FittedBench): FittedBench {
  if (fitted.bench.owners.length === 0 || !looksSmoothed(fitted.residuals)) return fitted;
  // With the outliers: a smoothed peak of few samples leaves some.
  const bins = fitted.residuals.map(({ observed, rms, correlation }) => ({
    ...observed,
    weights: observed.shape.map((each) => 1 / Math.max(each * rms * Math.sqrt(correlation), LEAST_NOISE)),
  }));
  const over = (smoothing: number, { bench, hypothesis }: Candidate): BenchFit | null =>
    fitBench({ hypothesis, bench: { ...bench, smoothing } }, bins);
  const most = Math.min(
    SLACK * Math.max(...fitted.residuals.map(({ correlation }) => correlation), LEAST_CORRELATION),
    MOST_POINTS,
  );
  let best = over(fitted.bench.smoothing, fitted);
  // The window is widened for as long as the evidence grows.
  for (
    let points = fitted.bench.smoothing + 2;
    best && points <= Math.min(best.bench.smoothing + LOOK_AHEAD, most);
    points += 2
  ) {
    const wider = over(points, best);
    if (wider && wider.cost < best.cost - COST_OF_A_STEP) best = wider;
  }
  return (
    (best && best.bench.smoothing > fitted.bench.smoothing && settle(best, observationsOf(fitted))) || fitted
  );
}
