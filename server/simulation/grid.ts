import type { Reading } from '../methods/reading';
import { DEFAULT_POINTS, type Grid } from '../netlist/design';
import type { Hertz } from '../units/quantity';
import { CARRIER_BAND, isNearCarrier } from './carrier';

const MOST_POINTS = 8001;
const POINTS_PER_BANDWIDTH = 12;
const BANDWIDTHS_EACH_SIDE = 4;
/** The carrier is taken into the frame while the peak stays wide enough to see. */
const MOST_BANDWIDTHS = 60;
/** For a peak without a Q: it has either no loss or hardly any height. */
const ASSUMED_Q = 5;
/** Beyond the sidebands, so that their lines stand clear of the frame. */
const SIDEBAND_ROOM = 0.01;
/** A linear grid spans a decade at most, and its ends are rounded to a fifth of its span or finer. */
const LINEAR = { mostRatio: 10, roundedParts: 5 };
const WITHOUT_RESONANCE: Grid = { scale: 'log', points: DEFAULT_POINTS, from: 100e3, to: 100e6 };

export function frequenciesOf(grid: Grid): Float64Array {
  return fillFrequencies(new Float64Array(grid.points), grid, 0);
}

/** Fills `f` with the grid's frequencies from the index `first` on. Past the grid's end, the last one repeats. */
export function fillFrequencies(
  f: Float64Array,
  { scale, points, from, to }: Grid,
  first: number,
): Float64Array {
  for (let index = 0; index < f.length; index++) {
    const fraction = (first + index) / (points - 1);
    f[index] =
      fraction >= 1 ? to : scale === 'lin' ? from + (to - from) * fraction : from * (to / from) ** fraction;
  }
  return f;
}

/** The grid for a netlist without `.ac`: one that shows these peaks with their skirts. */
export function framingGrid(readings: Reading[]): Grid {
  const peaks = readings.flatMap(({ f0, q }) => (f0 === null ? [] : [{ f0, q: q ?? ASSUMED_Q }]));
  if (peaks.length === 0) return WITHOUT_RESONANCE;
  const spread = (q: number): number => 1 + BANDWIDTHS_EACH_SIDE / q;
  let from = Math.min(...peaks.map(({ f0, q }) => f0 / spread(q)));
  let to = Math.max(...peaks.map(({ f0, q }) => f0 * spread(q)));
  const bandwidth = Math.min(...peaks.map(({ f0, q }) => f0 / q));
  const withCarrier = {
    from: Math.min(from, (1 - SIDEBAND_ROOM) * CARRIER_BAND.from),
    to: Math.max(to, (1 + SIDEBAND_ROOM) * CARRIER_BAND.to),
  };
  if (isNearCarrier(peaks[0].f0) && withCarrier.to - withCarrier.from < MOST_BANDWIDTHS * bandwidth) {
    ({ from, to } = withCarrier);
  }
  const points = Math.min(
    Math.max(DEFAULT_POINTS, Math.ceil((POINTS_PER_BANDWIDTH * (to - from)) / bandwidth)),
    MOST_POINTS,
  );
  return to > LINEAR.mostRatio * from
    ? { scale: 'log', points, from, to }
    : { scale: 'lin', points, ...roundOutward(from, to) };
}

function roundOutward(from: Hertz, to: Hertz): { from: Hertz; to: Hertz } {
  const unit = 10 ** Math.floor(Math.log10(Math.min((to - from) / LINEAR.roundedParts, from)));
  return { from: Math.floor(from / unit) * unit, to: Math.ceil(to / unit) * unit };
}
