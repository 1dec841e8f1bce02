import { complex } from '../../numeric/complex';
import { intervalOf } from '../../numeric/samples';
import type { Hertz } from '../../units/quantity';
import type { Direction } from '../curve';
import { FLOOR_IN_SIGMAS, LEAST_SAMPLES, type NoisySamples } from './noise';
import { resonanceIn, type Resonance, type Window } from './resonance';

/** A resonance is judged over this many bandwidths on either side. */
const REACH_IN_BANDWIDTHS = 1.5;
const LEAST_SAMPLES_PER_SIDE = 4;
/** Any coil's Re Z climbs towards its own resonance. Further out than this factor, that is no missed peak. */
const MISSED_PEAK_REACH = 1.4;
/** A peak that the sweep cuts off, or that noise breaks up, is wider than it looks. From this factor on, it is refitted. */
const WIDER = 1.25;
/** Of the slope at the end of a sweep, in the widths over which it falls by half. */
const SLOPE_REACH = 4;

/** The resonances of a sweep, lowest first: the positive peaks of Re Z above the noise where Im Z falls. */
export function findResonances(samples: NoisySamples): Resonance[] {
  const { f } = samples;
  const peaks: number[] = [];
  for (let i = 1; i < f.length - 1; i++) if (isProminent(samples, i)) peaks.push(i);
  const resonances: Resonance[] = [];
  peaks.forEach((peak, order) => {
    const territory = {
      first: order === 0 ? 0 : (peaks[order - 1] + peak) >> 1,
      last: order === peaks.length - 1 ? f.length - 1 : (peak + peaks[order + 1]) >> 1,
    };
    const resonance = resonanceAtPeak(samples, peak, territory);
    const previous = resonances.at(-1);
    if (resonance && !(previous && resonance.f - previous.f < resonance.bandwidth / 2))
      resonances.push(resonance);
  });
  return resonances;
}

/** The resonance that Re Z climbs towards at one end of the sweep, if there is one close by. */
export function resonanceBeyond(samples: NoisySamples, direction: Direction): Resonance | null {
  const { f, re, sigma } = samples;
  const end = direction > 0 ? f.length - 1 : 0;
  const inward = direction > 0 ? -1 : 1;
  const floor = FLOOR_IN_SIGMAS * sigma[end];
  if (!(re[end] > floor && fallsAway(samples, end, inward, floor))) return null;
  const foot = firstBelow(re, end, inward, (re[end] + re.reduce((a, b) => Math.min(a, Math.max(b, 0)))) / 2);
  const width = Math.abs(f[foot] - f[end]);
  const window = windowAround(f, end, SLOPE_REACH * width, { first: 0, last: f.length - 1 });
  const resonance = resonanceIn(samples, window, complex(f[end] + direction * width, width));
  if (!resonance) return null;
  const isBeyond = direction * (resonance.f - f[end]) > -resonance.bandwidth / 2;
  return isBeyond && Math.max(resonance.f / f[end], f[end] / resonance.f) < MISSED_PEAK_REACH
    ? resonance
    : null;
}

function isProminent(samples: NoisySamples, peak: number): boolean {
  const { re, sigma } = samples;
  return (
    re[peak] > FLOOR_IN_SIGMAS * sigma[peak] &&
    re[peak] > re[peak - 1] &&
    re[peak] >= re[peak + 1] &&
    fallsAway(samples, peak, 1, 0) &&
    fallsAway(samples, peak, -1, 0)
  );
}

/** Whether Re Z falls by more than its noise before it passes the peak by more than `slack`. */
function fallsAway({ re, sigma }: NoisySamples, peak: number, direction: Direction, slack: number): boolean {
  for (let i = peak + direction; i >= 0 && i < re.length && re[i] <= re[peak] + slack; i += direction) {
    if (re[i] < re[peak] - FLOOR_IN_SIGMAS * sigma[peak]) return true;
  }
  return false;
}

function resonanceAtPeak(samples: NoisySamples, peak: number, territory: Window): Resonance | null {
  const { f, re } = samples;
  const level = (re[peak] + Math.max(valley(re, peak, -1), valley(re, peak, 1), 0)) / 2;
  const width = f[firstBelow(re, peak, 1, level)] - f[firstBelow(re, peak, -1, level)];
  const fitOver = (centre: Hertz, bandwidth: Hertz): Resonance | null => {
    const window = windowAround(f, peak, REACH_IN_BANDWIDTHS * bandwidth, territory);
    return resonanceIn(samples, window, complex(centre, bandwidth / 2));
  };
  let resonance = fitOver(f[peak], width);
  if (resonance && resonance.bandwidth > WIDER * width) resonance = fitOver(resonance.f, resonance.bandwidth);
  return resonance && Math.abs(resonance.f - f[peak]) < Math.max(resonance.bandwidth, width)
    ? resonance
    : null;
}

/** The lowest value between a peak and higher ground. */
function valley(values: Float64Array, peak: number, direction: Direction): number {
  let lowest = values[peak];
  for (let i = peak; i >= 0 && i < values.length && values[i] <= values[peak]; i += direction) {
    lowest = Math.min(lowest, values[i]);
  }
  return lowest;
}

/** The first index beyond `start` whose value is below `level`, or else the last index on that side. */
function firstBelow(values: Float64Array, start: number, direction: Direction, level: number): number {
  let i = start + direction;
  while (i > 0 && i < values.length - 1 && values[i] >= level) i += direction;
  return i;
}

function windowAround(f: Float64Array, centre: number, reach: Hertz, territory: Window): Window {
  const lowest = Math.max(intervalOf(f, f[centre] - reach), territory.first);
  const highest = Math.min(intervalOf(f, f[centre] + reach) + 1, territory.last);
  return {
    first: Math.max(Math.min(lowest, centre - LEAST_SAMPLES_PER_SIDE, f.length - LEAST_SAMPLES), 0),
    last: Math.min(Math.max(highest, centre + LEAST_SAMPLES_PER_SIDE, LEAST_SAMPLES - 1), f.length - 1),
  };
}
