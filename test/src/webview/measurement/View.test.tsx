/** @jsxImportSource preact */
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import type { MeasurementContent, MeasurementFinding } from '../../../../src/webview/measurement/messages';
import { plotView } from '../../../../src/webview/measurement/page';
import { View } from '../../../../src/webview/measurement/View';
import { exampleCard } from '../../figures/measurement/examples';

function view(finding: MeasurementFinding, details: Partial<MeasurementContent> = {}) {
  const content: MeasurementContent = {
    setup: { kind: 'file', uris: ['file:///card.csv'] },
    title: 'card.csv',
    referenceName: null,
    offers: [],
    answer: { finding, sweeps: [], referenceSweeps: [], questions: [] },
    isBusy: false,
    ...details,
  };
  const html = render(<View page={{ content, look: {}, post() {}, choose() {}, adjust() {} }} done={0} />);
  return html.replace(/(\s*<[^>]*>\s*)+/g, ' ');
}

test('the answer comes first, then the warnings, the notices and the settings', async () => {
  const results = { magnitude: { f0: null, q: null, reason: 'no peak' } };
  const report = {
    ...(await exampleCard()),
    results,
    fixture: null,
    warnings: ['Widen the sweep.'],
    notices: ['No reference.'],
  };
  expect(view({ kind: 'file', report })).toMatch(
    /No resonance in this sweep\. Method f0 Q .* no peak Warning: Widen the sweep\. No reference\. Impedance · 401 points from 10 MHz to 18 MHz · source −18 dBm/,
  );
});

test('numbers that are being replaced cannot be exported, and the work can be cancelled', async () => {
  const finding = { kind: 'file', report: await exampleCard() } as const;
  expect(view(finding)).toContain('Export report');
  expect(view(finding, { isBusy: true })).not.toContain('Export report');
  expect(view(finding, { isBusy: true })).toContain('Reading… Cancel');
  expect(view({ kind: 'cancelled' })).toContain('The reading was cancelled. Read again');
});

test('names and errors stay text', () => {
  expect(
    view({ kind: 'error', error: '<img src=x>' }, { title: '<img src=y>' }).match(/&lt;img/g),
  ).toHaveLength(2);
});

test("the user's zoom outlasts a refresh, but not a move to another resonance", () => {
  const page = {
    look: { plots: { zoom: [11, 12] as const, hidden: [], focus: [10, 14] as const } },
    adjust() {},
  };
  expect(plotView(page, [10.1, 14.1]).view.zoom).toEqual([11, 12]);
  expect(plotView(page, [30, 40]).view.zoom).toEqual([30, 40]);
  expect(plotView(page, null).view.zoom).toBeNull();
});
