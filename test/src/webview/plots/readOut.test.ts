import { expect, test } from 'vitest';
import { tableText } from '../../../../src/figures/export/tableCsv';
import { hold, withHeld } from '../../../../src/figures/plot/heldTraces';
import { withMarker } from '../../../../src/webview/plots/Markers';
import { plotTable } from '../../../../src/webview/plots/pictureMenu';
import { findPeak, valuesAt } from '../../../../src/webview/plots/readOut';
import { cardAt, cardFigures } from '../../figures/cardReport';

const figures = cardFigures();
const [zprime, u2] = figures;
const WHOLE = [10e6, 18e6] as const;
const figure = (id: string) => figures.find((each) => each.id === id)!;

test('a marker reads each shown trace as the closed form has it', () => {
  const [re, im] = cardAt(14e6).zprime;
  const read = (hidden: string[]) => valuesAt(zprime, 14e6, WHOLE, hidden).map(({ y }) => y);
  expect(read([])).toEqual([re, im, Math.hypot(re, im)]);
  expect(read(['zprime.im', 'zprime.abs'])).toEqual([re]);
});

test('phase and S11 are those of Zin at 50 Ω', () => {
  const [r, x] = cardAt(14e6).zin;
  const first = (id: string) => valuesAt(figure(id), 14e6, WHOLE, [])[0].y;
  const degrees = (radians: number) => (180 * radians) / Math.PI;
  expect(first('phase')).toBeCloseTo(degrees(Math.atan2(x, r)), 9);
  expect(first('s11')).toBeCloseTo(20 * Math.log10(Math.hypot(r - 50, x) / Math.hypot(r + 50, x)), 9);
  expect(first('s11-phase')).toBeCloseTo(degrees(Math.atan2(x, r - 50) - Math.atan2(x, r + 50)), 9);
});

test('the peak search keeps to the view, and finds the dip of S11', () => {
  expect(findPeak(zprime, WHOLE, [])).toBe(13.57e6);
  expect(findPeak(zprime, [14e6, 15e6], [])).toBe(14e6);
  expect(findPeak(zprime, [1e6, 2e6], [])).toBeNull();
  expect(Math.abs(findPeak(figure('s11'), WHOLE, [])! - 13.564e6)).toBeLessThan(100e3);
});

test('a fifth marker takes the place of the fourth, and no two stand on one sample', () => {
  expect(withMarker([1, 2, 3, 4], 5)).toEqual([1, 2, 3, 5]);
  expect(withMarker([1], 1)).toEqual([1]);
});

test('a held trace shows only over the same quantity, and the oldest gives way', () => {
  let held = hold([], [[zprime, zprime.traces[0]]], 'a.csv');
  expect(withHeld(zprime, held).traces.at(-1)).toMatchObject({
    label: 'H1 Re Z′, a.csv',
    y: zprime.traces[0].y,
  });
  expect(withHeld(u2, held)).toBe(u2);
  for (let i = 0; i < 4; i++) held = hold(held, [[u2, u2.traces[0]]], 'b.csv');
  expect(held.map(({ number }) => number)).toEqual([2, 3, 4, 5]);
});

test('the copied data are the shown samples in full, and a name stays text', () => {
  const spec = withHeld(u2, [
    { ...hold([], [[u2, u2.traces[0]]], '')[0], label: '=1+1', x: [14.005e6], y: [2] },
  ]);
  const text = tableText(plotTable({ kind: 'figure', spec, view: { range: [14e6, 14.01e6] } }), '\t');
  const [header, ...rows] = text.trimEnd().split(/\r?\n/);
  const voltage = (f: number) => Math.hypot(...cardAt(f).u2);
  expect(header).toMatch(/^Frequency \(Hz\)\t\|U2\| \(V\)\t"?'=1\+1/);
  expect(rows).toEqual([`14000000\t${voltage(14e6)}\t`, '14005000\t\t2', `14010000\t${voltage(14.01e6)}`]);
});
