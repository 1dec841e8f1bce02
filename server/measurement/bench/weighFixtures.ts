/**
 * Bayesian model comparison among the fixtures that were found and finer versions of them. A fixture's probability
 * is in proportion to exp(−cost/2), where cost = χ² + ln det JᵀJ + the priors' volume + a price for each part.
 */
import type { CableChoice } from '../../units/parse';
import { Slot, PORT_OHMS, withValues } from './bench';
import type { BenchFit, Candidate } from './fitBench';
import { hasImproved, isWhite, residualRms, observationsOf, type FittedBench } from './fittedBench';
import { partsOf, USUAL_CABLE_LOSS, type Hypothesis } from './hypothesis';
import { binsOf, residualsOf } from './residual';
import { isNarrow } from './starts';
import { fitPossible } from './resonators';

export interface Ranking {
  best: FittedBench;
  /** With the best as the first. Their probabilities add up to 1. */
  alternatives: { fit: BenchFit; probability: number }[];
}

const MOST_ROUNDS = 4;
/** In −2·ln of the odds. A part is named only where the sweep speaks for it clearly. */
const COST_OF_A_PART = 3;
/** Where no fixture leaves mere noise, a part must lessen the residual RMS this many times. */
const CLEAR_GAIN = 2;
/** Of the reader's capacitance: what a short cable starts with. */
const CABLE_FRACTION = 0.7;

/** `benches` has the best first. */
export function weighFixtures(benches: FittedBench[], cable: CableChoice): Ranking {
  const ranking = weigh(
    benches[0],
    distinct([...benches, ...benches.flatMap((each) => variantsOf(each, cable))]),
    cable,
  );
  const { best, alternatives } = ranking;
  if (isWhite(best)) return ranking;
  // The evidence takes a misfit for noise, and so believes any part that lessens it a little.
  const simpler = alternatives
    .map(({ fit }) => fit)
    .filter(({ hypothesis }) => partsOf(hypothesis) < partsOf(best.hypothesis));
  if (simpler.length === 0) return ranking;
  const next = { ...simpler[0], residuals: residualsOf(simpler[0].bench, observationsOf(best)) };
  if (residualRms(next) > CLEAR_GAIN * residualRms(best)) return ranking;
  // The data cannot rule that part out either, so it still widens the errors.
  const modest = weigh(next, simpler, null);
  const both = [...modest.alternatives, ...alternatives].map(({ fit, probability }) => ({
    fit,
    probability: probability / 2,
  }));
  return { best: modest.best, alternatives: both };
}

/** With a `cable`, the variants of each round's winner join. */
function weigh(start: FittedBench, given: Candidate[], cable: CableChoice | null): Ranking {
  let [best, candidates] = [start, given];
  for (let round = 1; ; round++) {
    const { smoothing } = best.bench;
    const bins = binsOf(best.bench, best.residuals);
    const fits = candidates
      .map(({ bench, hypothesis }) => fitPossible({ hypothesis, bench: { ...bench, smoothing } }, bins))
      .filter((fit) => fit !== null)
      .sort((first, second) => costOf(first) - costOf(second));
    if (fits.length === 0) return { best, alternatives: [{ fit: best, probability: 1 }] };
    const before = best.residuals;
    best = { ...fits[0], residuals: residualsOf(fits[0].bench, observationsOf(best)) };
    if (round === MOST_ROUNDS || !hasImproved(before, best.residuals)) {
      const odds = fits.map((fit) => Math.exp((costOf(best) - costOf(fit)) / 2));
      const total = odds.reduce((sum, each) => sum + each);
      return { best, alternatives: fits.map((fit, at) => ({ fit, probability: odds[at] / total })) };
    }
    candidates = distinct([...fits, ...(cable === null ? [] : variantsOf(best, cable))]);
  }
}

function costOf({ cost, hypothesis }: BenchFit): number {
  return cost + COST_OF_A_PART * partsOf(hypothesis);
}

/** The fixture with one part more, or with a simpler cable. */
function variantsOf({ bench, hypothesis }: Candidate, cable: CableChoice): Candidate[] {
  const variant = (change: Partial<Hypothesis>, start = bench): Candidate => ({
    bench: start,
    hypothesis: { ...hypothesis, ...change },
  });
  if (hypothesis.reader === 'unseen') return [];
  // Over a narrow band, error terms could stand in for anything.
  const variants = isNarrow(bench) ? [] : [variant({ hasCalibrationError: true })];
  if (hypothesis.cable === 'real')
    variants.push(
      variant({ cable: 'ideal' }, withValues(bench, { dielectricLoss: 0, cableOhms: 0, cableSkin: 0 })),
    );
  if (hypothesis.cable === 'none' && cable === 'auto') {
    // A short cable passes for some of the reader's C and L.
    const farad = hypothesis.reader === 'plain' ? CABLE_FRACTION * bench.values[Slot.capacitance] : 0;
    const delay = PORT_OHMS * farad;
    const start = withValues(bench, {
      delay,
      cableLoss: USUAL_CABLE_LOSS * delay,
      capacitance: bench.values[Slot.capacitance] - farad,
    });
    variants.push(variant({ cable: 'ideal', isDelayGiven: false }, start));
  }
  return variants;
}

/** The first of each hypothesis. */
function distinct(candidates: Candidate[]): Candidate[] {
  const keys = candidates.map(({ hypothesis }) => JSON.stringify(hypothesis));
  return candidates.filter((_, at) => keys.indexOf(keys[at]) === at);
}
