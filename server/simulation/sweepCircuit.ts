import type { Response } from '../circuit/response';
import type { Drive } from '../netlist/design';
import { complexArray, type Complex, type ComplexArray } from '../numeric/complex';
import { toComplexSeries } from '../numeric/series';
import type { Traces } from './report';

export type SimulatedSweep = { f: Float64Array } & Record<'zin' | 'zref' | 'zprime' | 'u2', ComplexArray>;

const BLOCK = 256;

export function sweepCircuit(response: Response, drive: Drive, f: Float64Array): SimulatedSweep {
  return fillSweep(emptySweep(f), response, drive);
}

export function emptySweep(f: Float64Array): SimulatedSweep {
  const [zin, zref, zprime, u2] = Array.from({ length: 4 }, () => complexArray(f.length));
  return { f, zin, zref, zprime, u2 };
}

export function fillSweep(sweep: SimulatedSweep, response: Response, drive: Drive): SimulatedSweep {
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
