/** @jsxImportSource preact */
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import type { MeasurementContent, MeasurementFinding } from '../../../../src/webview/measurement/messages';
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
  return html.replace(/<button[^>]* disabled[^>]*>\w+/g, '').replace(/(\s*<[^>]*>\s*)+/g, ' ');
}

test('a clean card shows one answer, its trust and no warning', async () => {
  const text = view({ kind: 'file', report: await exampleCard() });
  expect(text).toMatch(/Card alone Good f0 13\.56\d+ MHz ± 0\.\d+ kHz Q 2[12]\.\d+ ± 0\.\d+ On the coil: /);
  expect(text).not.toMatch(/Warning|Re Z′ peak/);
});

test('with no answer, the reason comes first, then the warnings and the notices', async () => {
  const finding = (severity: 'warning' | 'info', message: string) => ({
    code: 'file',
    severity,
    message,
    affects: [],
  });
  const report = {
    ...(await exampleCard()),
    results: { card: { f0: null, q: null, reason: 'no peak' } },
    fixture: null,
    findings: [finding('warning', 'Widen the sweep.'), finding('info', 'No reference.')],
  };
  expect(view({ kind: 'file', report })).toMatch(
    /No f0 or Q in this sweep No peak\. .* Warning: Widen the sweep\. No reference\. Search range/,
  );
});

test('numbers that are being replaced cannot be exported, and the work can be cancelled', async () => {
  const finding = { kind: 'file', report: await exampleCard() } as const;
  expect(view(finding)).toContain(' Export ');
  expect(view(finding, { isBusy: true })).not.toContain(' Export ');
  expect(view(finding, { isBusy: true })).toContain('Reading… Cancel');
  expect(view({ kind: 'cancelled' })).toContain('The reading was cancelled. Read again');
});

test('names and errors stay text', () => {
  expect(
    view({ kind: 'error', error: '<img src=x>' }, { title: '<img src=y>' }).match(/&lt;img/g),
  ).toHaveLength(2);
});
