/** The pole fit and the thesis's readings. They read Z′ as it is at the port, with all that the fixture does to it. */
import { byPeakMethod } from '../../methods/all';
import { fitResonance, type FitInput, type ResonanceFit } from '../../methods/fit/fitMethod';
import { tankReactance, type Guess, type Resonance } from '../../methods/measured/resonance';
import { findResonances } from '../../methods/measured/findResonances';
import { measuredCurve } from '../../methods/measured/measuredCurve';
import { withNoise, type NoisySamples } from '../../methods/measured/noise';
import { OCTAVE } from '../../methods/peakAndBandwidth';
import { noReading, type Reading } from '../../methods/reading';
import { subtract } from '../../numeric/complex';
import { addSamples, magnitudesOf, sliceSamples } from '../../numeric/samples';
import type { Curves } from '../sweeps/prepareSweeps';
import { readPeak, type PeakReadings } from './readPeak';

export interface MethodReadings extends Omit<PeakReadings, 'results'> {
  results: PeakReadings['results'] & { fit: Reading };
  poleFit: ResonanceFit | null;
}

/** A reader that resonates below this multiple of the card's f0 pulls it by more than 0.4·k². */
export const READER_CLEARANCE = 1.5;

/** `target` is one of `peaks`, or only a guess where the card is too faint to show as a peak. */
export function readMethods(curves: Curves, target: Resonance | Guess, peaks: Resonance[]): MethodReadings {
  const { zin, zref, zprime } = curves;
  const ofReference = zref ? findResonances(zref) : [];
  const input = {
    samples: zprime,
    size: magnitudesOf(zin),
    resonance: target,
    // Z′ has the poles of the reference too.
    others: [...peaks.filter((other) => other !== target), ...ofReference],
  };
  const isTuned = ofReference.some(({ f }) => f > target.f / OCTAVE && f < READER_CLEARANCE * target.f);
  const fit = (zref && isTuned && fitBesideReader(input, zref, ofReference)) || fitResonance(input);
  const read = 'height' in target ? readPeak(curves, target) : noReadings('no clear peak');
  return 'reason' in fit
    ? { ...read, results: { ...read.results, fit: noReading(fit.reason) }, poleFit: null }
    : { ...read, results: { ...read.results, fit: fit.reading }, poleFit: fit };
}

export function noReadings(reason: string): MethodReadings {
  const none = noReading(reason);
  return { results: { ...byPeakMethod(() => none), fit: none }, poleFit: null, resistance: 0, reactance: 0 };
}

/**
 * The fit beside a reader that resonates near the card, in the terms of Z′. There the reader has two poles that
 * nearly cancel, which no fit can part. In Zin it has one, so Zin is fitted.
 */
function fitBesideReader(input: FitInput, zref: NoisySamples, ofReference: Resonance[]): ResonanceFit | null {
  const fits = [zref, withoutSeriesCapacitor(zref, ofReference)]
    .map((background) => fitUpon(background, input, ofReference))
    .filter((fit) => fit !== null);
  return fits.sort((a, b) => a.residual - b.residual).at(0) ?? null;
}

function fitUpon(background: NoisySamples, input: FitInput, ofReference: Resonance[]): ResonanceFit | null {
  const { samples, resonance } = input;
  const zin = withNoise(addSamples(samples, background));
  const found = findResonances(zin).filter(({ f }) => Math.abs(f - resonance.f) > resonance.bandwidth / 2);
  const fit = fitResonance({ ...input, samples: zin, others: found.length > 0 ? found : ofReference });
  if ('reason' in fit) return null;
  const first = zin.f.indexOf(fit.samples.f[0]);
  const reader = measuredCurve(background);
  return {
    ...fit,
    samples: sliceSamples(samples, first, first + fit.samples.f.length - 1),
    valueAt: (f) => subtract(fit.valueAt(f), reader.at(f)),
  };
}

/** A matching network's series capacitor bends more than the fit's background does at first. A rough value will do. */
function withoutSeriesCapacitor(zref: NoisySamples, resonances: Resonance[]): NoisySamples {
  const { f, im } = zref;
  const rest = resonances.reduce((left, resonance) => left - tankReactance(resonance, f[0]), im[0]);
  return { ...zref, im: im.map((value, i) => value - (Math.min(rest, 0) * f[0]) / f[i]) };
}
