import { expect, test } from 'vitest';
import {
  nearestSample,
  peakRange,
  pressKey,
  sampleAt,
  visibleRange,
  type Position,
  type Track,
} from '../../../../src/webview/plots/navigation';

const track: Track = {
  axis: { unit: 'Hz', scale: 'lin' },
  full: [100, 200],
  samples: [100, 125, 150, 175, 200],
};

function press(keys: string[], on = track): Position {
  return keys.reduce<Position>(
    (position, key) => pressKey(on, position, key.replace('Shift ', ''), key.startsWith('Shift'))!,
    { zoom: null, cursor: null },
  );
}

test('a zoom is cut to the data, and lapses where the data has moved away', () => {
  expect(visibleRange(track, [150, 300])).toEqual([150, 200]);
  expect(visibleRange(track, [300, 400])).toEqual([100, 200]);
});

test('a narrow peak in the sweep offers a zoom of five bandwidths', () => {
  const around = (x, lower, upper) => peakRange(track, { widths: [{ trace: 'a', y: 1, x, lower, upper }] });
  expect(around(150, 149, 151)).toEqual([145, 155]);
  expect(around(198, 197, null)).toEqual([193, 200]);
  expect(around(150, 130, 170)).toBeNull();
  expect(around(300, 299, 301)).toBeNull();
  expect(around(150, null, null)).toBeNull();
});

test('the cursor stands on a sample in view', () => {
  expect(nearestSample(track.samples, [130, 200], 131)).toBe(150);
  expect(nearestSample(track.samples, [130, 140], 131)).toBeNull();
});

test('the arrows start in the middle, move at least one sample and stop at the end', () => {
  expect(press(['ArrowLeft']).cursor).toBe(150);
  expect(press(['ArrowLeft', 'ArrowLeft']).cursor).toBe(125);
  expect(press(Array(6).fill('ArrowRight')).cursor).toBe(200);
});

test('plus zooms about the cursor, and minus and zero undo it', () => {
  expect(press(['+']).zoom).toEqual([125, 175]);
  expect(press(['ArrowLeft', 'ArrowLeft', '+']).zoom).toEqual([112.5, 162.5]);
  expect(press(['+', '-']).zoom).toBeNull();
  expect(press(['+', '+', '0']).zoom).toBeNull();
});

test('panning keeps its width and stops at the edge', () => {
  expect(press(['+', 'Shift ArrowRight']).zoom).toEqual([135, 185]);
  const [from, to] = press(['+', ...Array(5).fill('Shift ArrowLeft')]).zoom!;
  expect(from).toBe(100);
  expect(to).toBeCloseTo(150, 9);
});

test('a log axis zooms by decades', () => {
  const [from, to] = press(['+'], { axis: { unit: 'Hz', scale: 'log' }, full: [1, 1e4], samples: [] }).zoom!;
  expect(from).toBeCloseTo(10, 9);
  expect(to).toBeCloseTo(1000, 9);
});

test('zooming ends before the axis runs out of digits', () => {
  const [from, to] = press(Array(80).fill('+')).zoom!;
  expect(to - from).toBeGreaterThan(1e-4);
});

test('other keys are left to the editor', () => {
  expect(pressKey(track, { zoom: null, cursor: null }, 'Tab', false)).toBeNull();
});

test('a trace on another grid is read at its own sample beside the cursor, and never between two', () => {
  const trace = { x: [100, 110, 120], y: [1, 2, null] } as Parameters<typeof sampleAt>[0];
  expect([110, 111.5, 105, 119].map((cursor) => sampleAt(trace, cursor, (x) => x))).toEqual([
    { x: 110, y: 2 },
    { x: 110, y: 2 },
    null,
    null,
  ]);
});
