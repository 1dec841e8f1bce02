import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unpackReport, packReport } from '../../server/packedReport';

test('a packed report gives back what plain JSON does, to the last bit', () => {
  const number = fc.double().map((value) => value + 0);
  const series = fc.array(fc.option(number), { maxLength: 1500, size: 'max' });
  fc.assert(
    fc.property(
      fc.record({
        title: fc.string({ unit: 'binary' }),
        z: fc.record({ re: series }),
        rest: fc.array(fc.option(fc.string())),
      }),
      (report) => {
        expect(unpackReport(packReport(report))).toEqual(JSON.parse(JSON.stringify(report)));
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('a long series takes under eleven characters a number', () => {
  expect(packReport(Array.from({ length: 1000 }, (_, at) => Math.sin(at))).length).toBeLessThan(11_000);
});
