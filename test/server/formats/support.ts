import { expect } from 'vitest';
import { readSweeps } from '../../support/readSweeps';
import type { Sweep } from '../../../server/formats/sweep';

type Input = string | string[] | Uint8Array;

/** A list of lines gets a final line end; a string is taken as it is. */
export function toBytes(input: Input) {
  if (input instanceof Uint8Array) return input;
  return new TextEncoder().encode(Array.isArray(input) ? `${input.join('\n')}\n` : input);
}

export function read(input: Input, columns?: string) {
  const result = readSweeps(toBytes(input), { columns });
  if ('error' in result) throw new Error(result.error);
  return result;
}

export function refusal(input: Input, columns?: string) {
  const result = readSweeps(toBytes(input), { columns });
  if (!('error' in result)) throw new Error('The file was read.');
  return result;
}

/** [f, re, im], or [f, magnitude]. */
export function pointsOf(sweep: Sweep) {
  return Array.from(sweep.f, (f, i) => (sweep.re ? [f, sweep.re[i], sweep.im[i]] : [f, sweep.magnitude[i]]));
}

/** The tolerance is relative to the frequency, and to the magnitude of the value. */
export function expectPoints(sweep: Sweep, expected: number[][], tolerance = 1e-12) {
  const actual = pointsOf(sweep);
  const isClose = (point: number[], wanted: number[] = []) => {
    const size = Math.hypot(...wanted.slice(1));
    const near = (value: number, i: number) =>
      Math.abs(value - wanted[i]) <= tolerance * (i ? size : wanted[0]);
    return point.length === wanted.length && point.every(near);
  };
  expect(actual.map((point, i) => (isClose(point, expected[i]) ? expected[i] : point))).toEqual(expected);
}

/** The file holds one sweep with these points, and gives exactly these warnings. */
export function check(input: Input, points: number[][], warnings: string[] = [], columns?: string) {
  const file = read(input, columns);
  expect(file.warnings).toEqual(warnings);
  expect(file.sweeps).toHaveLength(1);
  expectPoints(file.sweeps[0], points);
}

/** A series circuit that resonates at 13.6 MHz, so that its reactance takes both signs. */
export function seriesCircuit(count: number, ohms = 3.3) {
  const f = Float64Array.from({ length: count }, (_, i) => 12e6 + (3e6 * i) / (count - 1));
  const im = f.map((hertz) => 2 * Math.PI * hertz * 4.4e-6 - 1 / (2 * Math.PI * hertz * 31.1e-12));
  return {
    name: 'Impedance',
    quantity: 'impedance' as const,
    f,
    re: f.map((hertz) => ohms * Math.sqrt(hertz / 1e7)),
    im,
  };
}
