import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPEN_ENDS } from '../../../../src/figures/measurement/limits';
import { formatEnd } from '../../../../src/figures/measurement/wording';
import { parseRange } from '../../../../src/webview/measurement/parseRange';

test('an empty end is open, and two make no range', () => {
  expect(parseRange(['13.3 MHz', '13900kHz'], 'Hz')).toEqual({ range: [13.3e6, 13.9e6] });
  expect(parseRange(['20', ' '], '')).toEqual({ range: [20, OPEN_ENDS[1]] });
  expect(parseRange(['', ''], 'Hz')).toEqual({ range: null });
});

test.each(['13.56', '13.56M', '13.56 mHz', '13,560 MHz', '13.56 pF', '-1 MHz', 'high', '15 MHz'])(
  '%s is refused below 14 MHz',
  (text) => {
    expect(parseRange([text, '14 MHz'], 'Hz')).toHaveProperty('message');
  },
);

test('an end reads back as it is shown', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2e9 }), (f) => {
      expect(parseRange(['', formatEnd(f, 'Hz')], 'Hz')).toEqual({ range: [0, f] });
    }),
    { seed: 1356 },
  );
});
