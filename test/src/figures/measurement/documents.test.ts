import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { checkLevels, measureFile } from '../../../../server/jobs/measureFiles';
import type { MeasurementReport } from '../../../../server/protocol';
import { reportHtml } from '../../../../src/figures/export/reportHtml';
import { tableCsv } from '../../../../src/figures/export/tableCsv';
import { driveLevelView } from '../../../../src/figures/measurement/driveLevelView';
import { documentOf } from '../../../../src/figures/view';
import { levelFigures } from '../../../../src/figures/measurement/levelFigures';
import { lotDocument } from '../../../../src/figures/measurement/lotView';
import { lotFigures } from '../../../../src/figures/measurement/overlayFigures';
import { reflection, reflectionAt } from '../../../../src/figures/smith/geometry';
import { cardRange, sweepCharts } from '../../../../src/figures/measurement/sweepFigures';
import { groupedSentences } from '../../../../src/figures/measurement/wording';
import type { ReportDocument, TableBlock } from '../../../../src/figures/reportDocument';
import { hasRealData, realFile } from '../../../support/realData';
import { betweenProbes, twoPortFile } from '../../../support/touchstone';
import { reportOf } from '../../../server/measurement/support';
import { DISK } from '../../../../server/node/diskFiles';
import { figuresOf } from '../charts';
import { example, exampleCard, exampleLot, measurementDocument } from './examples';

