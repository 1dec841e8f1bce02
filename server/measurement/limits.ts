import type { Reading } from '../methods/reading';
import { QUANTITY_NAMES } from '../methods/readingError';
import type { Limit } from '../netlist/design';
import { formatQuantity } from '../units/format';

/** The ends of a limit or a band that is open on that side. Infinity would cross JSON as null. */
export const OPEN_ENDS = [0, Number.MAX_VALUE] as const;

export function isClosed(end: number): boolean {
  return end > OPEN_ENDS[0] && end < OPEN_ENDS[1];
}

/** The ends of the limits on a quantity, without the open ones. */
export function limitEnds(limits: Limit[], quantity: Limit['quantity']): number[] {
  return limits
    .flatMap((limit) => (limit.quantity === quantity ? [limit.low, limit.high] : []))
    .filter(isClosed);
}

/** How a reading misses a limit, as a sentence without its full stop. Null if it meets it; no number never does. */
export function violationOf(reading: Reading | undefined, { quantity, low, high }: Limit): string | null {
  const value = reading?.[quantity] ?? null;
  const name = QUANTITY_NAMES[quantity];
  if (value === null) return `There is no ${name} to judge: ${reading?.reason ?? 'no reading'}`;
  if (value >= low && value <= high) return null;
  const [side, bound] = value < low ? ['below', low] : ['above', high];
  const format = (number: number, digits: number): string =>
    formatQuantity(number, quantity === 'q' ? '' : 'Hz', { digits });
  // A narrow miss must not read as "14 MHz is above 14 MHz".
  let digits = quantity === 'q' ? 4 : 5;
  while (digits < 15 && format(value, digits) === format(bound, digits)) digits++;
  return `${name} is ${format(value, digits)}, ${side} the limit of ${format(bound, digits)}`;
}
