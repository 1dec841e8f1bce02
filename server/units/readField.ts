/** What is typed into a field, which knows its unit and shows how it read the entry. */
import { formatNumber, formatQuantity } from './format';
import { readLiteral } from './literal';
import { parseQuantity } from './parse';
import type { PrintedUnit } from './quantity';

/** A value in `%` is a ratio: 0.01 is 1 %. */
export type FieldUnit = PrintedUnit | '%';

type Entry = { value: number } | { message: string };

/** Nobody types these without a prefix in mind. */
const ALWAYS_PREFIXED: FieldUnit[] = ['Hz', 'H', 'F', 's'];
/** Further from `near`, the prefix that comes closest is meant: 580 beside 1 µH is 580 nH. */
const MOST_DECADES_OFF = 2;
/** All that anyone types. */
const DIGITS = { digits: 12 };

/** It takes what a netlist must refuse: `13,3`, `13.3M`, and `13.3`, which gets the prefix of `near`. */
export function readField(text: string, unit: FieldUnit, near?: number): Entry {
  let written = text.trim();
  const literal = readLiteral(written);
  // "13,560" has two meanings, and stays refused.
  if (literal.kind === 'malformed' && literal.meanings.length === 1) written = literal.meanings[0].text;
  const parsed = parseEntry(written, unit);
  const isBare = /^[\d.]+$/.test(written);
  if ('message' in parsed || !isBare || !near || !ALWAYS_PREFIXED.includes(unit) || parsed.value === 0)
    return parsed;
  const own = 3 * Math.floor(Math.log10(Math.abs(near)) / 3);
  const gap = Math.log10(Math.abs(near) / parsed.value);
  const power = Math.abs(gap - own) <= MOST_DECADES_OFF ? own : 3 * Math.round(gap / 3);
  return { value: Number(`${written}e${unit === 'Hz' ? Math.max(power, 0) : power}`) };
}

/** As `readField` reads it back. Empty for no value. */
export function formatField(value: number | undefined, unit: FieldUnit): string {
  if (value === undefined) return '';
  return unit === '%' ? `${formatNumber(100 * value, DIGITS)} %` : formatQuantity(value, unit, DIGITS);
}

function parseEntry(written: string, unit: FieldUnit): Entry {
  if (unit === '%') return parseQuantity(`${written.replace(/\s*%$/, '')}%`, '');
  // A netlist does not know these.
  if (unit === 's' || unit === 'dB' || unit === '°')
    return parseQuantity(written.replace(RegExp(`${unit}$`, 'i'), '').replaceAll(' ', ''), '');
  const mega = unit === 'Hz' ? /(?<=[\d.\s])(M|m|mhz)$/ : /(?<=[\d.\s])M$/;
  return parseQuantity(written.replace(mega, 'Meg'), unit);
}
