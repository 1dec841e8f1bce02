import type { KnownValue } from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import { readField } from '../../../server/units/readField';

const UNITS = { L2: 'H', C2: 'F' } as const;
const EXAMPLES = 'Write L2 = 4.4uH or C2 = 31.3pF';

/** In henries and farads. No card has a coil below the first, or a capacitor above the second. */
const [LEAST_COIL, MOST_CAPACITOR] = [2e-8, 1e-8];
const USUAL = { L2: 4e-6, C2: 50e-12 };

/** Reads "L2 = 4.4", or "4.4 µH" or "4.4u", whose unit or size says which of the two it is. */
export function parseKnownValue(text: string): KnownValue | { message: string } {
  const [, prefix, written] = /^\s*(?:([LC]2)(?:\s*=|\s|$))?(.*)$/is.exec(text) ?? [];
  const letter =
    prefix?.[0].toUpperCase() ??
    { H: 'L', F: 'C' }[written.trim().slice(-1).toUpperCase()] ??
    letterBySize(written);
  if (letter === undefined) return { message: EXAMPLES };
  const name = letter === 'L' ? 'L2' : 'C2';
  const parsed = readField(written, UNITS[name], USUAL[name]);
  if ('message' in parsed) return parsed;
  return parsed.value > 0 ? { name, value: parsed.value } : { message: `${name} must be above 0` };
}

function letterBySize(written: string): 'L' | 'C' | undefined {
  const size = /[pnuµμm]$/.test(written.trim()) ? readField(written, 'H') : { message: EXAMPLES };
  if ('message' in size) return undefined;
  return size.value >= LEAST_COIL ? 'L' : size.value <= MOST_CAPACITOR ? 'C' : undefined;
}

export function describeKnownValue({ name, value }: KnownValue): string {
  return `${name} = ${formatQuantity(value, UNITS[name], { digits: 9 })}`;
}
