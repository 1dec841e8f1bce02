import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inProject } from '../../../scripts/support/paths';
import { readLot, writeLot } from '../../../server/jobs/lotFile';
import { DISK } from '../../../server/node/diskFiles';
import type { SavedLot } from '../../../server/protocol';

const at = (path: string) => pathToFileURL(inProject('lots', path)).href;
const uri = at('april/a.ecdlot');
const read = (text: string) => readLot({ uri, text }, DISK);
const written = (lot: SavedLot) => (writeLot({ uri, lot }, DISK) as { text: string }).text;

test('a lot of version 1 opens whole, and is saved again unchanged', () => {
  const text = readFileSync(inProject('test/server/jobs/version-1.ecdlot'), 'utf8').replaceAll('\r\n', '\n');
  const lot = read(text);
  expect(lot).toEqual({
    sources: [
      { uri: at('april/card 1.csv') },
      { uri: at('März/size.txt'), columns: 'f:MHz,mag', partnerUri: at('März/angle.txt') },
    ],
    reference: { uri: at('april/coil.bode3'), sweep: 'Memory 1' },
    limits: [
      { quantity: 'f0', low: 13.3e6, high: 13.9e6 },
      { quantity: 'q', low: 20, high: Number.MAX_VALUE },
    ],
    band: { from: 12e6, to: 16e6 },
    connection: 'shunt',
    cable: 5e-9,
    knownReader: { inductance: 580e-9, capacitance: 5e-12 },
    baseline: at('april/card 1.csv'),
    notes: 'Reel 7\n\n"Night" shift',
  });
  expect(written(lot as SavedLot)).toBe(text);
});

test('an empty file is a lot without files', () => {
  expect(read('\n')).toEqual({ sources: [], limits: [] });
});

test('any names, limits and notes come back as they were', () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'aÄ #%&[]é字'), minLength: 1 })
    .map((each) => `c${each}.csv`);
  const hertz = fc.integer({ min: 1, max: 2e9 });
  const notes = fc.string({ unit: fc.constantFrom(...'a"\\\n\t😀'), minLength: 1 });
  fc.assert(
    fc.property(
      fc.uniqueArray(name, { selector: (each) => each.toLowerCase() }),
      hertz,
      hertz,
      notes,
      (names, low, width, text) => {
        const lot: SavedLot = {
          sources: names.map((each) => ({ uri: at(each) })),
          limits: [{ quantity: 'f0', low, high: low + width }],
          notes: text,
        };
        expect(read(written(lot))).toEqual(lot);
      },
    ),
    { seed: 15 },
  );
});

test.each([
  [{ version: 2, more: 1 }, '"version" is 2, so a newer ECD Lab saved this lot: update to open it.'],
  [{ version: undefined }, '"version" must be 1.'],
  [{ limit: {} }, 'The lot has no key "limit"'],
  [{ limits: { Q: [20, 30] } }, '"limits" has no key "Q", only f0, q.'],
  [{ limits: { f0: [13.3, null] } }, '"limits.f0" needs its unit'],
  [{ limits: { f0: ['14MHz', '13MHz'] } }, '"limits.f0" must rise.'],
  [{ limits: { q: [20] } }, '"limits.q" must be a list of its lower and its upper end.'],
  [{ limits: { q: [0, 20] } }, '"limits.q" must be above zero. An open end is null.'],
  [{ files: 'a.csv' }, '"files" must be a list of paths.'],
  [{ files: ['a.csv', ''] }, '"files[2]" must be a text in quotes.'],
  [{ files: ['a.csv', 'b.csv', './a.csv'] }, '"files[3]" is in the list already, and would count twice.'],
  [{ connection: 'tee' }, '"connection" must be one of auto, '],
  [{ cable: 'long' }, '"cable" cannot be read.'],
  [{ reader: { L1: '5pF' } }, '"reader.L1" needs its unit'],
])('%j is refused', (change, words) => {
  expect(read(JSON.stringify({ version: 1, files: [], ...change }))).toEqual({
    error: expect.stringContaining(words),
  });
});

test('broken JSON is refused with its line', () => {
  expect(read('{\n"version": 1,\n"files": ["a\\card.csv"]\n}')).toEqual({
    error: expect.stringMatching(/^The JSON is broken on line 3\..*write paths with \//),
  });
});
