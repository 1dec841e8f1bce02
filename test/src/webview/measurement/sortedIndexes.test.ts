import { expect, test } from 'vitest';
import { sortedIndexes } from '../../../../src/webview/measurement/sortedIndexes';

test('rows without a number sort last both ways', () => {
  expect(sortedIndexes([2, null, 10, 1], false)).toEqual([3, 0, 2, 1]);
  expect(sortedIndexes([2, null, 10, 1], true)).toEqual([2, 0, 3, 1]);
  expect(sortedIndexes(['card-10', 'card-2'], false)).toEqual([1, 0]);
});
