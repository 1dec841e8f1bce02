import { isBareMilli, readLiteral } from './literal';
import type { Unit } from './quantity';

/**
 * Reads one value outside a netlist, such as `10MHz` or `10 MHz` on the command line, in SI units.
 * There is no place for a warning here, so whatever a netlist would warn about is refused.
 */
export function parseQuantity(text: string, unit: Unit): { value: number } | { message: string } {
  const written = text.trim().replace(/(?<=[\d.])\s+(?=[^\d\s.,])/, '');
  if (written === '') return { message: `The value is missing: write ${describeUnit(unit)}` };
  const literal = readLiteral(written);
  if (literal.kind !== 'value') return { message: literal.message };
  if (literal.unit !== null && literal.unit !== unit) {
    return { message: `${written} has the wrong unit: write ${describeUnit(unit)}` };
  }
  if (literal.doubt) return { message: literal.doubt.message };
  if (unit === 'm' && isBareMilli(written)) {
    return { message: `${written} could be metres or millimetres: write the length in mm` };
  }
  if (!Number.isFinite(literal.value)) return { message: `${written} is too large to compute with` };
  return { value: literal.value };
}

/** A range that spans more has lost a prefix. A resistance may well run from ohms to megohms. */
const BELIEVABLE_DECADES = { ohms: 6, other: 3 };

/** Reads `low..high`. */
export function parseRange(
  text: string,
  unit: Unit,
  example: string,
): { low: number; high: number } | { message: string } {
  const ends = text.split('..');
  if (ends.length !== 2 || text.includes('...')) return { message: `Write it as ${example}` };
  const [low, high] = ends.map((end) => parseQuantity(end, unit));
  if ('message' in low) return low;
  if ('message' in high) return high;
  // "14..15MHz" would start at 14 Hz, and so let every card below the range pass.
  const isBare = /^[\d.\s]+$/.test(ends[0]) && /\D$/.test(ends[1].trim());
  const mostDecades = unit === 'Ω' ? BELIEVABLE_DECADES.ohms : BELIEVABLE_DECADES.other;
  if (unit !== '' && isBare && low.value > 0 && Math.abs(Math.log10(high.value / low.value)) > mostDecades)
    return { message: `Give both ends their unit, as in ${example}` };
  return { low: low.value, high: high.value };
}

/** `auto`, `none`, or the delay in seconds, one way. */
export type CableChoice = 'auto' | 'none' | number;

const SECONDS: Record<string, number> = { ps: 1e-12, ns: 1e-9, us: 1e-6, µs: 1e-6, μs: 1e-6 };
/** Two kilometres. */
const LONGEST_DELAY = 10e-6;

export function parseCable(text: string): { value: CableChoice } | { message: string } {
  const written = text.trim().toLowerCase();
  if (written === 'auto' || written === 'none') return { value: written };
  const [, number, unit] = /^(\d+\.?\d*|\.\d+)\s*(ps|ns|us|µs|μs)$/.exec(written) ?? [];
  const delay = Number(number) * SECONDS[unit];
  if (delay <= LONGEST_DELAY) return { value: delay === 0 ? 'none' : delay };
  return { message: 'Write auto, none, or the delay one way, up to 10us. A metre of coax has about 5ns' };
}

function describeUnit(unit: Unit): string {
  if (unit === '') return 'a plain number';
  return `a value in ${unit.startsWith('m') ? `m${unit}` : unit}`;
}
