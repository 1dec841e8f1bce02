import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatField, readField, type FieldUnit } from '../../../server/units/readField';

test.each<[string, FieldUnit, number | undefined, string]>([
  ['13.3', 'Hz', 13.56e6, '13.3 MHz'],
  ['0.3', 'Hz', 13.56e6, '300 kHz'],
  ['40', 'Hz', 13.56e6, '40 MHz'],
  ['1.1', 'Hz', 900e3, '1.1 MHz'],
  ['0.1', 's', 5e-9, '100 ps'],
  ['4.4', 'H', 1e-6, '4.4 µH'],
  ['13300', 'Hz', 13.56e6, '13.3 MHz'],
  ['13300000', 'Hz', 13.56e6, '13.3 MHz'],
  ['120', 'Hz', 125e3, '120 kHz'],
  ['13.3M', 'Hz', undefined, '13.3 MHz'],
  ['13,3 mhz', 'Hz', undefined, '13.3 MHz'],
  ['13.3 kHz', 'Hz', 13.56e6, '13.3 kHz'],
  ['4.4u', 'H', undefined, '4.4 µH'],
  ['580', 'H', 1e-6, '580 nH'],
  ['5', 's', 5e-9, '5 ns'],
  ['4.9 ns', 's', undefined, '4.9 ns'],
  ['0', 's', 5e-9, '0 s'],
  ['2', 'Ω', 2e3, '2 Ω'],
  ['2M', 'Ω', undefined, '2 MΩ'],
  ['2m', 'Ω', undefined, '2 mΩ'],
  ['-3', 'dB', undefined, '−3 dB'],
  ['1', '%', undefined, '1 %'],
])('"%s" in a field of %s near %s reads as %s', (text, unit, near, shown) => {
  const entry = readField(text, unit, near);
  expect('value' in entry ? formatField(entry.value, unit) : entry.message).toBe(shown);
});

test.each(['13,560', '13.56 pF', 'high', '1e999', '.', '1.2.3'])('"%s" is no frequency', (text) => {
  expect(readField(text, 'Hz', 13.56e6)).toHaveProperty('message');
});

test('a value reads back as it is shown, whatever it is near', () => {
  const units = fc.constantFrom<FieldUnit>('Hz', 'H', 'F', 'Ω', 'V', 's', 'dB', 'dBm', '°', '%', '');
  const digits = fc.integer({ min: -999_999, max: 999_999 });
  fc.assert(
    fc.property(units, digits, fc.integer({ min: -12, max: 3 }), (unit, whole, power) => {
      // No frequency is below 1 Hz, and "1 F", "1 MH" and "1 MV" are refused as in a netlist.
      const exponent =
        unit === 'Hz' ? Math.abs(power) % 4 : unit === 'Ω' ? power : Math.min(power, unit === 'F' ? -6 : 0);
      const value = Number(`${whole}e${exponent}`);
      const entry = readField(formatField(value, unit), unit, 1e6);
      expect('value' in entry ? Number(entry.value.toPrecision(12)) : entry).toBe(value);
    }),
    { seed: 1356, numRuns: 500 },
  );
});
