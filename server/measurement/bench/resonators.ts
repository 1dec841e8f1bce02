/** How many resonances a bench has: one is added, or kept, where the sweep needs it. */
import { DISCOUNTED_SAMPLES } from '../../methods/measured/resonance';
import { stepAt, type Samples } from '../../numeric/samples';
import { isInBand } from '../band';
import { Slot, MOST_COUPLING, resonatorsOf, slotsOf, withResonators, type Resonator } from './bench';
import { fitBench, type BenchFit, type Candidate } from './fitBench';
import { isWhite, observationsOf, settle, type FittedBench } from './fittedBench';
import { binsOf, leftOf, type Bins, type Residual } from './residual';
import { startResonators } from './startResonator';

/** Noise alone lowers χ² by this much in about one sweep of 1,000. */
const NEEDED_GAIN = 25;
/** A false second resonance would make a good card doubtful, so it takes more. */
const NEEDED_FOR_ANOTHER = 40;
/** The filters miss some of the gain, so a match is tried from this fraction on. */
const PROMISING = 0.56;
const MOST_RESONATORS = 5;
const MOST_TRIES = 2;
/** One whose size is known to this many σ needs no other test. */
const CERTAIN = 10;
const LEAST_Q = 1.05;
/** Where more than noise is left, a resonance must be this many times as high as its RMS. */
const CLEAR_OF_RESIDUAL = 10;

/** Adds resonances for as long as each is needed. */
export function withNeededResonators(fitted: FittedBench): FittedBench {
  const next = fitted.bench.owners.length < MOST_RESONATORS && withOneMore(fitted, isNeeded);
  return next ? withNeededResonators(next) : fitted;
}

/** With the first match that `accept` takes once it is fitted. Null if there is none. */
export function withOneMore(
  fitted: FittedBench,
  accept: (fitted: FittedBench, resonance: number) => boolean = isPossible,
): FittedBench | null {
  const { bench, residuals } = fitted;
  const known = resonatorsOf(bench);
  const matches = residuals
    .flatMap((residual, sweep) =>
      residual.isExact || residual.observed.isEmpty ? [] : startResonators(bench, residual, sweep),
    )
    .filter(({ gain }) => gain > PROMISING * neededGain(known.length))
    .sort((first, second) => second.gain - first.gain);
  for (const match of matches.slice(0, MOST_TRIES)) {
    const next = settleWith(fitted, [...known, match]);
    if (next && known.every((_, at) => isPossible(next, at)) && accept(next, known.length)) return next;
  }
  return null;
}

export function withoutNeedlessResonators(fitted: FittedBench): FittedBench {
  const needless = fitted.bench.owners.findLastIndex((_, resonance) => !isNeeded(fitted, resonance));
  if (needless < 0) return fitted;
  const simpler = settleWith(fitted, resonatorsOf(fitted.bench).toSpliced(needless, 1));
  return simpler ? withoutNeedlessResonators(simpler) : fitted;
}

function settleWith(fitted: FittedBench, resonators: Resonator[]): FittedBench | null {
  return settle({ ...fitted, bench: withResonators(fitted.bench, resonators) }, observationsOf(fitted));
}

function overlap(first: Resonator, second: Resonator): boolean {
  return (
    first.sweep === second.sweep && Math.abs(first.f0 - second.f0) < first.f0 / first.q + second.f0 / second.q
  );
}

/** Without the resonances that the fit turns into something that no card can be. */
export function fitPossible(candidate: Candidate, bins: Bins[]): BenchFit | null {
  const fit = fitBench(candidate, bins);
  if (!fit) return null;
  const kept = resonatorsOf(fit.bench).filter((_, resonance) => isPossible(fit, resonance));
  if (kept.length === fit.bench.owners.length) return fit;
  return fitPossible({ ...fit, bench: withResonators(fit.bench, kept) }, bins);
}

function isPossible({ bench, hypothesis }: Candidate, resonance: number): boolean {
  const { coupled, q } = resonatorsOf(bench)[resonance];
  const most = hypothesis.reader === 'unseen' ? Infinity : MOST_COUPLING ** 2 * bench.values[Slot.inductance];
  return coupled > 0 && coupled < most && q > LEAST_Q;
}

export function isNeeded(fitted: FittedBench, resonance: number): boolean {
  if (!isPossible(fitted, resonance)) return false;
  const resonators = resonatorsOf(fitted.bench);
  const own = resonators[resonance];
  const earlier = resonators.slice(0, resonance);
  // Any misfit is lessened by a resonance on top of another, or beyond the sweep. It is real only if noise is all that is left.
  const isSuspect =
    earlier.some((other) => overlap(own, other)) || (resonance > 0 && !isInBand(own.f0, fitted.bench));
  if (isSuspect && !isWhite(fitted)) return false;
  const needed = neededGain(resonance);
  const { coupled } = slotsOf(resonance);
  const isCertain = own.coupled ** 2 > CERTAIN ** 2 * fitted.covariance(coupled, coupled);
  const left = fitted.residuals[own.sweep];
  // Between two samples, a few outliers can pass for its skirts.
  if (!isCertain && own.f0 / own.q < stepAt(left.f, own.f0) / 2) return false;
  const without = { ...fitted, bench: withResonators(fitted.bench, resonators.toSpliced(resonance, 1)) };
  const gains = gainsOf(left, leftOf(without.bench, left.observed, own.sweep)).sort();
  const top = gains.subarray(-DISCOUNTED_SAMPLES - 1);
  const discount = top.reduce((sum, gain) => sum + gain - top[0], 0);
  if (!(gains.reduce((sum, gain) => sum + gain) - discount > needed)) return false;
  if (
    (left.isSystematic || (resonance > 0 && !isWhite(fitted))) &&
    top[0] * left.correlation < CLEAR_OF_RESIDUAL ** 2
  )
    return false;
  if (isCertain) return true;
  const bins = binsOf(fitted.bench, fitted.residuals);
  const [full, bare] = [fitted, without].map(
    (candidate) => fitBench(candidate, bins)?.chiSquared ?? Infinity,
  );
  return bare - full > needed;
}

function neededGain(resonance: number): number {
  return resonance === 0 ? NEEDED_GAIN : NEEDED_FOR_ANOTHER;
}

/** By how much a resonance lowers the χ² of each sample. */
function gainsOf({ re, im, sigma }: Residual, without: Samples): Float64Array {
  return sigma.map(
    (noise, i) => (without.re[i] ** 2 + without.im[i] ** 2 - re[i] ** 2 - im[i] ** 2) / noise ** 2,
  );
}
