/**
 * The bench behind a measurement. It is fitted to the whole sweep, which tells most about the fixture. Where that
 * leaves more than noise, as real coils do over a wide band, it is fitted to less and less around the card.
 */
import type { Guess, Resonance } from '../../methods/measured/resonance';
import { intervalOf } from '../../numeric/samples';
import type { CableChoice } from '../../units/parse';
import type { Hertz } from '../../units/quantity';
import { isInBand, type FrequencyBand } from '../band';
import {
  ERROR_TERMS,
  REFERENCE,
  resonatorsOf,
  selfResonanceOf,
  Slot,
  WITH_CARD,
  withResonators,
  type Bench,
  type Resonator,
} from './bench';
import type { Candidate } from './fitBench';
import { isExplained, isWhite, residualRms, settle, type FittedBench } from './fittedBench';
import type { KnownReader } from './hypothesis';
import { within, type Observation } from './observation';
import { isNeeded, withOneMore } from './resonators';
import { searchBench } from './searchBench';
import { shapeOf } from './shape';
import { idealStart, startsFor } from './starts';
import type { Ranking } from './weighFixtures';

export interface IdentifiedBench extends Ranking {
  /** Which of the best bench's resonances is the card. */
  card: number | null;
  /** All that were found, also outside the part of the sweep that was fitted in the end. */
  resonators: Resonator[];
}

export interface BenchOptions {
  cable: CableChoice;
  knownReader?: KnownReader;
  band?: FrequencyBand;
  /** The lowest clear peak of Z′. It is where to look closer if the whole sweep shows no card. */
  peak?: Resonance;
}

/** The parts of the sweep that are tried, as factors on either side of the card. */
const REACHES = [2.5, 1.6, 1.25];
const LEAST_BANDWIDTHS = 3;
const LEAST_SAMPLES_PER_SIDE = 12;
/** Of the card's circle. A bench that is further off is searched for anew. */
const MOST_MISFIT = 0.1;
/** In seconds: half a metre. */
const LONG_CABLE = 2.5e-9;
/** In the reflection, over the whole sweep. */
const MOST_RESIDUAL = 0.02;
/** Far above its own resonance a coil is no reader. What shows there are its higher modes. */
const HIGHEST_CARD = 2;
/** In σ. A fainter resonance is the card only if it is the first that was found. */
const CLEAR = 15;
/** A reference that makes the residual RMS this many times larger is left out. */
const MISLEADING = 5;

/** What a reference says by itself. */
interface KnownReference {
  cable: CableChoice;
  observed: Observation;
  /** The most promising first. */
  starts: Candidate[];
}

/** A lot shares its reference, so it is examined once. */
const knownReferences = new WeakMap<Observation, KnownReference>();

/** Null if no bench can be fitted, or if the sweep is that of a coil by itself, which needs none. */
export function identifyBench(observations: Observation[], options: BenchOptions): IdentifiedBench | null {
  const together = identify(observations, options);
  if (observations.length === 1 || (together && isExplained(together.best))) return together;
  // The reference may be that of another reader.
  const alone = identify([observations[WITH_CARD]], options);
  if (!alone || alone.card === null || !isExplained(alone.best)) return together;
  const rmsWithCard = ({ best }: IdentifiedBench): number => best.residuals[WITH_CARD].rms;
  return together && rmsWithCard(together) < MISLEADING * rmsWithCard(alone) ? together : alone;
}

function identify(given: Observation[], options: BenchOptions): IdentifiedBench | null {
  const { cable, peak } = options;
  const reference = given.length > 1 ? knownReference(given[REFERENCE], cable) : null;
  const observations = reference ? given.with(REFERENCE, reference.observed) : given;
  const startsOf = (sweeps: Observation[]): Candidate[] =>
    startsFor(sweeps[sweeps.length - 1], reference !== null, cable);
  const ideal = peak && !reference && typeof cable !== 'number' ? [idealStart(peak, given[WITH_CARD])] : [];
  let found = identifyWithin(observations, [reference?.starts ?? startsOf(observations), ideal], options);
  if (peak?.isSelfResonance && observations.length === 1 && !(found && showsReader(found, peak))) return null;
  for (const reach of REACHES) {
    if (found && isExplained(found.best)) break;
    const resonator = found && resonatorsOf(found.best.bench).at(found.card ?? 0);
    const focus = resonator ? { f: resonator.f0, bandwidth: resonator.f0 / resonator.q } : peak;
    if (!focus) break;
    const { from, to } = around(observations[WITH_CARD].f, focus, reach);
    if (found && from <= found.best.bench.from && to >= found.best.bench.to) continue;
    const parts = observations.map((each) => within(each, from, to));
    // What the wider sweep has shown of the fixture still holds, though the narrower could not tell.
    const isNear = found && resonator && shapeOf(found.best, resonator).misfit < MOST_MISFIT;
    const starts = found && isNear ? [narrowed(found.best, from, to)] : startsOf(parts);
    const closer = identifyWithin(parts, [starts], options);
    if (!closer) break;
    const outside = (found?.resonators ?? []).filter(({ f0 }) => !isInBand(f0, { from, to }));
    const inside = closer.resonators.filter(({ f0 }) => isInBand(f0, { from, to }));
    found = { ...closer, resonators: [...inside, ...outside] };
  }
  return found;
}

