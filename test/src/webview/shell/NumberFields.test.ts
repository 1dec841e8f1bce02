import { expect, test } from 'vitest';
import { readEntries } from '../../../../src/webview/shell/NumberFields';

const frequencies = (...texts: string[]) =>
  readEntries(texts, { unit: 'Hz', near: 13.56e6, isPositive: true });

test('an empty end is open', () => {
  expect(frequencies('13.3 MHz', '13900kHz')).toEqual({ values: [13.3e6, 13.9e6] });
  expect(readEntries(['20', ' '], { unit: '' })).toEqual({ values: [20, undefined] });
  expect(frequencies('', '')).toEqual({ values: [undefined, undefined] });
});

test('both ends of a wide range get the same prefix', () => {
  expect(frequencies('0.3', '40')).toEqual({ values: [0.3e6, 40e6] });
});

test.each(['13,560 MHz', '13.56 pF', '-1 MHz', '0', 'high', '15 MHz', '14'])(
  '%s is refused below 14 MHz',
  (text) => {
    expect(frequencies(text, '14 MHz')).toHaveProperty('message');
  },
);
