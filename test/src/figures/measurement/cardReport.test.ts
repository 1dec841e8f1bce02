import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../../../../package.json';
import { reportHtml } from '../../../../src/figures/export/reportHtml';
import { cardReport } from '../../../../src/figures/measurement/cardReport';
import { lotAnswer } from '../../../../src/figures/measurement/lotView';
import { measurementView } from '../../../../src/figures/measurement/measurementView';
import { cardReport as sweptCard } from '../../../server/measurement/support';
import { linearGrid, naturalResonance } from '../../../support/sweeps';
import { example, exampleCard, exampleLot } from './examples';

const checksum = (name: string) =>
  createHash('sha256')
    .update(readFileSync(new URL(example(name).uri)))
    .digest('hex');

test('the report of a card has its answer, one plot, and all that makes it traceable', async () => {
  const card = await exampleCard();
  const signature = { date: new Date(2026, 2, 1, 14, 5), operator: '<b>Night shift', notes: 'Reel 7' };
  const html = reportHtml(cardReport(measurementView(card, { name: 'card-1.csv' }), card, signature));
  expect(html.match(/<figure/g)).toHaveLength(1);
  for (const part of [
    '<strong>13.56404 MHz</strong>',
    `card-1.csv\nSHA-256 ${checksum('card-1.csv')}`,
    `reader.csv\nSHA-256 ${checksum('reader.csv')}`,
    '401 points from 10 MHz to 18 MHz · source −18 dBm · receiver bandwidth 300 Hz',
    '2026-03-01 14:05 UTC',
    `ECD Lab ${version}`,
    '&lt;b>Night shift',
    'Reel 7',
  ])
    expect(html).toContain(part);
});

test('the plot marks the answer, and no other method', async () => {
  const card = await exampleCard();
  const [block] = measurementView(card, { name: '' }).charts[0].blocks;
  const { shades, points, widths } = block.kind === 'figure' ? block.spec : expect.unreachable();
  const [{ x, lower, upper }] = shades;
  expect([x, points, widths]).toEqual([card.results.card.f0, [], []]);
  expect(x / (upper - lower)).toBeCloseTo(card.results.card.q!, 9);
});

test('an answer that the fixture shifts by many bandwidths is in view, and so is the peak', () => {
  const parts = { c1: 100e-12, k: 0.4, rl: 1e6, r2: 1.5 };
  const report = sweptCard(parts, linearGrid(10e6, 20e6, 2001));
  const [{ blocks, focus }] = measurementView(report, { name: '' }).charts;
  const { guides } = blocks[0].kind === 'figure' ? blocks[0].spec : expect.unreachable();
  const { f0, q } = naturalResonance(parts);
  expect(guides).toMatchObject([{ label: 'peak on the coil' }]);
  expect(f0 - guides[0].x).toBeGreaterThan((5 * f0) / q);
  expect([focus![0] < guides[0].x, f0 < focus![1]]).toEqual([true, true]);
});

test('cards that hardly differ get a bound for their Cpk', async () => {
  const lot = await exampleLot(['card-1.csv'], [{ quantity: 'f0', low: 13e6, high: 14e6 }]);
  const shown = (value: number) =>
    lotAnswer({ ...lot, cpk: { f0: { value, sigma: 1 }, q: null } }).values[1].text;
  expect([4e6, -4e6, -0.25].map(shown)).toEqual(['> 99', '< −99', '−0.25']);
});

test('one failure among many does not read as a yield of 100 %', async () => {
  const lot = await exampleLot(['card-1.csv'], [{ quantity: 'f0', low: 13e6, high: 14e6 }]);
  const shown = (share: number) => lotAnswer({ ...lot, yield: share }).values[0].text;
  expect([1, 0.9999, 2 / 3, 0].map(shown)).toEqual(['100 %', '99.9 %', '66.7 %', '0 %']);
});
