import { parseXml, XmlElement } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { h } from 'preact';
import { expect, test } from 'vitest';
import { pictureSvg } from '../../../../src/figures/export/picture';
import type { FigureSpec } from '../../../../src/figures/plot/figureSpec';
import type { PictureView } from '../../../../src/figures/reportDocument';
import { cardFigures } from '../cardReport';

const [zprime] = cardFigures();

function draw(changes: Partial<FigureSpec> = {}, view?: PictureView) {
  return pictureSvg({ kind: 'figure', spec: { ...zprime, ...changes }, view });
}

/** Parsed by a strict XML parser, which throws on what is not well formed. */
function elements(svg: string) {
  const flatten = (element: XmlElement): XmlElement[] => [
    element,
    ...element.children.flatMap((child) => (child instanceof XmlElement ? flatten(child) : [])),
  ];
  return flatten(parseXml(svg).root!);
}

function texts(svg: string) {
  return elements(svg).flatMap(({ name, text }) => (name === 'text' ? text : []));
}

test('a figure holds its title, subtitle and legend, on white and with no colour of the theme', () => {
  const { text, width, height } = draw();
  const [root, , ground] = elements(text);
  expect(root.attributes).toMatchObject({
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
  });
  expect(ground.attributes).toEqual({ width: `${width}`, height: `${height}`, fill: '#ffffff' });
  expect(texts(text).slice(0, 4)).toEqual(['Z′= Zin − Zref', 'Re Z′', 'Im Z′', '|Z′|']);
  expect(text).not.toMatch(/var\(|NaN|undefined/);
});

test('the zoom and the hidden traces are those of the view', () => {
  const { text } = draw({}, { range: [13e6, 14e6], hidden: ['zprime.im'] });
  expect(elements(text).flatMap(({ attributes }) => attributes['data-trace'] ?? [])).toEqual([
    'zprime.abs',
    'zprime.re',
  ]);
  expect(texts(text)).toContain('13.2 MHz');
  expect(texts(text)).not.toContain('12 MHz');
  expect(texts(text)).not.toContain('Im Z′');
});

test('a trace with no point in view leaves the file well formed', () => {
  const paths = elements(draw({}, { range: [1e6, 2e6] }).text).filter(({ name }) => name === 'path');
  expect(paths.map(({ attributes }) => attributes.d)).toContain('');
});

test('a grouped legend replaces the names of the traces', () => {
  const shown = texts(draw({ legend: [{ ...zprime.traces[0], label: 'All of them' }] }).text);
  expect(shown).toContain('All of them');
  expect(shown).not.toContain('Im Z′');
});

test('long text wraps, and none of it is lost', () => {
  const title = `${'word '.repeat(40)}${'x'.repeat(300)}`;
  const { text, height } = draw({ title });
  const lines = texts(text).slice(0, texts(text).indexOf(zprime.subtitle));
  expect(lines.join('').replaceAll(' ', '')).toBe(title.replaceAll(' ', ''));
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(90);
  expect(height).toBeGreaterThan(draw().height + 50);
});

test('a drawing gets its title and the paper palette', () => {
  const { text } = pictureSvg({
    kind: 'drawing',
    id: 'dot',
    title: 'A dot',
    draw: (width, palette) => ({
      svg: h('svg', { width, height: 20 }, h('circle', { r: 5, fill: palette.blue })),
      height: 20,
    }),
  });
  expect(texts(text)).toEqual(['A dot']);
  expect(elements(text).at(-1)?.attributes.fill).toBe('#0063d3');
});

test('no text breaks the file or adds an element', () => {
  const pieces = ['<img onerror=x>', '</text>', ']]>', '&', '"', "'", '\0', '\x1b', '\ud800', '\uffff', '😀'];
  const kinds = (svg: string) => new Set(elements(svg).map(({ name }) => name)).add('tspan');
  const expected = kinds(draw().text);
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), (text) => {
      const traces = zprime.traces.map((trace) => ({ ...trace, key: trace.key + text, label: text }));
      expect(kinds(draw({ title: text, subtitle: text, traces }).text)).toEqual(expected);
    }),
    { seed: 1, numRuns: 40 },
  );
});
