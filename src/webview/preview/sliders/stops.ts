import type { Adjustable } from '../../../../server/protocol';
import type { Unit } from '../../../../server/units/quantity';

const STEPS = 400;
const DIGITS = 3;
/** A zero gives no scale, so its slider covers what is usual in these circuits. */
const FROM_ZERO: Partial<Record<Unit, [number, number]>> = {
  Ω: [0.01, 1e3],
  H: [1e-9, 1e-5],
  F: [1e-13, 1e-9],
  Hz: [1e3, 1e8],
  V: [1e-3, 10],
  A: [1e-5, 1],
  m: [1e-4, 0.1],
  'm²': [1e-6, 1e-2],
};

/** The values that a slider can take, rising. All are round, but for the present one. */
export function stopsAround({ kind, unit, value }: Pick<Adjustable, 'kind' | 'unit' | 'value'>): number[] {
  const stops = roundStops(kind === 'K', unit, value).filter(Number.isFinite);
  return [...new Set([...stops, value])].sort((a, b) => a - b);
}

function roundStops(isCoupling: boolean, unit: Unit, value: number): number[] {
  if (unit === 'dBm') return spread((fraction) => Math.round(10 * (value + 40 * fraction - 20)) / 10);
  if (value === 0) {
    const usual = FROM_ZERO[unit];
    return usual ? logarithmic(...usual) : spread((fraction) => rounded(2 * fraction - 1));
  }
  // What tunes the resonance needs finer steps than what damps it.
  const factor = unit === 'H' || unit === 'F' || unit === 'Hz' ? 3 : 10;
  const size = Math.abs(value);
  const most = isCoupling ? Math.min(size * factor, 1) : size * factor;
  return logarithmic(size / factor, most).map((stop) => Math.sign(value) * stop);
}

function logarithmic(from: number, to: number): number[] {
  return spread((fraction) => rounded(from * (to / from) ** fraction));
}

function spread(valueAt: (fraction: number) => number): number[] {
  return Array.from({ length: STEPS + 1 }, (_, index) => valueAt(index / STEPS));
}

function rounded(value: number): number {
  return Number(value.toPrecision(DIGITS));
}
