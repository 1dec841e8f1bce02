import { formatQuantity } from './format';
import type { PrintedUnit } from './quantity';

/** A value and its standard error, which end at the same decimal place. */
interface EstimateText {
  /** "13.5640 MHz" */
  value: string;
  /** "± 0.3 kHz" */
  error: string;
}

/** A sweep without noise has an error that only rounding made. */
const MOST_DIGITS = { frequency: 7, other: 6 };
const SMALLEST_PREFIX = 1e-15;
/** The least that is written without an exponent. */
const LEAST_PLAIN = 1e-5;
/** Leading digits from here on would round to 3.0. */
const ROUNDS_TO_THREE = 2.95;

/**
 * The error gets one digit, or two if it starts with 1 or 2, and the value is rounded to match. An error too small
 * for the digits that a value may have is stated as a bound: "± <0.01 kHz".
 */
export function formatEstimate(value: number, sigma: number, unit: PrintedUnit): EstimateText {
  // A value that cannot be told from 0 has only an upper bound.
  const least = unit === '' || unit === 'dB' ? LEAST_PLAIN : SMALLEST_PREFIX;
  if (Math.abs(value) < sigma || Math.abs(value) + sigma < least) {
    return {
      value: `< ${formatQuantity(Math.max(Math.abs(value) + 2 * sigma, least), unit, { digits: 2 })}`,
      error: '',
    };
  }
  const size = Math.max(Math.abs(value), sigma);
  const [number, symbol = ''] = formatQuantity(size, unit, { digits: 15 }).replaceAll('−', '-').split(' ');
  if (!Number.isFinite(size) || number.includes('e')) {
    const finest = size / 10 ** (MOST_DIGITS.other - 1);
    const error = `± ${sigma < finest ? '<' : ''}${formatQuantity(Math.max(sigma, finest), unit, { digits: 2 })}`;
    return { value: formatQuantity(value, unit), error };
  }
  const prefix = exponentOf(size) - exponentOf(Number(number));
  const finest = exponentOf(size) + 1 - (unit === 'Hz' ? MOST_DIGITS.frequency : MOST_DIGITS.other);
  const hasTwoDigits = sigma < ROUNDS_TO_THREE * 10 ** exponentOf(sigma);
  const place = sigma > 0 ? Math.max(exponentOf(sigma) - (hasTwoDigits ? 1 : 0), finest) : finest;
  const write = (amount: number, power: number, suffix: string): string => {
    const rounded = Math.round(amount / 10 ** place) * 10 ** (place - power);
    return `${rounded.toFixed(Math.max(power - place, 0)).replace('-', '−')} ${suffix}`.trim();
  };
  // A frequency's error is thousands of times smaller than the frequency, and reads best one prefix down.
  const errorPrefix = unit === 'Hz' && prefix > 0 ? prefix - 3 : prefix;
  const errorSymbol = errorPrefix === prefix ? symbol : formatQuantity(10 ** errorPrefix, unit).split(' ')[1];
  const isBound = sigma < 10 ** place / 2;
  return {
    value: write(value, prefix, symbol),
    error: `± ${isBound ? '<' : ''}${write(isBound ? 10 ** place : sigma, errorPrefix, errorSymbol)}`,
  };
}

function exponentOf(value: number): number {
  return Number(value.toExponential(12).split('e')[1]);
}
