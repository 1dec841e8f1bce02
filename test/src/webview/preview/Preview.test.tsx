/** @jsxImportSource preact */
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { Preview, type Shown } from '../../../../src/webview/preview/Preview';
import { cardReport } from '../../figures/cardReport';

const report = cardReport();
const source = { uri: 'file:///card' };
const viewProps = { view: { open: { methods: true } }, parts: {}, onView() {}, post() {} };
const wrongUnit = {
  code: 'wrong-unit',
  severity: 'error',
  span: { line: 8, start: 7, end: 12 },
  message: 'Use H',
};
const errors = [wrongUnit] as PreviewContent['errors'];

const simulationOf = (changes: Partial<typeof report>) => ({
  report: { ...report, ...changes },
  text: '',
});

function preview(details: Partial<Shown>) {
  const content = {
    kind: 'preview' as const,
    source,
    fileName: 'card.ecd',
    simulation: simulationOf({}),
    errors: [],
    failure: null,
    isOutdated: false,
  };
  return render(<Preview content={{ ...content, ...details }} {...viewProps} />);
}

const words = (html: string) => html.replace(/(\s*<[^>]*>\s*)+/g, ' ').trim();

test('the preview states the answer with U2 and its drive, and then each method with its error', () => {
  const text = words(preview({}));
  expect(text).toMatch(
    /f0 13.564 MHz Q 21.98 U2 299.\d mV at 13.56 MHz, driven with 1 mA Z′ and U2 Zin S11 Smith/,
  );
  expect(text).toContain(
    'True value 13.564 MHz 21.98 Card alone 13.564 MHz 21.98 Re Z′ peak 13.565 MHz +0.009 % 21.98 −0.029 %',
  );
  expect(text).toContain('Loading by the fixture 0 % 0 %');
});

test('a reason stands in the place of a missing number', () => {
  const results = {
    magnitude: { f0: 14.73463e6, q: null, reason: 'no upper edge' },
    energy: { f0: null, q: null, reason: 'no zero' },
  };
  const text = words(preview({ simulation: simulationOf({ results }) }));
  expect(text).toContain('|Z′| peak 14.735 MHz – no upper edge Im Z′ zero – – no zero');
});

test('a broken netlist dims the last good result and names the line', () => {
  expect(preview({})).toContain('<main aria-busy="false"');
  const html = preview({ errors });
  expect(html).toContain('<main aria-busy="true"');
  expect(words(html)).toContain('Showing the last good result. Line 9: Use H');
});

test('curves that wait for a slow simulation are dimmed, and offer no report', () => {
  expect(preview({})).toMatch(/aria-haspopup="menu" aria-expanded="false">Export/);
  const html = preview({ isOutdated: true });
  expect(html).toContain('<main aria-busy="true"');
  expect(html).toMatch(/ disabled [^>]*>Export/);
});

test('with no good result yet, the errors are the whole view', () => {
  expect(words(preview({ simulation: null, errors }))).toBe(
    'card.ecd The netlist has an error. Line 9: Use H',
  );
});

test('titles and file names stay text', () => {
  const html = preview({ simulation: simulationOf({ title: '<img src=x>' }), fileName: '<img src=y>' });
  expect(html).not.toContain('<img');
  expect(html.match(/&lt;img/g)).toHaveLength(2);
});
