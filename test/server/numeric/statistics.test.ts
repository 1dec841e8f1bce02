import fc from 'fast-check';
import { expect, test } from 'vitest';
import { median } from '../../../server/numeric/statistics';

test('the median is the middle of the sorted values, with ties and NaN', () => {
  const value = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.double({ min: 1e-9, max: 1e9 }));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 60, size: 'max' }), (values) => {
      const sorted = new Float64Array(values).sort();
      expect(median(values)).toBe((sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
