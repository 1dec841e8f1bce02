import { randomLcg, randomNormal } from 'd3-random';
import { expect, test } from 'vitest';
import { compareLot } from '../../../server/measurement/lots/compareLot';
import { mean, standardDeviation } from '../../../server/numeric/statistics';

function lotOf(values: number[], limit?: [number, number], baseline?: 'median') {
  const files = values.map((q) => ({
    file: `${q}`,
    results: { card: { f0: 14e6, q } },
    findings: [],
    warnings: [],
    doubts: [],
    notices: [],
  }));
  return compareLot(files, { limits: limit && [{ quantity: 'q', low: limit[0], high: limit[1] }], baseline });
}

/** Their mean is 22, and their standard deviation 2. */
const THREE = [20, 22, 24];

test.each<[[number, number], number, number]>([
  [[16, 34], 1, 1],
  [[10, 25], 0.5, 1],
  [[0, 34], 2, 1],
  [[19, Number.MAX_VALUE], 0.5, 1],
  [[0, 100], 13, 1],
  [[23.5, 30], -0.25, 1 / 3],
])('within %j, Cpk is %d and the yield %d', (limit, cpk, share) => {
  const lot = lotOf(THREE, limit);
  expect([lot.cpk.q?.value, lot.cpk.f0, lot.yield]).toEqual([cpk, null, share]);
});

test('there is no yield without limits, and no Cpk without a spread', () => {
  expect([lotOf(THREE).yield, lotOf([22], [20, 30]).cpk.q, lotOf([22, 22], [20, 30]).cpk.q]).toEqual([
    null,
    null,
    null,
  ]);
});

test('the standard error of Cpk is its scatter over many lots', () => {
  const draw = randomNormal.source(randomLcg(0.15))(22, 1);
  const lots = Array.from({ length: 1000 }, () => lotOf(Array.from({ length: 50 }, draw), [18, 30]).cpk.q!);
  const ratio = mean(lots.map(({ sigma }) => sigma)) / standardDeviation(lots.map(({ value }) => value));
  expect(Math.abs(ratio - 1)).toBeLessThan(0.1);
});

test('an outlier in the first file does not move the deviations from the median', () => {
  const { files, baseline } = lotOf([50, 20, 25], undefined, 'median');
  expect([baseline, ...files.map(({ deviations }) => deviations.card?.q?.toFixed(3))]).toEqual([
    null,
    '1.000',
    '-0.200',
    '0.000',
  ]);
});
