import { expect, test } from 'vitest';
import { compareLot } from '../../../../server/measurement/lots/compareLot';
import { lotDocument } from '../../../../src/figures/measurement/lotView';
import { readingCells, remarkOn, statisticsRows } from '../../../../src/figures/measurement/lotTable';
import type { TableBlock } from '../../../../src/figures/reportDocument';

/** The pole fit reads each card 1 MHz lower. */
function lotOf(cards: [f0: number, q: number | null][], options = {}) {
  const files = cards.map(([f0, q], i) => ({
    file: `card-${i}`,
    results: { card: { f0, q, ...(q === null && { reason: 'no upper edge' }) }, fit: { f0: f0 - 1e6, q } },
    findings: [],
    warnings: [],
    doubts: [],
    notices: [],
  }));
  return compareLot(files, options);
}

const texts = (cells: (string | { text: string })[]) =>
  cells.map((each) => (typeof each === 'string' ? each : each.text));
const rowsOf = (lot: ReturnType<typeof lotOf>) =>
  statisticsRows(lot, 'card').map(({ label, cells }) => [label, ...texts(cells)]);

/** Off their means by 0, +5, −3, −2 times 0.1 MHz, and by −1, −3, +4, 0. */
const FOUR = lotOf([
  [14e6, 21],
  [14.5e6, 19],
  [13.7e6, 26],
  [13.8e6, 22],
]);
/** The standard deviations are √(38/3)·0.1 MHz and √(26/3). */
const OF_FOUR = [
  ['Mean', '14.000 MHz', '22.00'],
  ['Median', '13.900 MHz', '21.50'],
  ['Standard deviation', '356 kHz', '2.94'],
  ['Lowest', '13.700 MHz', '19.00'],
  ['Highest', '14.500 MHz', '26.00'],
];

test('each row shows its own statistic', () => {
  expect(rowsOf(FOUR)).toEqual(OF_FOUR);
  expect(statisticsRows(FOUR, 'card')[3].cells.map(({ value }) => value)).toEqual([13.7e6, 19]);
});

test('files are counted where one lacks a number', () => {
  expect(
    rowsOf(
      lotOf([
        [14e6, null],
        [15e6, 20],
        [16e6, null],
      ]),
    ),
  ).toEqual([
    ['Mean', '15.000 MHz', '20.00'],
    ['Median', '15.000 MHz', '20.00'],
    ['Standard deviation', '1.00 MHz', '–'],
    ['Lowest', '14.000 MHz', '20.00'],
    ['Highest', '16.000 MHz', '20.00'],
    ['Files with a reading', '3', '1'],
  ]);
  expect(rowsOf(lotOf([[14e6, null]])).at(-1)).toEqual(['Files with a reading', '1', '0']);
});

test('a method that no file has shows no number', () => {
  expect(
    statisticsRows(FOUR, 'real')
      .flatMap(({ cells }) => texts(cells))
      .join(''),
  ).toBe('––––––––––00');
  expect(texts(readingCells(FOUR.files[0], 'real'))).toEqual(['–', '', '–', '–', '', '–']);
  expect(remarkOn(FOUR.files[0], 'real')).toBe('');
});

test('the report lists them for the judged method first', () => {
  const { columns, rows } = lotDocument(FOUR).blocks.find(
    (block) => 'id' in block && block.id === 'statistics',
  ) as TableBlock;
  expect(columns.map(({ label }) => label)).toEqual(['Method', 'Statistic', 'f0', 'Q']);
  expect(rows.slice(0, 5).map(texts)).toEqual(OF_FOUR.map((row) => ['Card alone', ...row]));
  expect(texts(rows[8])).toEqual(['Pole fit', 'Lowest', '12.700 MHz', '19.00']);
});

test("a file's row has its deviation from the first, in per cent", () => {
  const { files } = lotOf([
    [14e6, 20],
    [14.14e6, 19],
  ]);
  expect(texts(readingCells(files[1], 'card'))).toEqual([
    '14.140 MHz',
    '',
    '+1.00 %',
    '19.00',
    '',
    '−5.00 %',
  ]);
});

test('its remark is an error, or else a failure, or else why a number is missing', () => {
  const [file] = lotOf([[14e6, null]]).files;
  expect(remarkOn(file, 'card')).toBe('no upper edge');
  expect(remarkOn({ ...file, failures: ['One.', 'Two.'] }, 'card')).toBe('One. Two.');
  expect(remarkOn({ ...file, failures: ['One.'], error: 'Empty.' }, 'card')).toBe('Empty.');
});