function resultRows({ blocks }: ReportDocument) {
  const table = blocks.find((block): block is TableBlock => block.kind === 'table' && block.id === 'results');
  return Papa.parse<Record<string, number | string>>(tableCsv(table!), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
}

function drawn(document: ReportDocument) {
  const html = reportHtml(document);
  expect(html).not.toMatch(/NaN|Infinity|undefined/);
  return html;
}

test('a measurement exports its readings in full, and names no reference that it was not told of', async () => {
  const card = await exampleCard();
  const document = measurementDocument(card, { name: '<img>.csv' });
  expect(resultRows(document)).toContainEqual(
    expect.objectContaining({
      Method: 'Re Z′ peak',
      'f0 (Hz)': card.results.real!.f0,
      Q: card.results.real!.q,
    }),
  );
  expect(document.subtitle).toBe('');
  expect(drawn(document)).not.toContain('<img');
});

test('a lot has one row for each file, with deviations in per cent and the cause of each failure', async () => {
  const lot = await exampleLot(
    ['card-1.csv', 'card-3.csv', 'lost.csv'],
    [{ quantity: 'f0', low: 0, high: 13.9e6 }],
  );
  const document = lotDocument(lot, { reference: 'reader.csv' });
  const [first, detuned, lost] = resultRows(document);
  expect([first.Result, detuned.Result, lost.Result]).toEqual(['pass', 'fail', 'fail']);
  // f0 goes with 1/√C, and the cards have 31.3 pF and 28.2 pF.
  expect(detuned['Δf0 by Re Z′ peak (%)']).toBeCloseTo(100 * (Math.sqrt(31.3 / 28.2) - 1), 1);
  expect(lost).toMatchObject({ 'f0 by |Z′| peak (Hz)': null, Reason: 'There is no such file.' });
  expect(drawn(document)).toContain('1 of 3 pass: f0 at most 13.9 MHz. 1 file cannot be read.');
  expect(drawn(document)).toContain('Failed: card-3.csv, lost.csv.');
  expect(drawn(document).match(/alarming">fail/g)).toHaveLength(2);
});

test('the histograms of a large lot count every file once', async () => {
  const html = drawn(
    lotDocument(await exampleLot(Array.from({ length: 20 }, (_, i) => `card-${(i % 2) + 1}.csv`))),
  );
  const counts = [...html.matchAll(/data-count="([1-9]\d*)"/g)].map(([, count]) => Number(count));
  expect(counts).toEqual([10, 10, 10, 10]);
});

test.each([[['lost.csv']], [['reader.csv']], [['card-1.csv']], [['card-1.csv', 'card-1.csv']]])(
  'a lot of %j is drawn',
  async (names) => {
    expect(drawn(lotDocument(await exampleLot(names)))).toContain(names[0]);
  },
);

test('the level check lists the levels from the lowest', async () => {
  const report = await checkLevels(
    { sources: [example('drive-levels.bode3')], reference: { sweep: 'Reader alone' } },
    DISK,
  );
  const document = documentOf(driveLevelView(report));
  expect(resultRows(document).map((row) => `${row['Level (dBm)']} ${row.Curve}`)).toEqual([
    '-27 same',
    '-21 same',
    '-15 same',
    '-9 same',
    '-3 changed',
    '3 changed',
  ]);
  expect(drawn(document)).toContain('unchanged up to −9 dBm');
});

test('the Smith chart has a short at −1, a match at 0 and +j50 Ω at the top', () => {
  expect(reflection([0, 0], 50)).toEqual([-1, 0]);
  expect(reflection([50, 0], 50)).toEqual([0, 0]);
  expect(reflection([0, 50], 50)).toEqual([0, 1]);
  expect(reflection([50, 50], 50)).toEqual([0.2, 0.4]);
  const z = { re: [0, 50], im: [0, 0] };
  expect([0, 1, 2, 4].map((f) => reflectionAt([1, 3], z, f, 50))).toEqual([null, [-1, 0], [-0.5, 0], null]);
});

test('a measurement opens on three bandwidths to either side of the card', async () => {
  const [from, to] = cardRange(await exampleCard())!;
  expect((from + to) / 2 / 13.564e6).toBeCloseTo(1, 2);
  expect((to - from) / (13.564e6 / 22)).toBeCloseTo(6, 0);
});

test.skipIf(!hasRealData)("a real tag's peak is shown without the reader's taller one", async () => {
  const uri = (name: string) => `file://${realFile(`coupled/${name}`)}`;
  const report = await measureFile(
    { uri: uri('reader-with-tag.s1p'), reference: { uri: uri('reader.s1p') } },
    DISK,
  );
  expect(cardRange(report as MeasurementReport)!.map((end) => (end / 1e6).toFixed(1))).toEqual([
    '18.7',
    '19.3',
  ]);
});

test('a warning keeps the name of the file whose numbers it states', () => {
  const files = [
    { file: 'a', says: ['No reference.', 'Off by 1 %.'] },
    { file: 'b', says: ['No reference.', 'Off by 2.5 %.', 'Noisy.'] },
  ];
  expect(groupedSentences(files, ({ says }) => says)).toEqual([
    'No reference.',
    'a: Off by 1 %. Likewise b.',
    'b: Noisy.',
  ]);
});

test('overlaid curves hold only measured samples, and the cursor reaches them all', async () => {
  const lot = await exampleLot(['card-1.csv', 'card-3.csv']);
  const [{ traces, cursorStops }] = lotFigures(lot);
  expect(traces.map(({ x, y }) => [x, y])).toEqual(lot.files.map(({ overlay }) => [overlay!.f, overlay!.re]));
  expect(new Set(cursorStops)).toEqual(new Set(traces.flatMap(({ x }) => x)));
});

test('with no reference, the plots over the level list only the methods that have a curve', async () => {
  const report = await checkLevels({ sources: [example('drive-levels.bode3')] }, DISK);
  const traces = levelFigures(report).flatMap((figure) => figure.traces);
  expect(traces.map(({ key }) => key)).toContain('fit');
  expect(traces.filter(({ y }) => y.every((value) => value === null))).toEqual([]);
});

test('between two probes, the plots and the exported sweep are called Z21', () => {
  const report = reportOf(twoPortFile(betweenProbes(0.2)));
  const words = figuresOf(sweepCharts(report, {})).flatMap(({ title, subtitle, traces }) => [
    title,
    subtitle,
    ...traces.map(({ label }) => label),
  ]);
  expect(words).toEqual(expect.arrayContaining(['= Z21, with no reference', 'Z21', '|Z21|']));
  expect(words.join()).not.toContain('Zin');
  const sweeps = measurementDocument(report, { name: 'probes.s2p' }).blocks.filter(
    ({ kind }) => kind === 'sweep',
  );
  expect(sweeps[0]).toMatchObject({ title: 'Z21, measured' });
});
