import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatLiteral, literalLike } from '../../../server/units/formatLiteral';
import { parseQuantity } from '../../../server/units/parse';
import { logUniform } from '../../support/closedForms';

test.each([
  [4.4e-6, 'H', '4.4uH'],
  [1e4, 'Ω', '10k'],
  [2.2e6, 'Ω', '2.2Meg'],
  [0.5, 'Ω', '0.5'],
  [13.56e6, 'Hz', '13.56MHz'],
  [-0.72, '', '-0.72'],
  [1, 'F', '1'],
  [5e-4, 'm', '0.5mm'],
] as const)('%s %s is written as %s', (value, unit, text) => {
  expect(formatLiteral(value, unit)).toBe(text);
});

test('what is written reads back, without doubt', () => {
  const units = fc.constantFrom('Ω', 'H', 'F', 'Hz', 'V', 'A', 'dBm', 'm', 'm²', '');
  fc.assert(
    fc.property(logUniform(1e-20, 1e16), units, (value, unit) => {
      const read = parseQuantity(formatLiteral(value, unit, 10), unit);
      expect('value' in read ? read.value / value : read).toBeCloseTo(1, 8);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test.each<[string, number, Unit, string]>([
  ['47pF', 31.3e-12, 'F', '31.3pF'],
  ['4.7µH', 4.41e-6, 'H', '4.41µH'],
  ['4k7', 9213, 'Ω', '9.213k'],
  ['4R7', 3.1, 'Ω', '3.1R'],
  ['10kΩ', 800, 'Ω', '0.8kΩ'],
  ['5000', 10_020, 'Ω', '10020'],
  ['4.7e-11', 3.13e-11, 'F', '3.13e-11'],
  ['20%', 0.1003, '', '10.03%'],
  ['-0.3', -0.1, '', '-0.1'],
  ['0', 31.3e-12, 'F', '31.3pF'],
  ['1k', 25e6, 'Ω', '25Meg'],
  ['2cm', 0.0512, 'm', '5.12cm'],
])('in place of %s, %d %s is %s', (old, value, unit, text) =>
  expect(literalLike(old, value, unit)).toBe(text),
);
