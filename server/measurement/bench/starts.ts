/** The fixtures that are worth fitting to a measurement, with their start values. */
import { coupledReactance, seriesReactance, type Resonance } from '../../methods/measured/resonance';
import { complex, divide } from '../../numeric/complex';
import { fitPoleAndLine } from '../../numeric/poleAndLine';
import type { Samples } from '../../numeric/samples';
import type { CableChoice } from '../../units/parse';
import {
  emptyBench,
  MOST_COUPLING,
  USUAL_LOAD_SHARE,
  WITH_CARD,
  withResonators,
  withValues,
  type Bench,
} from './bench';
import type { Candidate } from './fitBench';
import { partsOf, type Hypothesis } from './hypothesis';
import { LEAST_NOISE } from './observation';
import { groupDelay, startFixture, turnedBack, type Delay } from './startFixture';

/** A start with one more part goes first if it misses the sweep this many times less. */
const HANDICAP = 1.4;
/** Within this ratio of frequencies, a resonance can hide the fixture in the whole sweep. */
const NARROW = 1.2;
/** No calibrated analyser reads a larger reflection off resonance. */
const MOST_REFLECTION = 1.02;
/** A narrow sweep is guessed to span ten half bandwidths. Each round takes the slope that is left for more delay. */
const DETUNING = { halfWidths: 10, rounds: 3 };

export function isNarrow({ from, to }: Pick<Bench, 'from' | 'to'>): boolean {
  return to < NARROW * from;
}

/** The most promising first. */
export function startsFor(observed: Samples, isReference: boolean, cable: CableChoice): Candidate[] {
  const empty = emptyBench(observed.f[0], observed.f[observed.f.length - 1]);
  const given = typeof cable === 'number' ? cable : 0;
  const detuned = !isReference && isNarrow(empty) ? detunedOf(observed) : null;
  const line = detuned ? 'ideal' : 'real';
  const unseen =
    detuned && cable === 'auto'
      ? [{ hypothesis: hypothesisOf('unseen', 'search', line), bench: withValues(empty, detuned.values) }]
      : [];
  if (detuned && unseen.length > 0 && detuned.size > MOST_REFLECTION) return unseen;

  const ranked = (cable === 'auto' ? ([0, 'search'] as const) : [given]).flatMap((delay) =>
    (['plain', 'matched'] as const).flatMap((reader) => {
      // On a narrow sweep, any resonance can be taken for a matched reader behind some cable.
      if (detuned && reader === 'matched' && delay === 'search') return [];
      const hypothesis = hypothesisOf(reader, delay, line);
      return (detuned && reader === 'plain' ? [observed, detuned.curve] : [observed]).flatMap((curve) =>
        startFixture(curve, reader === 'matched', delay).map(({ bench, error }) => ({
          hypothesis,
          bench,
          rank: (error + LEAST_NOISE) * HANDICAP ** partsOf(hypothesis),
        })),
      );
    }),
  );
  return [...ranked.sort((first, second) => first.rank - second.rank), ...unseen];
}

/** `line` is the kind of cable, if there is one. */
function hypothesisOf(reader: Hypothesis['reader'], delay: Delay, line: 'ideal' | 'real'): Hypothesis {
  const cable = delay === 0 ? 'none' : line;
  return { reader, cable, isDelayGiven: delay !== 'search', hasCalibrationError: false };
}

/** The bench that a peak of Zin shows if all is ideal. It needs no part of the sweep to be free of the resonance. */
export function idealStart(peak: Resonance, { f }: Samples): Candidate {
  const hypothesis = hypothesisOf('plain', 0, 'ideal');
  const empty = emptyBench(f[0], f[f.length - 1]);
  const omega = 2 * Math.PI * peak.f;
  const [inductance, coupled] = [seriesReactance(peak) / omega, coupledReactance(peak) / omega];
  if (peak.isSelfResonance || coupled > MOST_COUPLING ** 2 * inductance) {
    const wired = {
      inductance: coupled,
      capacitance: 1 / (omega ** 2 * coupled),
      conductance: 1 / peak.height,
    };
    return { hypothesis, bench: withValues(empty, wired) };
  }
  const card = {
    f0: peak.f,
    q: peak.f / peak.bandwidth,
    coupled,
    loadShare: USUAL_LOAD_SHARE,
    sweep: WITH_CARD,
  };
  const reader = withValues(empty, { inductance, resistance: Math.max(peak.background.re, 0) });
  return { hypothesis, bench: withResonators(reader, [card]) };
}

interface Detuned {
  /** The reflection less the circle of its main resonance. */
  curve: Samples;
  size: number;
  /** Those that turn it into a short. */
  values: Parameters<typeof withValues>[1];
}

function detunedOf(reflection: Samples): Detuned | null {
  const { f } = reflection;
  const [from, to] = [f[0], f[f.length - 1]];
  let delay = groupDelay(reflection);
  let fit = fitPoleAndLine(
    turnedBack(reflection, delay),
    complex((from + to) / 2, (to - from) / DETUNING.halfWidths),
  );
  for (let round = 0; fit && round < DETUNING.rounds; round++) {
    delay -= divide(fit.slope, fit.offset).im / (4 * Math.PI);
    fit = fitPoleAndLine(turnedBack(reflection, delay), fit.pole);
  }
  if (!fit) return null;
  const { re, im } = fit.offset;
  const size = Math.hypot(re, im);
  return {
    curve: turnedBack({ f, re: f.map(() => re), im: f.map(() => im) }, -delay),
    size,
    values: { delay, lossOffset: -Math.log(size) / 2, phaseOffset: -Math.atan2(-im, -re) / 2 },
  };
}
