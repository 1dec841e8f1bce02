import type { Response } from '../circuit/response';
import type { Drive, Grid } from '../netlist/design';
import type { ComplexArray } from '../numeric/complex';
import { addExtremes } from '../numeric/extremes';
import { fillFrequencies, frequenciesOf } from './grid';
import { emptySweep, fillSweep, sweepCircuit, type SimulatedSweep } from './sweepCircuit';

/** More points than these would only slow a view down. */
const MOST_POINTS = 20_001;
/** Each keeps at most the two extremes of the nine curves that are plotted, and its first point. */
const STRETCHES = 1000;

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
