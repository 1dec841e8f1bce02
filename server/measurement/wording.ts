import { formatNumber, formatQuantity } from '../units/format';
import type { Hertz, Ohms } from '../units/quantity';
import type { Guess } from '../methods/measured/resonance';

export const WEAK_CARD_HINT = 'A weakly coupled card may show only with a reference.';

export function hertz(f: Hertz): string {
  return formatQuantity(f, 'Hz');
}

export function rangeOf(grid: Float64Array): string {
  return `${hertz(grid[0])} to ${hertz(grid[grid.length - 1])}`;
}

/** The size of an estimated fraction: −0.0461 is "4.6 %". */
export function percent(fraction: number): string {
  return `${formatNumber(100 * Math.abs(fraction), { digits: 2 })} %`;
}

export function ohms(value: Ohms): string {
  return formatQuantity(value, 'Ω', { digits: 2 });
}

/** Three bandwidths on either side. */
export function advisedRange({ f, bandwidth }: Guess): string {
  const factor = 1 + (3 * bandwidth) / f;
  const digits = Math.max(Math.ceil(Math.log10(f / bandwidth)) + 1, 2);
  return `${formatQuantity(f / factor, 'Hz', { digits })} to ${formatQuantity(f * factor, 'Hz', { digits })}`;
}
