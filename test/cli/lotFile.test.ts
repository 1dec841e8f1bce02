import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/support/paths';
import { ecd, folder, write } from './run';

cpSync(inProject('examples', 'measurements'), join(folder, 'reel'), { recursive: true });
const LOT = {
  version: 1,
  files: ['card-1.csv', 'reader.csv', 'card-2.csv', 'card-3.csv'],
  reference: 'reader.csv',
  limits: { f0: ['13.4MHz', '13.8MHz'] },
  notes: 'Reel <7>',
};
const lot = write('reel/april.ecdlot', JSON.stringify(LOT));

test('a lot file gives what its files and options give, against the median', () => {
  const cards = [1, 2, 3].map((card) => join('reel', `card-${card}.csv`));
  const typed = ecd(
    'measure',
    ...cards,
    '--reference',
    'reel/reader.csv',
    '--limit',
    'f0=13.4MHz..13.8MHz',
    '--json',
  );
  const { status, json } = ecd('measure', lot, '--json');
  expect(json.files.map(({ results }) => results)).toEqual(typed.json.files.map(({ results }) => results));
  expect([status, json.yield, json.baseline, json.cpk]).toEqual([1, 2 / 3, null, typed.json.cpk]);
  expect(json.files[1]).toMatchObject({ file: 'reel/card-2.csv', deviations: { card: { f0: 0 } } });
});

test('--figures keeps the names that version 0.1 gave', () => {
  ecd('measure', lot, '--figures', 'figures');
  expect(readdirSync(join(folder, 'figures'))).toEqual(
    expect.arrayContaining(['by-fit.csv', 'by-isolated.csv', 'f0-bars.svg', 'results.csv', 'statistics.csv']),
  );
});

test('an option takes the place of what the file says', () => {
  expect(ecd('measure', lot, '--limit', 'f0=13MHz..15MHz').status).toBe(0);
});

test('the empty coil is no card, however the reference is named', () => {
  const cards = (...args: string[]) =>
    ecd('measure', ...args, '--json').json.files.map(({ card }) => Math.round(card.f0 / 1e5));
  const variant = (change: object) => write('reel/variant.ecdlot', JSON.stringify({ ...LOT, ...change }));
  cpSync(join(folder, 'reel', 'reader.csv'), join(folder, 'again.csv'));
  const withMemory = { files: LOT.files.toSpliced(1, 1), reference: 'card-with-memory.bode3' };
  expect(cards(lot, '--reference', 'again.csv')).toEqual([136, 137, 143]);
  expect(cards(variant({ referenceSweep: 'Impedance' }))).toEqual([136, 137, 143]);
  expect(cards(variant(withMemory), '--reference-sweep', 'Reader alone')).toEqual([136, 137, 143]);
});

test('the report has the notes, and the lot file is never replaced', () => {
  ecd('measure', lot, '--report', 'lot.html');
  expect(readFileSync(join(folder, 'lot.html'), 'utf8')).toContain('Reel &lt;7>');
  expect(ecd('measure', lot, '--csv', lot).status).not.toBe(0);
  expect(JSON.parse(readFileSync(join(folder, lot), 'utf8'))).toEqual(LOT);
});

test.each([
  ['with a byte order mark and CRLF', `\uFEFF${JSON.stringify(LOT, null, 1).replaceAll('\n', '\r\n')}`],
  ['as UTF-16', Buffer.from(`\uFEFF${JSON.stringify(LOT)}`, 'utf16le')],
  ['with backslashes', JSON.stringify({ ...LOT, reference: '..\\reel\\reader.csv' })],
])('saved %s, it reads the same', (_, content) => {
  expect(ecd('measure', write('reel/other.ecdlot', content)).stdout).toBe(ecd('measure', lot).stdout);
});

test.each([
  [['reel/lost.ecdlot'], 'reel/lost.ecdlot: There is no such file.'],
  [[write('blank.ecdlot', '')], 'blank.ecdlot: The lot has no files.'],
  [[write('typo.ecdlot', JSON.stringify({ ...LOT, limit: {} }))], 'typo.ecdlot: The lot has no key "limit"'],
  [[lot, 'reel/card-1.csv'], 'is measured by itself'],
])('%j is refused', (paths, words) => {
  expect(ecd('measure', ...paths)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});
