import type { Response } from '../circuit/response';
import type { Drive, Grid } from '../netlist/design';
import { complexArray, type Complex, type ComplexArray } from '../numeric/complex';
import { toComplexSeries, type ComplexSeries } from '../numeric/series';
import { addExtremes } from '../numeric/extremes';
import type { Hertz } from '../units/quantity';
import { fillFrequencies, frequenciesOf } from './grid';

export type SimulatedSweep = { f: Float64Array } & Record<'zin' | 'zref' | 'zprime' | 'u2', ComplexArray>;

export interface Traces {
  f: Hertz[];
  zin: ComplexSeries;
  zref: ComplexSeries;
  zprime: ComplexSeries;
  /** Under the `.drive` source. */
  u2: ComplexSeries;
}

const BLOCK = 256;

/** More points than these would only slow a view down. */
const MOST_POINTS = 20_001;
/** Each keeps at most the two extremes of the nine curves that are plotted, and its first point. */
const STRETCHES = 1000;

export function sweepCircuit(response: Response, drive: Drive, f: Float64Array): SimulatedSweep {
  return fillSweep(emptySweep(f), response, drive);
}

function emptySweep(f: Float64Array): SimulatedSweep {
  const [zin, zref, zprime, u2] = Array.from({ length: 4 }, () => complexArray(f.length));
  return { f, zin, zref, zprime, u2 };
}

function fillSweep(sweep: SimulatedSweep, response: Response, drive: Drive): SimulatedSweep {
  // The engine compiles a function that is called often far better than one long loop.
  for (let first = 0; first < sweep.f.length; first += BLOCK) sweepBlock(response, drive, sweep, first);
  return sweep;
}

function sweepBlock(response: Response, drive: Drive, sweep: SimulatedSweep, first: number): void {
  const { f, zin, zref, zprime, u2 } = sweep;
  for (let index = first, end = Math.min(first + BLOCK, f.length); index < end; index++) {
    response.solve(f[index], false);
    store(zin, index, response.zin());
    store(zref, index, response.zref());
    store(zprime, index, response.zprime());
    store(u2, index, response.u2(drive));
  }
}

export function toTraces({ f, zin, zref, zprime, u2 }: SimulatedSweep): Traces {
  return {
    f: Array.from(f),
    zin: toComplexSeries(zin),
    zref: toComplexSeries(zref),
    zprime: toComplexSeries(zprime),
    u2: toComplexSeries(u2),
  };
}

function store(target: ComplexArray, index: number, { re, im }: Complex): void {
  target.re[index] = re;
  target.im[index] = im;
}

/**
 * The sweep without the points that no plot would show. Every point is solved, so every peak and dip of every
 * curve stays, but only one stretch of them is in memory at a time.
 */
export function sweepForPlot(response: Response, drive: Drive, grid: Grid): SimulatedSweep {
  if (grid.points <= MOST_POINTS) return sweepCircuit(response, drive, frequenciesOf(grid));
  const length = Math.ceil(grid.points / STRETCHES);
  const stretch = emptySweep(new Float64Array(length));
  const squares = new Float64Array(length);
  const kept = new Set([grid.to]);
  for (let first = 0; first < grid.points; first += length) {
    fillFrequencies(stretch.f, grid, first);
    const { f, zin, zprime, u2 } = fillSweep(stretch, response, drive);
    const indices = new Set([0]);
    for (const curve of [zin, zprime, u2]) {
      for (const values of [curve.re, curve.im, fillSquares(squares, curve)])
        addExtremes(indices, values, 0, length);
    }
    for (const index of indices) kept.add(f[index]);
  }
  return sweepCircuit(response, drive, Float64Array.from(kept).sort());
}

function fillSquares(squares: Float64Array, { re, im }: ComplexArray): Float64Array {
  for (let at = 0; at < squares.length; at++) squares[at] = re[at] * re[at] + im[at] * im[at];
  return squares;
}
