/** @jsxImportSource preact */
import fc from 'fast-check';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { METHODS } from '../../../../server/methods/all';
import { Figure } from '../../../../src/figures/plot/Figure';
import type { FigureSpec } from '../../../../src/figures/plot/figureSpec';
import { textWidth } from '../../../../src/figures/plot/labels';
import { layOut, type Viewport } from '../../../../src/figures/plot/layout';
import { PAPER_PALETTE } from '../../../../src/figures/palette';
import { cardAt, cardFigures } from '../cardReport';

const figures = cardFigures();
const [zprime, u2] = figures;
const width = 560;

function figureOf(x, y, xScale: 'lin' | 'log' = 'lin', yScale: 'lin' | 'log' = 'lin'): FigureSpec {
  return {
    ...zprime,
    x: { unit: 'Hz', scale: xScale },
    y: { unit: 'Ω', scale: yScale },
    traces: [{ key: 'a', label: 'a', style: METHODS.real.style, x, y }],
    points: [],
    widths: [],
    guides: [],
  };
}

const draw = (spec: FigureSpec, viewport: Viewport = { width }) =>
  render(<Figure layout={layOut(spec, viewport)} palette={PAPER_PALETTE} title={spec.title} />);
const texts = (items: { label: string }[]) => items.map(({ label }) => label);

test('axes carry SI units', () => {
  const { xTicks, yTicks } = layOut(u2, { width: 400 });
  expect(texts(xTicks)).toEqual(['10 MHz', '12 MHz', '14 MHz', '16 MHz', '18 MHz']);
  expect(texts(yTicks)).toContain('200 mV');
});

test('a linear axis keeps one prefix', () => {
  const { yTicks } = layOut(figureOf([1, 2], [-600, 1600]), { width });
  expect(texts(yTicks)).toEqual(['−0.5 kΩ', '0 kΩ', '0.5 kΩ', '1 kΩ', '1.5 kΩ']);
});

test('a log axis is ticked by decades', () => {
  const { xTicks } = layOut(figureOf([100, 5e7], [1, 2], 'log'), { width });
  expect(texts(xTicks)).toEqual(['100 Hz', '1 kHz', '10 kHz', '100 kHz', '1 MHz', '10 MHz']);
});

test('each peak is marked with its bandwidth, and the carrier with its sidebands', () => {
  const { labels, widths, xScale, yScale } = layOut(zprime, { width });
  expect(labels.map(({ text }) => text)).toEqual([
    '13.56 MHz',
    '−847.5 kHz',
    '+847.5 kHz',
    'Re Z′ 13.565 MHz',
    '|Z′| 13.578 MHz',
    'Δf 617.2 kHz, Q 21.98',
    'Δf 622.2 kHz, Q 21.82',
  ]);
  const [lower, upper] = widths[0].edges.map((edge) => xScale.invert(edge));
  expect(13.565202e6 / (upper - lower)).toBeCloseTo(21.9775, 6);
  expect(yScale.invert(widths[0].y)).toBeCloseTo(cardAt(13.565202e6).zprime[0] / 2, 9);
});

test('Zin shows where the answer and its bandwidth lie', () => {
  const {
    shades: [{ from, to, peak }],
    xScale,
  } = layOut(figures[2], { width });
  expect(xScale.invert(peak!)).toBeCloseTo(13.563968e6, 3);
  expect(13.563968e6 / (xScale.invert(to) - xScale.invert(from))).toBeCloseTo(21.9838, 6);
});

test('an end of the y axis that was not typed follows the data', () => {
  const domain = (top: number, yRange: (number | null)[]) =>
    layOut(figureOf([1, 2], [5, top]), { width, yRange }).yScale.domain();
  for (const top of [10, 100]) {
    const [low, high] = domain(top, [0, null]);
    expect([low, high > top, high < 1.2 * top]).toEqual([0, true, true]);
  }
  expect(domain(10, [1, 7])).toEqual([1, 7]);
  expect(domain(10, [50, null])[0]).toBeLessThan(5);
});

test('a low strip still has a scale', () => {
  for (const size of [20, 24, 33, 45, 70]) {
    const { yTicks } = layOut(figureOf([1, 2], [-size, size]), { width, height: 90 });
    expect(yTicks.length, `±${size}`).toBeGreaterThan(1);
  }
});

