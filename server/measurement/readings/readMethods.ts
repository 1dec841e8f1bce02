/** The pole fit and the thesis's readings. They read Z′ as it is at the port, with all that the fixture does to it. */
import { byPeakMethod } from '../../methods/all';
import { fitResonance, type ResonanceFit } from '../../methods/fit/fitMethod';
import type { Guess } from '../../methods/fit/settle';
import { findResonances } from '../../methods/measured/findResonances';
import type { Resonance } from '../../methods/measured/resonance';
import { OCTAVE } from '../../methods/peakAndBandwidth';
import { noReading, type Reading } from '../../methods/reading';
import { magnitudesOf } from '../../numeric/samples';
import type { Curves } from '../sweeps/prepareSweeps';
import { fitBesideReader } from './fitBesideReader';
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
