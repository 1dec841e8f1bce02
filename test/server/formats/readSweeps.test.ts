import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_LINES } from '../../../server/formats/limits';
import { readSweeps } from '../../support/readSweeps';
import { writeBodeCsv } from '../../../scripts/examples/writeBodeCsv';
import { writeBodeProject } from '../../../scripts/examples/writeBodeProject';
import { writeTouchstone } from '../../../server/formats/touchstone/writeTouchstone';
import { mutationRuns } from '../../support/effort';
import { expectPoints, pointsOf, read, refusal, seriesCircuit, toBytes } from './support';
import { archive, workbook } from './workbook';

test.each([
  ['The file is empty.', ''],
  ['The file is empty.', '\ufeff \r\n'],
  ['a PDF document', '%PDF-1.7'],
  ['a picture', Buffer.from('\x89PNG\r\n', 'latin1')],
  ['an older Office file', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)],
  ['a web page', '<!DOCTYPE html>\n<p>1 2 3</p>'],
  ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1'],
  ['binary data', Uint8Array.from({ length: 256 }, (_, i) => i)],
  ['neither a Bode project nor an .xlsx workbook', archive({ 'card.csv': 'f,R,X' })],
  ['no table of numbers', 'Dear all,\nthe cards have arrived.'],
  ['no table of numbers', 'L1 a b 1u\n.ac lin 100 10 20'],
  ['larger than 64 MB', new Uint8Array(MAX_FILE_BYTES + 1)],
  ['more than 1,000,000 lines', `f${'\n'.repeat(MAX_LINES)}`],
  ['more than 50,000 characters', 'f'.repeat(50_001)],
  ['more than 1000 columns', '1,'.repeat(1001)],
])('refuses with "%s"', (cause, input) =>
  expect(refusal(input)).toEqual({ error: expect.stringContaining(cause) }),
);

describe('damaged files', { timeout: 60_000 }, () => {
  const live = seriesCircuit(12);
  const measurement = { live, memories: [{ ...live, name: 'Reader' }], metadata: { sourceLevelDbm: 0 } };
  const rows = pointsOf(live);
  const files = {
    'Bode CSV': writeBodeCsv(measurement),
    table: toBytes([
      'f\tR\tX',
      ...rows.map((row) => row.map((value) => value.toFixed(4).replace('.', ',')).join('\t')),
    ]),
    'one-port': writeTouchstone(live),
    'two-port': toBytes([
      '[Version] 2.0',
      '# Hz Z RI',
      '[Number of Ports] 2',
      '[Reference] 50 75',
      ...rows.map((row) => `${row.join(' ')} 0 0\n0 0 1 1`),
    ]),
    project: writeBodeProject(measurement),
    workbook: workbook({ Sheet1: [['f', 'R', 'X'], ...rows] }),
  };
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom('\n', ',', ';', '"', ' ', '-', ':', '#', '!', '[', 'e999', 'NaN', '\n\n').map(toBytes),
  );
  const edits = fc.array(fc.tuple(fc.nat(9999), fc.nat(40), insertion, fc.boolean()), {
    minLength: 1,
    maxLength: 4,
  });

  test.each(Object.entries(files))('a %s gives a sound sweep or a named cause', (name, original) => {
    // The table has four decimals.
    expectPoints(read(original).sweeps[0], rows, 1e-4);
    let accepted = 0;
    fc.assert(
      fc.property(edits, (changes) => {
        let bytes = original;
        for (const [where, removed, inserted, keepsLength] of changes) {
          const at = Math.floor((where / 10000) * bytes.length);
          bytes = Buffer.concat([
            bytes.subarray(0, at),
            inserted,
            bytes.subarray(at + (keepsLength ? inserted.length : removed)),
          ]);
        }
        const result = readSweeps(bytes);
        expect(JSON.stringify(result)).not.toMatch(/undefined|The reader failed/);
        if ('error' in result) return;
        accepted++;
        expect(result.sweeps).not.toEqual([]);
        expect(Object.values(result.metadata)).not.toContain(NaN);
        for (const sweep of result.sweeps) {
          expect(pointsOf(sweep).flat().every(Number.isFinite)).toBe(true);
          expect(sweep.f.every((f, i) => f > (sweep.f[i - 1] ?? 0))).toBe(true);
          // Archives have checksums, so what is read of them is right.
          if (name === 'project' || name === 'workbook') expectPoints(sweep, rows, 0);
        }
      }),
      { seed: 2, numRuns: mutationRuns(300) },
    );
    expect(accepted).toBeGreaterThan(5);
  });

  test.each(['Bode CSV', 'table', 'one-port'] as const)(
    'a %s cut anywhere after its ninth row has no wrong sample',
    (name) => {
      const bytes = Buffer.from(files[name]);
      const [whole] = read(bytes).sweeps.map(pointsOf);
      for (let length = bytes.indexOf(String(Math.floor(live.f[9]))); length < bytes.length; length++)
        for (const sweep of read(bytes.subarray(0, length)).sweeps)
          expectPoints(sweep, whole.slice(0, sweep.f.length), 1e-8);
    },
  );
});
