import { expect, test } from 'vitest';
import { compareLot } from '../../../server/measurement/lots/compareLot';
import type { MeasuredFile } from '../../../server/measurement/lots/lotReport';
import { measureLotFile } from '../../../server/measurement/lots/measureLotFile';
import { cardOnReader, fileOf, linearGrid, readerAlone } from '../../support/sweeps';
import { cardReport, expectNear } from './support';

const reading = (f0: number, q: number | null): MeasuredFile => ({
  file: 'card',
  results: {
    card: { f0, q, reason: 'no upper edge', trust: 'good' },
    fit: { f0, q, reason: 'no upper edge' },
    magnitude: { f0: 1e6, q: 1 },
  },
  findings: [],
  warnings: [],
  doubts: [],
  notices: [],
});
const broken = measureLotFile('broken', { error: 'The file is empty.' });
const lot = [broken, reading(14e6, 20), reading(15e6, null), reading(16e6, 25)];

test('deviations are from the first reading, or from the chosen file', () => {
  const { files, baseline } = compareLot(lot);
  expect(baseline).toBe(1);
  expect(files.map(({ deviations }) => deviations.fit?.q)).toEqual([null, 0, null, 0.25]);
  expect(compareLot(lot, { baseline: 3 }).files[1].deviations.fit?.f0).toBe(-0.125);
});

test('statistics cover the files that have the number', () => {
  const { fit } = compareLot(lot).statistics;
  expect(fit?.f0).toEqual({ count: 3, mean: 15e6, median: 15e6, sigma: 1e6, min: 14e6, max: 16e6 });
  expect(fit?.q).toMatchObject({ count: 2, mean: 22.5 });
  expect(compareLot([lot[2]]).statistics.fit).toMatchObject({ f0: { sigma: null }, q: null });
});

test('limits include their ends, and what is missing does not pass', () => {
  const { files, pass } = compareLot([...lot, reading(15.00002e6, 19)], {
    limits: [
      { quantity: 'f0', low: 14e6, high: 15e6 },
      { quantity: 'q', low: 20, high: Infinity },
    ],
  });
  expect(pass).toBe(false);
  expect(files.map((file) => [file.pass, ...file.failures])).toEqual([
    [false],
    [true],
    [false, 'There is no Q to judge: no upper edge.'],
    [false, 'f0 is 16 MHz, above the limit of 15 MHz.'],
    [false, 'f0 is 15.00002 MHz, above the limit of 15 MHz.', 'Q is 19, below the limit of 20.'],
  ]);
});

test('limits judge the card alone, or on request the loaded pole', () => {
  const file = reading(14e6, 20);
  file.results.fit = { f0: 13e6, q: 20 };
  const limits = [{ quantity: 'f0', low: 13.5e6, high: 15e6 }] as const;
  expect(compareLot([file], { limits })).toMatchObject({ judged: 'card', pass: true });
  expect(compareLot([file], { limits, judge: 'fit' })).toMatchObject({ judged: 'fit', pass: false });
});

test('a doubtful answer fails only a strict lot', () => {
  const otherCoil = { file: fileOf(readerAlone({ l1: 620e-9 })) };
  const [good, doubtful] = [undefined, otherCoil].map((reference) =>
    measureLotFile('card', fileOf(cardOnReader()), { reference }),
  );
  const limits = [{ quantity: 'f0', low: 13e6, high: 14e6 }] as const;
  expect(compareLot([good, doubtful], { limits }).pass).toBe(true);
  expect(compareLot([good, doubtful], { limits, strict: true }).files).toMatchObject([
    { pass: true },
    { pass: false, failures: ['The answer is doubtful.'] },
  ]);
});

test('without limits only an unreadable file is judged', () => {
  expect(compareLot(lot).files.map(({ pass }) => pass)).toEqual([false, null, null, null]);
  expect(compareLot(lot.slice(1)).pass).toBeNull();
  expect(compareLot([])).toMatchObject({ files: [], baseline: null, pass: null });
});

test('an overlay keeps the height and the shape of a narrow peak', () => {
  const grid = linearGrid(1e6, 50e6, 16001);
  const parts = { r2: 0.5, rl: 1e6 };
  const reference = { file: fileOf(readerAlone(), grid) };
  const { overlay, results } = measureLotFile('card', fileOf(cardOnReader(parts), grid), {
    reference,
    overlay: true,
  });
  const full = cardReport(parts, grid).traces.zprime.re as number[];
  const height = Math.max(...full);
  const aboveHalf = (values: number[]) => values.filter((value) => value > height / 2);
  expect(overlay!.f.length).toBeLessThan(400);
  expect(aboveHalf(overlay!.re)).toEqual(aboveHalf(full));
  expectNear(Math.max(...overlay!.magnitude), results.magnitude!.band!.height, 0.02);
});