/**
 * Whether a sweep that peaks like a coil by itself shows more than that. A real coil is a little like a line, and
 * has higher modes, so a bench that merely comes near it is not believed.
 */
function showsReader({ best, card }: IdentifiedBench, peak: Resonance): boolean {
  if (isWhite(best) || best.hypothesis.reader === 'matched')
    return isExplained(best) || residualRms(best) < MOST_RESIDUAL;
  if (best.hypothesis.cable !== 'none' && best.hypothesis.isDelayGiven) return true;
  const isLong = best.bench.values[Slot.delay] > LONG_CABLE && residualRms(best) < MOST_RESIDUAL;
  const resonator = card === null ? null : resonatorsOf(best.bench)[card];
  return isLong || (resonator !== null && resonator.f0 < peak.f - peak.bandwidth);
}

function identifyWithin(
  observations: Observation[],
  starts: Candidate[][],
  { cable, band, knownReader }: BenchOptions,
): IdentifiedBench | null {
  const informed = starts.map((some) =>
    some.map(({ bench, hypothesis }) => ({ bench, hypothesis: { ...hypothesis, knownReader } })),
  );
  const ranking = searchBench(observations, knownReader ? informed : starts, cable);
  if (!ranking) return null;
  return { ...ranking, card: chooseCard(ranking.best, band), resonators: resonatorsOf(ranking.best.bench) };
}

/** The lowest clear resonance in the band that the reference lacks. */
function chooseCard(fitted: FittedBench, band: FrequencyBand | undefined): number | null {
  const { bench, residuals } = fitted;
  const resonators = resonatorsOf(bench);
  const highest = residuals.length > 1 || band ? Infinity : HIGHEST_CARD * selfResonanceOf(bench);
  const cards = resonators.filter(
    (each) =>
      each.sweep === WITH_CARD &&
      each.coupled > 0 &&
      each.f0 < highest &&
      isInBand(each.f0, bench) &&
      isInBand(each.f0, band) &&
      !resonators.some(
        (other) => other.sweep !== WITH_CARD && Math.abs(other.f0 - each.f0) < each.f0 / each.q / 2,
      ),
  );
  const clear = cards.length > 1 ? cards.filter((each) => shapeOf(fitted, each).overNoise > CLEAR) : [];
  const [card] = clear.length > 0 ? clear.sort((first, second) => first.f0 - second.f0) : cards;
  return card ? resonators.indexOf(card) : null;
}

function around(grid: Float64Array, { f, bandwidth }: Guess, reach: number): FrequencyBand {
  const factor = Math.max(reach, 1 + (LEAST_BANDWIDTHS * bandwidth) / f);
  const centre = intervalOf(grid, f);
  return {
    from: Math.min(f / factor, grid[Math.max(centre - LEAST_SAMPLES_PER_SIDE, 0)]),
    to: Math.max(f * factor, grid[Math.min(centre + LEAST_SAMPLES_PER_SIDE, grid.length - 1)]),
  };
}

/** Without the error terms, whose polynomials hold only over the wider band. */
function narrowed({ bench, hypothesis }: Candidate, from: Hertz, to: Hertz): Candidate {
  const kept = resonatorsOf(bench).filter(({ f0 }) => isInBand(f0, { from, to }));
  const start: Bench = withResonators(bench, kept);
  for (const term of ERROR_TERMS) start.values[term] = 0;
  return { bench: start, hypothesis: { ...hypothesis, hasCalibrationError: false } };
}

function knownReference(observed: Observation, cable: CableChoice): KnownReference {
  let known = knownReferences.get(observed);
  if (known?.cable !== cable) knownReferences.set(observed, (known = examine(observed, cable)));
  return known;
}

function examine(observed: Observation, cable: CableChoice): KnownReference {
  const starts = startsFor(observed, true, cable);
  const fitted = starts.length > 0 ? settle(starts[0], [observed]) : null;
  if (!fitted || !isWhite(fitted) || withOneMore(fitted, isNeeded)) return { cable, observed, starts };
  const { bench, hypothesis } = fitted;
  return { cable, observed: { ...observed, isEmpty: true }, starts: starts.with(0, { bench, hypothesis }) };
}
