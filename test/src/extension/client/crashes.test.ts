import { expect, test } from 'vitest';
import { Crashes } from '../../../../src/extension/client/crashes';

function restartsAt(seconds: number[]) {
  const crashes = new Crashes();
  return seconds.map((second) => crashes.allowRestart(1000 * second));
}

test('a server that dies once a minute for a day is always restarted', () => {
  expect(restartsAt(Array.from({ length: 1440 }, (_, minute) => 60 * minute))).not.toContain(false);
});

test('the fifth crash in three minutes ends the tries, until a start by hand', () => {
  expect(restartsAt([0, 1, 2, 3, 4, 10])).toEqual([true, true, true, true, false, true]);
});
