import type { Unit } from '../../units/quantity';

/** The powers of Ω, s, A, m and dBm. A level in dBm is a logarithm, so it mixes with nothing else. */
export type Dimension = readonly number[];

const BASE_NAMES = ['Ω', 's', 'A', 'm', 'dBm'];

export const DIMENSIONS: Record<Unit, Dimension> = {
  '': [0, 0, 0, 0, 0],
  Ω: [1, 0, 0, 0, 0],
  H: [1, 1, 0, 0, 0],
  F: [-1, 1, 0, 0, 0],
  Hz: [0, -1, 0, 0, 0],
  V: [1, 0, 1, 0, 0],
  A: [0, 0, 1, 0, 0],
  m: [0, 0, 0, 1, 0],
  'm²': [0, 0, 0, 2, 0],
  dBm: [0, 0, 0, 0, 1],
};

const UNITS = Object.keys(DIMENSIONS) as Unit[];
/** Powers such as 1/3 do not add up exactly. */
const POWER_TOLERANCE = 1e-9;

export function isSameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((power, index) => Math.abs(power - b[index]) < POWER_TOLERANCE);
}

export function unitOfDimension(dimension: Dimension): Unit | undefined {
  return UNITS.find((unit) => isSameDimension(DIMENSIONS[unit], dimension));
}

/** The unit to write for it: "H", "mm", or a product such as "Ω^2·s". Empty for a plain number. */
export function formatDimension(dimension: Dimension): string {
  const unit = unitOfDimension(dimension);
  if (unit !== undefined) return unit.startsWith('m') ? `m${unit}` : unit;
  return BASE_NAMES.flatMap((name, index) => {
    const power = Number(dimension[index].toFixed(3));
    return power === 0 ? [] : power === 1 ? name : `${name}^${power}`;
  }).join('·');
}
