/** sweeps → impedance → fitted bench → the card and the methods' readings → findings. Each stage ends before the next. */
import type { SweepFile } from '../formats/sweep';
import type { Resonance } from '../methods/measured/resonance';
import { noReading, type Reading } from '../methods/reading';
import { scaleOf } from '../numeric/samples';
import { toComplexSeries, toSeries } from '../numeric/series';
import { WITH_CARD } from './bench/bench';
import { describeFixture } from './bench/estimates';
import { findingsOf } from './findings/all';
import { castsDoubt, remarksOf, type Finding, type Finished } from './findings/finding';
import { fittedTraces } from './fittedTraces';
import { readBench, type BenchReading, type ReadOptions } from './readBench';
import { correctedCurves, toReader } from './readerCurves';
import { peakOf } from './readings/choosePeak';
import type { MeasuredTraces, MeasurementReport, MeasurementResult } from './report';
import { isComplexImpedance } from './sweeps/chooseSweep';
import { prepareSweeps, type Curves, type SweepOptions } from './sweeps/prepareSweeps';
import { hertz, rangeOf } from './wording';

export type MeasureOptions = SweepOptions & ReadOptions;

/** A report without what only a plot needs. */
type MeasurementSummary = Omit<MeasurementReport, 'scale' | 'traces' | 'atReader' | 'reader' | 'fitted'>;

/** A summary with the numbers behind it. */
export interface Measurement extends BenchReading {
  summary: MeasurementSummary;
}

/** f0 and Q of the card in a measured sweep, with what makes them doubtful and the traces to plot. */
export function measure(file: SweepFile, options: MeasureOptions = {}): MeasurementResult {
  const measurement = analyseMeasurement(file, options);
  if ('error' in measurement) return measurement;
  const { sweeps, bench } = measurement;
  const correction = toReader(measurement);
  const atReader = bench && correction && correctedCurves(sweeps, bench.best.bench, correction);
  const { f, re, im } = sweeps.zref ?? sweeps.zin;
  return {
    ...measurement.summary,
    scale: scaleOf(sweeps.zin.f),
    traces: tracesOf(sweeps),
    atReader: atReader && tracesOf(atReader),
    reader: { resistance: toSeries(re), inductance: toSeries(im.map((x, i) => x / (2 * Math.PI * f[i]))) },
    fitted: fittedTraces(measurement),
  };
}

export function analyseMeasurement(
  file: SweepFile,
  options: MeasureOptions,
): Measurement | { error: string } {
  const { band } = options;
  const named = band && `The band from ${hertz(band.from)} to ${hertz(band.to)}`;
  if (band && !(band.from < band.to)) return { error: `${named} is empty: give its lower end first.` };
  const sweeps = prepareSweeps(file, options);
  if ('error' in sweeps) return sweeps;
  const grid = sweeps.zprime.f;
  if (band && (band.to < grid[0] || band.from > grid[grid.length - 1])) {
    return { error: `${named} lies outside the sweep (${rangeOf(grid)}): move it, and mind its unit.` };
  }
  const reading = readBench(sweeps, options);
  const { bench, card, peak, methods } = reading;
  const fixture = bench && card && describeFixture(bench, card.f0, 'pole' in card.source);
  const resonances = reading.peaks.map((each) => ({
    f: each.f,
    bandwidth: each.bandwidth,
    height: each.height,
    isChosen: each === peak,
    isReadersOwn: isReadersOwn(each, reading),
  }));
  const finished: Finished = {
    ...reading,
    file,
    referenceFile: options.reference?.file ?? null,
    isSweepNamed: options.sweep !== undefined,
    band,
    knownReader: options.knownReader,
    fixture,
    resonances,
  };
  const findings = findingsOf(finished);
  const summary = {
    sweep: sweeps.sweep,
    sweeps: file.sweeps.filter(isComplexImpedance).map(({ name }) => name),
    referenceSweep: sweeps.referenceSweep,
    metadata: file.metadata,
    connection: sweeps.wiring.connection,
    results: { ...methods.results, ...cardReadings(reading, findings) },
    fixture,
    resonances,
    findings,
    ...remarksOf(findings),
  };
  return { ...reading, summary };
}

function cardReadings(
  { card, absence, sweeps }: BenchReading,
  findings: Finding[],
): { card: Reading; isolated?: Reading } {
  const alone = card
    ? { f0: card.f0, q: card.q, f0Sigma: card.f0Sigma, qSigma: card.qSigma }
    : noReading(absence ?? '');
  const trust = findings.some(castsDoubt) ? 'doubtful' : 'good';
  const isolated = card && 'pole' in card.source ? noReading('the reference shows no reader') : alone;
  return { ...(sweeps.reference && { isolated }), card: card ? { ...alone, trust } : alone };
}

function isReadersOwn(peak: Resonance, { bench, peaks }: BenchReading): boolean {
  if (!bench) return peak.isSelfResonance;
  const ofCards = bench.resonators
    .filter(({ sweep }) => sweep === WITH_CARD)
    .map((each) => peakOf(each, bench, peaks));
  // Neither of two shared modes belongs to the reader.
  return !ofCards.includes(peak) && !ofCards.includes(null);
}

function tracesOf({ zin, zref, rawZprime }: Curves): MeasuredTraces {
  return {
    f: Array.from(zin.f),
    zin: toComplexSeries(zin),
    zref: zref && toComplexSeries(zref),
    zprime: toComplexSeries(rawZprime),
  };
}