test('a hidden trace takes its marks with it', () => {
  const { curves, points, widths } = layOut(zprime, { width, hidden: ['zprime.abs', 'zprime.im'] });
  expect(curves.map(({ trace }) => trace.label)).toEqual(['Re Z′']);
  expect([...points, ...widths].map(({ style }) => style.ink)).toEqual(['green', 'green']);
});

test('the y axis follows the zoom', () => {
  const [from, to] = layOut(u2, { width, range: [10e6, 11e6] }).yScale.domain();
  const [low, high] = [10e6, 11e6].map((f) => Math.hypot(...cardAt(f).u2));
  expect(from).toBeLessThan(low);
  expect(to).toBeGreaterThan(high);
  expect(to - from).toBeLessThan(1.2 * (high - low));
});

test('thinning keeps a peak and a dip of one sample each', () => {
  const x = Array.from({ length: 200_001 }, (_, i) => i + 1);
  const y = x.map((value) => ({ 77_777: 9, 77_778: -4 })[value] ?? Math.sin(value));
  const { curves, yScale } = layOut(figureOf(x, y), { width });
  const heights = curves[0].runs[0].map(([, pixel]) => yScale.invert(pixel));
  expect(heights.length).toBeLessThan(4 * width);
  expect(Math.max(...heights)).toBeCloseTo(9, 9);
  expect(Math.min(...heights)).toBeCloseTo(-4, 9);
});

test('null is a gap, and so is zero on a log axis', () => {
  const runs = (spec) => layOut(spec, { width }).curves[0].runs.map((run) => run.length);
  expect(runs(figureOf([1, 2, 3, 4, 5], [1, 2, null, 4, 5]))).toEqual([2, 2]);
  expect(runs(figureOf([0, 2, 3, 4, 5], [1, 2, 3, 0, 5], 'log', 'log'))).toEqual([2, 1]);
});

test('a zoom between two samples still shows the line', () => {
  const { curves, area } = layOut(figureOf([0, 10], [0, 10]), { width, range: [4, 5] });
  expect(curves[0].runs[0].map(([x]) => x)).toEqual([area.left, area.right]);
});

test('any data draws inside the plot, on ticked axes', () => {
  const value = fc.oneof(fc.constantFrom(0, 1, null), fc.double({ min: -1e15, max: 1e15, noNaN: true }));
  const scale = fc.constantFrom('lin' as const, 'log' as const);
  const frequencies = fc.uniqueArray(fc.nat(2e9), { maxLength: 6 });
  fc.assert(
    fc.property(frequencies, fc.array(value, { minLength: 6 }), scale, scale, (f, y, xScale, yScale) => {
      const x = f.toSorted((a, b) => a - b);
      const spec = figureOf(x, y.slice(0, x.length), xScale, yScale);
      expect(draw(spec)).not.toMatch(/NaN|Infinity|undefined/);
      const { area, curves, xTicks, yTicks } = layOut(spec, { width });
      expect(Math.min(xTicks.length, yTicks.length)).toBeGreaterThan(0);
      for (const [, pixel] of curves[0].runs.flat()) {
        expect(pixel).toBeGreaterThanOrEqual(area.top);
        expect(pixel).toBeLessThanOrEqual(area.bottom + 1e-6);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('labels never overlap or repeat, at any width and zoom', () => {
  const span = fc.constantFrom(20, 1e3, 1e5, 1e6, 4e6);
  const start = fc.integer({ min: 10e6, max: 14e6 });
  fc.assert(
    fc.property(fc.constantFrom(...figures), fc.nat(1000), start, span, (spec, pixels, from, size) => {
      const { labels, xTicks, yTicks } = layOut(spec, { width: pixels, range: [from, from + size] });
      labels.forEach(({ box: a }, i) => {
        for (const { box: b } of labels.slice(0, i)) {
          expect(a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top).toBe(true);
        }
      });
      xTicks.slice(1).forEach(({ at, label }, i) => {
        expect(at - textWidth(label) / 2).toBeGreaterThan(xTicks[i].at + textWidth(xTicks[i].label) / 2);
      });
      for (const ticks of [xTicks, yTicks]) expect(new Set(texts(ticks)).size).toBe(ticks.length);
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('a figure for paper stands alone, and its labels stay text', () => {
  const svg = draw({ ...u2, guides: [{ x: 14e6, label: '<b>' }] });
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).not.toMatch(/var\(|<b>/);
  expect(svg).toContain('&lt;b');
});
