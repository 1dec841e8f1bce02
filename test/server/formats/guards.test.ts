/** What keeps a damaged or self-contradicting table from being read as a wrong number. */
import { describe, expect, test } from 'vitest';
import { looksCut } from '../../../server/formats/truncation';
import { check, read } from './support';

test('a Q with the sign of X gives a positive R', () => {
  const x = 2 * Math.PI * 1e6 * 1e-6;
  check(
    ['f (Hz),Ls (H),Q', '1e6,1e-6,20', '2e6,-1e-6,-20', '3e6,-1e-6,20'],
    [
      [1e6, x / 20, x],
      [2e6, (2 * x) / 20, -2 * x],
      [3e6, (3 * x) / 20, -3 * x],
    ],
  );
});

describe('columns that say the same', () => {
  /** 30 + j40 Ω is 50 Ω at 53.13°. */
  function checkColumn(header: string, cells: (number | string)[], place?: string) {
    const warning = `On ${place}, "${header}" disagrees with "Real (Ω)" and "Imaginary (Ω)", from which the sweep was read.`;
    check(
      [`f (Hz),Real (Ω),${header},Imaginary (Ω)`, ...cells.map((cell, i) => `${i + 1}e6,30,${cell},40`)],
      cells.map((_, i) => [(i + 1) * 1e6, 30, 40]),
      place ? [warning] : [],
    );
  }

  test('may differ by 2 % in size, or by 0.02 rad', () => {
    checkColumn('Magnitude (Ω)', [50.95, 49.05, 51.05], 'line 4');
    checkColumn('Phase (°)', [54.23, 52.03, 54.33], 'line 4');
  });

  test('give one warning for all rows that differ', () => {
    checkColumn('Magnitude (Ω)', [50, 60, 50, 60, 60], 'line 3 and 2 more');
  });

  test('an empty cell contradicts nothing', () => {
    checkColumn('Phase (°)', [53.13, '', 53.13]);
  });
});

describe('a last number without its line end', () => {
  const times = (count: number, number: string) => Array<string>(count).fill(number);

  test.each<[string, string, string[], boolean]>([
    ['nothing to compare with', '1', [], false],

    ['no exponent, and more than 3 times the size', '6.010', ['2.000e0'], true],
    ['no exponent, and 3 times the size', '6.000', ['2.000e0'], false],
    ['no exponent, and less than a third of the size', '1.990', ['6.000e0'], true],
    ['no exponent, and a third of the size', '2.000', ['6.000e0'], false],
    ['half an exponent', '1.000e-1', ['1.000e-12'], true],
    ['a zero, which needs no exponent', '0.000', ['6.000e0'], false],
    ['a jump with its whole exponent', '9.000e5', ['1.000e0'], false],
    ['a short mantissa before an exponent', '1.2e3', times(8, '1.2345e3'), false],
    ['a decimal comma', '6,010', ['2,000e0'], true],

    ['six digits short of one other number', '1.2', ['1.2345678'], true],
    ['five digits short of it', '1.23', ['1.2345678'], false],
    ['three digits short of two numbers', '1.2', times(2, '1.2345'), true],
    ['two digits short of seven', '1.23', times(7, '1.2345'), false],
    ['one decimal short of eight that have equally many', '1.234', times(8, '1.2345'), true],
    ['as many decimals as they', '1.2345', times(8, '11.2345'), false],
    ['two digits short of eight that differ', '1.23', ['1.23456', ...times(7, '1.2345')], true],
    ['one digit short of the shortest of them', '1.234', ['1.23456', ...times(7, '1.2345')], false],
    ['fewer decimals in as many digits', '1234.5', times(2, '1.2345'), false],

    ['ten digits, which are enough', '1.000000001', times(8, '1.00000000123'), false],
    ['nine digits', '1.00000001', times(8, '1.00000000123'), true],
    ['nine digits after leading zeros', '0.00123456789', times(8, '0.0012345678901'), true],
  ])('%s', (_, last, above, isCut) => expect(looksCut(last, above)).toBe(isCut));

  test('is compared with the 50 numbers above it', () => {
    const warningsOf = (longOnes: number) => {
      const rows = ['1.2', ...times(longOnes, '1.2345'), '1.23'].map((cell, i) => `${i + 1}e6,1,${cell}`);
      return read(['f (Hz),Real (Ω),Imaginary (Ω)', ...rows].join('\n')).warnings;
    };
    expect(warningsOf(50)).toEqual([expect.stringContaining('cut short')]);
    expect(warningsOf(49)).toEqual([]);
  });
});
