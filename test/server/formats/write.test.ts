import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../../server/formats/decodeText';
import { writeBodeCsv } from '../../../scripts/examples/writeBodeCsv';
import { writeBodeProject } from '../../../scripts/examples/writeBodeProject';
import { writeTouchstone } from '../../../server/formats/touchstone/writeTouchstone';
import { expectPoints, pointsOf, read, seriesCircuit } from './support';

const live = seriesCircuit(21);
const memory = { ...seriesCircuit(11, 0.4), name: 'Reader; "alone", <2 mm> & more' };
const metadata = { sourceLevelDbm: -13, receiverBandwidth: 300, date: '2024-01-02T03:04:05' };
const measurement = { live, memories: [memory], metadata };

test.each([
  ['CSV with semicolons', writeBodeCsv(measurement)],
  ['CSV with commas', writeBodeCsv(measurement, ',')],
  ['CSV with tabs', writeBodeCsv(measurement, '\t')],
  ['a project', writeBodeProject(measurement)],
])('%s reads back exactly', (_, bytes) => {
  expect(read(bytes)).toEqual({ sweeps: [live, memory], metadata, warnings: [] });
});

test('Touchstone reads back', () => expectPoints(read(writeTouchstone(live)).sweeps[0], pointsOf(live)));

test('text files say that they are simulated', () => {
  for (const bytes of [writeBodeCsv(measurement), writeTouchstone(live)])
    expect(decodeText(bytes)).toContain('Simulated');
});

test('a name does not become a formula', () => {
  expect(decodeText(writeBodeCsv({ live, memories: [{ ...memory, name: '=1+1' }] }))).toContain(
    `"'=1+1: Frequency (Hz)"`,
  );
});

test('any numbers survive a CSV, with a decimal point or comma', () => {
  const value = fc
    .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: -18, max: 0 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 20 }),
      fc.constantFrom('.', ','),
      (values, mark) => {
        const points = values.map(([re, im], i) => [1000.5 + i, re, im]);
        const [f, re, im] = [0, 1, 2].map((column) => Float64Array.from(points, (point) => point[column]));
        const file = read(decodeText(writeBodeCsv({ live: { f, re, im } })).replaceAll('.', mark));
        expectPoints(file.sweeps[0], points, 0);
        expect(file.warnings).toEqual([]);
      },
    ),
    { seed: 1 },
  );
});
