/** How many earlier numbers of a column show how it is written. */
export const ROWS_COMPARED = 50;

/** Fewer numbers than this may have equally many digits by chance. */
const ROWS_FOR_A_PATTERN = 8;
/** What is cut off after so many digits changes nothing. */
const AMPLE_DIGITS = 10;
/** A lost exponent changes a number tenfold or more, and neighbours in a sweep differ far less. */
const SUDDEN_FACTOR = 3;

export const CUT_SHORT = 'the file ends in the middle of it and seems to be cut short';
/** The digits that must be missing. The fewer numbers there are to compare with, the clearer the loss has to be. */
const LEAST_MISSING = { oneRow: 6, fewRows: 3, manyRows: 2 };

/**
 * Whether the number at the very end of a file without a final line end has lost its tail,
 * judged by the numbers above it.
 */
export function looksCut(last: string, above: string[]): boolean {
  if (above.length === 0) return false;
  const shape = shapeOf(last);
  const shapes = above.map(shapeOf);
  const previous = shapes[shapes.length - 1];
  if (previous.exponentDigits > shape.exponentDigits) {
    const ratio = shape.size / previous.size;
    if (ratio > SUDDEN_FACTOR || (ratio > 0 && ratio < 1 / SUDDEN_FACTOR)) return true;
  }
  if (shape.exponentDigits > 0 || last.replace(/\D/g, '').replace(/^0+/, '').length >= AMPLE_DIGITS)
    return false;
  const missing = (key: 'digits' | 'decimals'): number =>
    Math.min(...shapes.map((other) => other[key])) - shape[key];
  const missingBoth = Math.min(missing('digits'), missing('decimals'));
  if (above.length < ROWS_FOR_A_PATTERN)
    return missingBoth >= (above.length === 1 ? LEAST_MISSING.oneRow : LEAST_MISSING.fewRows);
  const isFixed = shapes.every(({ decimals }) => decimals === previous.decimals);
  return isFixed ? missing('decimals') > 0 : missingBoth >= LEAST_MISSING.manyRows;
}

interface Shape {
  digits: number;
  decimals: number;
  exponentDigits: number;
  size: number;
}

function shapeOf(number: string): Shape {
  const [mantissa, exponent = ''] = number.trim().split(/e/i);
  const countDigits = (text: string): number => text.replace(/\D/g, '').length;
  return {
    digits: countDigits(mantissa),
    decimals: countDigits(mantissa.split(/[.,]/)[1] ?? ''),
    exponentDigits: countDigits(exponent),
    size: Math.abs(Number(number.replace(',', '.'))),
  };
}
