import { expect, test } from 'vitest';
import type { StepAxis, Threshold } from '../../../../server/protocol';
import { describeSides } from '../../../../src/figures/simulation/thresholdWords';

const AXES: StepAxis[] = [{ kind: 'value', name: 'K1', unit: '', scale: 'lin', values: [0, 1] }];
const threshold = (exceeds: Threshold['exceeds'], value: number) =>
  ({ method: 'real', quantity: 'q', parameter: 'K1', value, step: {}, exceeds, error: 0.01 }) as Threshold;

test.each([
  [[threshold('below', 0.0356), threshold('above', 0.0186)], 'between K1 = 0.0186 and 0.0356'],
  [[threshold('below', 0.1), threshold('above', 0.2)], 'below K1 = 0.1 and above K1 = 0.2'],
  [
    [threshold('above', 0.1), threshold('below', 0.2), threshold('above', 0.3)],
    'between K1 = 0.1 and 0.2 and above K1 = 0.3',
  ],
])('the thresholds of one error are one phrase', (thresholds, places) => {
  expect(describeSides(thresholds, AXES).join(' and ')).toBe(places);
});
