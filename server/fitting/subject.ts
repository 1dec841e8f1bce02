/** The curves that a circuit is fitted to: the measurement without the parts of the bench that the circuit leaves out. */
import type { Circuit } from '../circuit/circuit';
import type { Measurement } from '../measurement/measure';
import type { Bench } from '../measurement/bench/bench';
import { varianceOf } from '../measurement/bench/estimates';
import { correctedCurves, modelledCurves, toLumpedReader, toReader } from '../measurement/readerCurves';
import type { Curves } from '../measurement/sweeps/prepareSweeps';
import { findResonances } from '../methods/measured/findResonances';
import type { Peak } from '../methods/measured/resonance';
import { abs } from '../numeric/complex';
import { intervalOf, sampleAt, subtractSamples } from '../numeric/samples';
import { seriesResistor } from '../circuit/cardParts';
import { Response } from '../circuit/response';
import { frequencyOfPole } from '../methods/isolatedMethod';
import type { Model } from '../simulation/model';
import { sweepCircuit } from '../simulation/sweepCircuit';
import { nearestPole } from './search';

export interface Subject {
  curves: Curves;
  /**
   * The same curves as the bench gives them, if its answer is good. They then hold all that the sweeps say, weighed
   * as the card's result weighs it, so a circuit that is fitted to them agrees with that result.
   */
  modelled?: Curves | null;
  /** The parts of the bench that are not in the curves, in words. */
  takenOut: string[];
  /** The resonance that the measurement reads. */
  peak: (Peak & { isSelfResonance: boolean }) | null;
  /** The other cards' resonances. */
  others: Peak[];
  /** Why there is no card. */
  absence: string;
  /** The variance of any sum over the curves, from what is not known of the parts that were taken out. */
  varianceOf?(sum: (curves: Curves) => number): number;
}

/** In ln f. Nearer to the reader's own resonance, a peak may be what a slightly wrong reader leaves of it. */
const LEAST_LOG_DISTANCE = 0.2;

export function measuredSubject({ sweeps, summary: { resonances }, peak, absence }: Measurement): Subject {
  const isOwn = resonances.some(({ isReadersOwn }) => isReadersOwn);
  return {
    curves: sweeps,
    takenOut: [],
    peak,
    others: resonances.filter(({ isReadersOwn }) => !isReadersOwn),
    absence: isOwn ? "the resonance is the reader's own" : (absence ?? 'no resonance'),
  };
}

/** Null where the bench has nothing to take out. */
export function correctedSubject(measurement: Measurement, isLumped: boolean): Subject | null {
  const { card, summary, bench, sweeps } = measurement;
  // Without a reader in sight, the end of the cable is a mere convention.
  if (!card || !bench || bench.best.hypothesis.reader === 'unseen') return null;
  const correction =
    isLumped && summary.fixture?.inductance ? toLumpedReader(card.f0) : toReader(measurement);
  const curves = correction && correctedCurves(sweeps, bench.best.bench, correction);
  if (!curves) return null;
  const variants: Record<string, Curves> = {};
  const curvesFor = (each: Bench): Curves =>
    (variants[each.values.join()] ??= correctedCurves(sweeps, each, correction) ?? curves);
  const isTrusted = summary.results.card.trust === 'good' && 'resonator' in card.source;
  const modelled = isTrusted ? modelledCurves(sweeps, bench.best.bench, correction) : null;
  const { zprime } = modelled ?? curves;
  const { f0, q } = card;
  const distance = ({ f }: Peak): number => Math.abs(Math.log(f / f0));
  const [nearest, ...others] = findResonances(zprime).sort(
    (first, second) => distance(first) - distance(second),
  );
  const reach = (summary.fixture?.k?.value ?? 0) + 1 / q;
  // A faint card shows only to the fit of the bench.
  const height = abs(sampleAt(zprime, intervalOf(zprime.f, f0)));
  const peak =
    nearest && distance(nearest) < reach
      ? nearest
      : { f: f0, bandwidth: f0 / q, height, isSelfResonance: false };
  const { cable, hasCalibrationError } = bench.best.hypothesis;
  return {
    curves,
    modelled,
    takenOut: [
      cable !== 'none' && 'the cable',
      hasCalibrationError && 'the calibration error',
      bench.best.bench.smoothing > 1 && "the instrument's smoothing",
    ].filter((part) => part !== false),
    peak: { ...peak, isSelfResonance: peak.isSelfResonance && 'pole' in card.source },
    others: others.filter(({ isSelfResonance }) => !isSelfResonance),
    absence: '',
    varianceOf: (sum) => varianceOf(bench.best, (each) => sum(curvesFor(each))),
  };
}

/** One inductor with one resistor in series, and no other loss. Such a reader cannot follow a real coil's R(f). */
export function isOneCoil({ reader, branches }: Circuit): boolean {
  const own = branches.filter(({ section }) => section === reader?.section);
  const [coils, resistors] = ['L', 'R'].map((wanted) => own.filter(({ kind }) => kind === wanted));
  if (!reader || coils.length !== 1 || resistors.length !== 1) return false;
  return coils[0].nodes.some((node) => seriesResistor(branches, reader, coils[0], node));
}

/** The resonance to fit to: the one that the measurement reads, unless the netlist as written lies on another. */
export function choosePeak(model: Model, subject: Subject): Peak | null {
  const { peak: resonance, others, curves } = subject;
  const { circuit } = model;
  const response = new Response(circuit);
  const isMet = (peak: Peak): boolean => {
    const pole = nearestPole(response, peak);
    return pole !== undefined && Math.abs(frequencyOfPole(pole) - peak.f) < peak.bandwidth / 2;
  };
  const isContactless = circuit.reader !== null && circuit.cards.length > 0;
  if (isContactless && !curves.zref && (resonance?.isSelfResonance ?? true))
    return peakAboveReader(model, subject);
  if (!resonance || isMet(resonance)) return resonance;
  return others.find(isMet) ?? resonance;
}

/** A card that is lost on the reader's slope shows when the netlist's reader stands in for a reference. */
function peakAboveReader(
  { circuit, values }: Model,
  { curves: { zprime: zin }, peak: resonance }: Subject,
): Peak | null {
  const response = new Response(circuit);
  const { zref } = sweepCircuit(response, values.drive, zin.f);
  const rest = { ...zin, ...subtractSamples(zin, zref) };
  const own = response
    .readerPoles()
    .filter(({ im }) => im > 0)
    .map(frequencyOfPole);
  // The netlist's reader may be far off. If it resonates at all, the sweep shows where.
  if (resonance && own.length > 0) own.push(resonance.f);
  const isClear = ({ f }: Peak): boolean =>
    own.every((each) => Math.abs(Math.log(f / each)) > LEAST_LOG_DISTANCE);
  return findResonances(rest).find(isClear) ?? null;
}
