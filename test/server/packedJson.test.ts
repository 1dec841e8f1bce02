import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromPackedJson, toPackedJson } from '../../server/packedJson';

test('packed JSON gives back what plain JSON does, to the last bit', () => {
  const number = fc.double().map((value) => value + 0);
  const series = fc.array(fc.option(number), { maxLength: 1500, size: 'max' });
  fc.assert(
    fc.property(fc.record({ title: fc.string(), z: fc.record({ re: series }), rest: fc.array(fc.option(fc.string())) }), (report) => {
      expect(fromPackedJson(toPackedJson(report))).toEqual(JSON.parse(JSON.stringify(report)));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a long series takes under eleven characters a number', () => {
  expect(toPackedJson(Array.from({ length: 1000 }, (_, at) => Math.sin(at))).length).toBeLessThan(11_000);
});
