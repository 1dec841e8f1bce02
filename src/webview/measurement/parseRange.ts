import { formatQuantity } from '../../../server/units/format';
import { parseQuantity } from '../../../server/units/parse';
import type { Unit } from '../../../server/units/quantity';
import { OPEN_ENDS } from '../../figures/measurement/limits';
import type { Range } from '../../figures/plot/figureSpec';

/** A frequency below this, typed without its unit, more likely means kHz or MHz. */
const LEAST_BARE_FREQUENCY = 1e4;

/** The two ends of a limit or a band as they were typed. An empty end is open, and two make no range. */
export function parseRange(
  texts: readonly string[],
  unit: Unit,
): { range: Range | null } | { message: string } {
  if (texts.every((text) => text.trim() === '')) return { range: null };
  const ends = [...OPEN_ENDS];
  for (const [i, text] of texts.map((each) => each.trim()).entries()) {
    if (text === '') continue;
    const parsed = parseQuantity(text, unit);
    if ('message' in parsed) return parsed;
    if (parsed.value <= 0)
      return { message: `${text} is not above zero: leave the field empty for an open end` };
    if (unit === 'Hz' && parsed.value < LEAST_BARE_FREQUENCY && !/hz$/i.test(text)) {
      return {
        message: `${text} would be ${formatQuantity(parsed.value, unit)}: write the unit, as in 13.56 MHz`,
      };
    }
    ends[i] = parsed.value;
  }
  return ends[0] < ends[1]
    ? { range: [ends[0], ends[1]] }
    : { message: 'The first value must be below the second' };
}
