import type { PrintedUnit } from './quantity';

const PREFIXES = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];
const NO_PREFIX = PREFIXES.indexOf('');

interface Precision {
  /** Significant digits. */
  digits?: number;
  /** Keep trailing zeros, as a column of results does: 13.290 MHz. */
  padded?: boolean;
}

/** Outside this range, zeros are harder to count than an exponent is to read. */
const PLAIN_RANGE = { from: 1e-5, to: 1e7 };
/** In per cent: half of the last of three decimals, and the sizes from which fewer decimals do. */
const DEVIATION = { least: 0.0005, twoDecimals: 0.1, oneDecimal: 10 };

/** A quantity for people: 13565202.35 Hz is "13.57 MHz". */
export function formatQuantity(value: number, unit: PrintedUnit, precision: Precision = {}): string {
  if (unit === '') return formatNumber(value, precision);
  if (unit === '°') return `${formatNumber(value, precision)}°`;
  if (unit === 'dBm' || unit === 'dB') return `${formatNumber(value, precision)} ${unit}`;
  if (unit === 'm²') return `${formatNumber(value * 1e6, precision)} mm²`;
  // Gaps and radii are thought of in millimetres: 0.5 mm, not 500 µm.
  if (unit === 'm' && Math.abs(value) < 1) return `${formatNumber(value * 1e3, precision)} mm`;
  // Round first, so that 999.99 Ω becomes 1 kΩ and not 1000 Ω.
  const exponent = Number(value.toExponential((precision.digits ?? 4) - 1).split('e')[1]);
  const thousands = Math.floor(exponent / 3);
  const prefix: string | undefined = PREFIXES[NO_PREFIX + thousands];
  if (prefix === undefined) return `${formatNumber(value, precision)} ${unit}`;
  return `${formatNumber(value / 1000 ** thousands, precision)} ${prefix}${unit}`;
}

/** A pure number such as Q or k, with a true minus sign. */
export function formatNumber(value: number, { digits = 4, padded = false }: Precision = {}): string {
  if (Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const fixedDigits = value.toPrecision(digits);
  const rounded = Number(fixedDigits);
  const isExtreme =
    rounded !== 0 && (Math.abs(rounded) >= PLAIN_RANGE.to || Math.abs(rounded) < PLAIN_RANGE.from);
  let text = String(rounded);
  if (isExtreme) text = rounded.toExponential().replace('e+', 'e');
  else if (padded && !fixedDigits.includes('e')) text = fixedDigits;
  return text.replace(/-/g, '−');
}

/** A relative deviation with its sign: 0.00104 is "+0.10 %". Below a thousandth of a per cent it is "0 %". */
export function formatDeviation(ratio: number): string {
  const percent = 100 * ratio;
  const size = Math.abs(percent);
  if (size < DEVIATION.least) return '0 %';
  const decimals = size >= DEVIATION.oneDecimal ? 1 : size >= DEVIATION.twoDecimals ? 2 : 3;
  return `${percent < 0 ? '−' : '+'}${size.toFixed(decimals)} %`;
}

/** A resonance frequency as every table shows it: "13.564 MHz". */
export function formatF0(f0: number): string {
  return formatQuantity(f0, 'Hz', { digits: 5, padded: true });
}

/** A quality factor as every table shows it: "21.98". */
export function formatQ(q: number): string {
  return formatNumber(q, { digits: 4, padded: true });
}
