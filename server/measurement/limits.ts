import type { Reading } from '../methods/reading';
import { QUANTITY_NAMES } from '../methods/readingError';
import type { Limit } from '../netlist/design';
import { formatQuantity } from '../units/format';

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
