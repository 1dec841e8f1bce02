import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatEstimate } from '../../../server/units/formatEstimate';
import { parseQuantity } from '../../../server/units/parse';
import type { Unit } from '../../../server/units/quantity';

test.each<[number, number, Unit, string]>([
  [13_563_955, 320, 'Hz', '13.5640 MHz ± 0.3 kHz'],
  [13_563_955.5, 122, 'Hz', '13.56396 MHz ± 0.12 kHz'],
  [12_555_400, 31_000, 'Hz', '12.56 MHz ± 30 kHz'],
  [125_003.2, 4, 'Hz', '125.003 kHz ± 4 Hz'],
  [13_563_955.5, 1e-7, 'Hz', '13.56396 MHz ± <0.01 kHz'],
  [21.98376, 0, '', '21.9838 ± <0.0001'],
  [21.9864, 0.0093, '', '21.986 ± 0.009'],
  [1987, 62, '', '1990 ± 60'],
  [30.89991e-12, 4e-16, 'F', '30.8999 pF ± 0.0004 pF'],
  [1.3e-15, 7e-15, 'F', '< 15 fF'],
  [0, 0.04, 'Ω', '< 80 mΩ'],
  [-0.10004, 0.0003, '', '−0.1000 ± 0.0003'],
  [-0.0001, 0.04, '', '< 0.08'],
  [0.0102, 0.0004, 'm', '10.2 mm ± 0.4 mm'],
  [0, 0, 'F', '< 1 fF'],
  [7e-27, 6e-27, 'F', '< 1 fF'],
  [6e-15, 6e-15, '', '< 0.00001'],
  [0.1, 6e-15, '', '0.100000 ± <0.000001'],
])('%d with an error of %d %s is %s', (value, sigma, unit, text) => {
  expect(
    Object.values(formatEstimate(value, sigma, unit))
      .join(' ')
      .trim(),
  ).toBe(text);
});

test('rounding moves a value by less than a fifth of its error, and the error likewise', () => {
  const read = (text: string, unit: Unit) =>
    (parseQuantity(text.replace('± ', ''), unit) as { value: number }).value;
  const exponent = (min: number, max: number) => fc.double({ min, max, noNaN: true }).map((x) => 10 ** x);
  fc.assert(
    fc.property(exponent(0, 6), exponent(-4, -0.5), fc.boolean(), (size, share, isFrequency) => {
      const [value, unit] = isFrequency ? [1e3 * size, 'Hz' as const] : [1e-10 * size, 'H' as const];
      const sigma = share * value;
      const text = formatEstimate(value, sigma, unit);
      expect(Math.abs(read(text.value, unit) - value)).toBeLessThan(sigma / 5);
      expect(Math.abs(read(text.error, unit) - sigma)).toBeLessThan(sigma / 5);
    }),
    { seed: 1, numRuns: 500 },
  );
});
