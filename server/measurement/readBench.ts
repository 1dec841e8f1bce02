/** From the sweeps to the finished result that the findings look at. */
import { findResonances } from '../methods/measured/findResonances';
import { FLOOR_IN_SIGMAS, type NoisySamples } from '../methods/measured/noise';
import { coupledReactance, type Resonance } from '../methods/measured/resonance';
import type { Samples } from '../numeric/samples';
import type { CableChoice } from '../units/parse';
import type { FrequencyBand } from './band';
import { resonatorsOf } from './bench/bench';
import { isExplained, residualRms } from './bench/fittedBench';
import type { KnownReader } from './bench/hypothesis';
import { identifyBench, type IdentifiedBench } from './bench/identifyBench';
import { observe, turnsAnticlockwise, type Observation } from './bench/observation';
import { ABSENCE, absenceOf, cardOnBench, cardWithoutResonator, isWithinSweep, type Card } from './readCard';
import { lowestPeak, peakOf } from './readings/choosePeak';
import { noReadings, readMethods, type MethodReadings } from './readings/readMethods';
import { isZprimeAlready } from './readings/readPeak';
import { conjugated, type PreparedSweeps } from './sweeps/prepareSweeps';

export interface ReadOptions {
  /** Chooses among the resonances. The bandwidth of the chosen one may reach beyond it. */
  band?: FrequencyBand;
  cable?: CableChoice;
  knownReader?: KnownReader;
}

export interface BenchReading {
  sweeps: PreparedSweeps;
  /** The sweeps were read with the opposite sign of their phase. */
  isConjugated: boolean;
  /** Null for a resonator at the port, and where none fits. */
  bench: IdentifiedBench | null;
  card: Card | null;
  /** Why there is no card. */
  absence: string | null;
  /** Of Z′, lowest first. */
  peaks: Resonance[];
  /** The one that the methods read. */
  peak: Resonance | null;
  methods: MethodReadings;
}

export const SPLIT = 'the tuned reader splits the resonance in two';
/** The opposite sign of phase is believed if it fits this many times better. */
const CLEAR_GAIN = 2;

/** A lot shares its reference. */
const observations = new WeakMap<Samples, Observation>();

export function readBench(sweeps: PreparedSweeps, options: ReadOptions): BenchReading {
  const asGiven = readAsGiven(sweeps, options);
  // The reflection of anything passive turns clockwise.
  if (!turnsAnticlockwise(observed(sweeps.withCard))) return asGiven;
  const opposite = readAsGiven(conjugated(sweeps), options);
  const [rms, oppositeRms] = [asGiven, opposite].map(({ bench }) =>
    bench ? residualRms(bench.best) : Infinity,
  );
  const isBetter = opposite.card && (!asGiven.card || CLEAR_GAIN * oppositeRms < rms);
  return isBetter ? { ...opposite, isConjugated: true } : asGiven;
}

function readAsGiven(
  sweeps: PreparedSweeps,
  { band, cable = 'auto', knownReader }: ReadOptions,
): BenchReading {
  const { withCard, reference, wiring, zprime } = sweeps;
  const peaks = findResonances(zprime);
  const lowest = lowestPeak(peaks, band);
  const isZprime =
    !reference &&
    lowest &&
    typeof cable !== 'number' &&
    isZprimeAlready(lowest) &&
    !startsCapacitive(zprime, lowest);
  const hasNoReader = wiring.connection === 'probes' || isZprime;
  const both = (reference ? [withCard, reference] : [withCard]).map(observed);
  const bench = hasNoReader ? null : identifyBench(both, { cable, band, knownReader, peak: lowest });
  const found = { sweeps, isConjugated: false, bench, peaks, card: null, absence: null, peak: null };
  const withAnswer = (card: Card, methods: MethodReadings, peak: Resonance | null): BenchReading =>
    isWithinSweep(card, withCard.f)
      ? { ...found, card, peak, methods }
      : { ...found, absence: ABSENCE.tooNarrow, methods: noReadings(ABSENCE.tooNarrow) };

  if (bench && bench.card !== null) {
    const target = peakOf(resonatorsOf(bench.best.bench)[bench.card], bench, peaks);
    const methods = target ? readMethods(sweeps, target, peaks) : noReadings(SPLIT);
    return withAnswer(cardOnBench(bench, bench.card), methods, target && 'height' in target ? target : null);
  }

  const absence = absenceOf(sweeps, bench, peaks, band);
  // What a reference leaves of the reader's own resonance is no peak of anything.
  const isLeftOver = reference && !band && bench && (bench.resonators.length > 0 || isExplained(bench.best));
  const peak = (!isLeftOver && lowest) || null;
  const methods = peak ? readMethods(sweeps, peak, peaks) : noReadings(absence);
  const card = cardWithoutResonator(sweeps, bench, methods.poleFit, peaks, band);
  if (card) return withAnswer(card, methods, peak);
  const reason = peak && !bench ? (methods.results.fit.reason ?? absence) : absence;
  return { ...found, absence: reason, peak, methods };
}

/** Z′ is inductive below its peak. A matched reader is not, though its capacitor may cancel the reactance under the peak. */
function startsCapacitive({ im, sigma }: NoisySamples, peak: Resonance): boolean {
  return im[0] < -(coupledReactance(peak) / 2 + FLOOR_IN_SIGMAS * sigma[0]);
}

function observed(impedance: Samples): Observation {
  let observation = observations.get(impedance);
  if (!observation) observations.set(impedance, (observation = observe(impedance)));
  return observation;
}
