import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { tableCsv } from '../../../../src/figures/export/tableCsv';
import type { Cell, TableBlock } from '../../../../src/figures/reportDocument';

function csv(rows: Cell[][], columns: TableBlock['columns'] = [{ label: 'A' }, { label: 'B' }]) {
  return tableCsv({ kind: 'table', id: 'table', title: 'Table', columns, rows });
}

function firstRow(text: string) {
  return Papa.parse<string[]>(text, { delimiter: ',', newline: '\r\n' }).data[1];
}

test('numbers keep every digit, units go to the header, and a missing number is empty', () => {
  const columns = [{ label: 'Card' }, { label: 'f0', unit: 'Hz' }, { label: 'Re Z′', unit: 'Ω' }];
  const rows = [
    ['a, "b"', { text: '13.565 MHz', value: 13565202.351234566 }, { text: '−1.5 nΩ', value: -1.5e-9 }],
    ['c', { text: 'no peak', value: null }, { text: '', value: NaN }],
  ];
  expect(csv(rows, columns)).toBe(
    '\uFEFFCard,f0 (Hz),Re Z′ (Ω)\r\n"a, ""b""",13565202.351234566,-1.5e-9\r\nc,,\r\n',
  );
});

test('every finite number reads back as it was', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(Number(firstRow(csv([[{ text: '', value }, 'x']]))[0])).toBe(value + 0);
    }),
    { seed: 1 },
  );
});

test.each(['=1+1', '+x', '-x', '@x', '\tx', '\r=1', ' =1+1', '=1+1\nx', '＝1'])('%j stays text', (text) => {
  expect(firstRow(csv([[text, 'x']]))[0]).toMatch(/^'/);
  expect(csv([], [{ label: text }])).toMatch(/^\uFEFF"?'/);
});

test('ordinary text is left alone', () => {
  expect(firstRow(csv([['card-1 (a=b); k + 1', 'a@b']]))).toEqual(['card-1 (a=b); k + 1', 'a@b']);
});

test('no cell is a formula, also where the list separator is a semicolon', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\r\n\t a1') });
  fc.assert(
    fc.property(text, text, (a, b) => {
      expect(firstRow(csv([[a, b]]).replaceAll("'", ''))).toEqual([a, b]);
      for (const delimiter of [',', ';']) {
        const cells = Papa.parse<string[]>(csv([[a, b]]), { delimiter }).data.flat();
        expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
