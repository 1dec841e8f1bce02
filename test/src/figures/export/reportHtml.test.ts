import { expect, test } from 'vitest';
import { exportables } from '../../../../src/figures/export/exportFiles';
import { reportHtml } from '../../../../src/figures/export/reportHtml';
import type { ReportDocument } from '../../../../src/figures/reportDocument';
import { cardFigures } from '../cardReport';

function documentOf(text: string): ReportDocument {
  const table = {
    kind: 'table' as const,
    title: text,
    columns: [{ label: text }, { label: 'Q', isNumeric: true }],
  };
  return {
    title: text,
    subtitle: text,
    blocks: [
      ...(['heading', 'text', 'warning', 'listing'] as const).map((kind) => ({ kind, text })),
      { ...table, id: 'results', rows: [[text, { text: '21.98', value: 21.9775, isAlarming: true }]] },
      { ...table, id: '../traces', rows: [['only in CSV', '']], isData: true },
      { kind: 'figure', spec: { ...cardFigures()[0], title: text } },
    ],
  };
}

test('the page stands alone', () => {
  const html = reportHtml(documentOf('Card'));
  expect(html).toMatch(
    /^<!doctype html>\n.*<meta charset="utf-8".*Content-Security-Policy" content="default-src 'none'/,
  );
  expect(html).not.toMatch(/<script|<link|\b(src|href)=|url\(|@import|https?:|var\(/);
  expect(html).toContain('data-trace="zprime.re"');
});

test('tables show numbers as people read them, and leave bulk data out', () => {
  const html = reportHtml(documentOf('Card'));
  expect(html).toContain('<td class="numeric number alarming">21.98</td>');
  expect(html).not.toMatch(/21\.9775|only in CSV/);
});

test("users' text adds no element anywhere", () => {
  const tags = (text: string) => reportHtml(documentOf(text)).match(/<\/?\w+/g);
  const text = '"></title></style><img src=x onerror=alert(1)>';
  expect(tags(text)).toEqual(tags('Card'));
  expect(reportHtml(documentOf(text))).toContain('<h1>&quot;>&lt;/title>&lt;/style>&lt;img src=x');
});

test('a document offers its page, and each table and figure under a name that stays in its folder', () => {
  const offered = exportables(documentOf('Card'), async () => new Uint8Array());
  expect(offered.flatMap(({ id, files }) => files.map(({ format }) => `${id}.${format}`))).toEqual([
    'report.html',
    'results.csv',
    '-traces.csv',
    'zprime.svg',
    'zprime.png',
  ]);
});
