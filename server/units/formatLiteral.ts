import { formatQuantity } from './format';
import { readLiteral } from './literal';
import type { Unit } from './quantity';

/** The most significant digits that `literalLike` writes. */
export const MOST_DIGITS = 8;
const NUMBER_AND_SUFFIX = /^[-+−]?[\d.]+(.*)$/s;
const PREFIX_AS_POINT = /^(meg|[pnumkgr])\d+/i;
/** The sizes that read well: bare, a frequency may have seven digits, but before a prefix the next one is near. */
const READABLE = { from: 0.01, toBare: 1e7, toWithSuffix: 1e4 };

/** A value as a netlist takes it, without doubt or warning: 4.4e-6 H is "4.4uH", and 1e4 Ω "10k". */
export function formatLiteral(value: number, unit: Unit, digits = 6): string {
  const plain = String(Number(value.toPrecision(digits))).replace('e+', 'e');
  if (unit === 'm') return `${formatLiteral(value * 1e3, '', digits)}mm`;
  if (unit === 'm²') return `${formatLiteral(value * 1e6, '', digits)}mm2`;
  if (unit === 'dBm') return `${plain}dBm`;
  const [number, suffix] = formatQuantity(value, unit, { digits })
    .replace(/−/g, '-')
    .replace('µ', 'u')
    .split(' ');
  // Bare, milli and mega suffixes are those that SPICE and people read differently.
  if (unit === '' || /^(m?Ω|mHz|F|M[HFVA])$/.test(suffix)) return plain;
  return number + (unit === 'Ω' ? suffix.replace('Ω', '').replace('M', 'Meg') : suffix);
}

/** With the exponent, prefix and unit of `old`, where the value is not too far from them to read well. */
export function literalLike(old: string, value: number, unit: Unit): string {
  const suffix = NUMBER_AND_SUFFIX.exec(old)?.[1].replace(PREFIX_AS_POINT, '$1');
  const one = suffix === undefined ? null : readLiteral(`1${suffix}`);
  const digits = one?.kind === 'value' ? Number((value / one.value).toPrecision(MOST_DIGITS)) : NaN;
  const size = Math.abs(digits);
  const readsWell =
    size === 0 || (size >= READABLE.from && size < (suffix === '' ? READABLE.toBare : READABLE.toWithSuffix));
  return readsWell ? `${digits}${suffix}` : formatLiteral(value, unit, MOST_DIGITS);
}
