import { expect, test } from 'vitest';
import { withNoise } from '../../../../server/methods/measured/noise';
import { withoutOutliers } from '../../../../server/methods/measured/outliers';
import type { Samples } from '../../../../server/numeric/samples';
import { complex, divide } from '../../../../server/numeric/complex';
import { median } from '../../../../server/numeric/statistics';
import {
  cardOnReader,
  linearGrid,
  logGrid,
  noisy,
  readerAlone,
  seededRandom,
  sweepOf,
} from '../../../support/sweeps';

test.each([0, 0.01])('σ is found under a peak, with the share %f of outliers', (outliers) => {
  const sweep = sweepOf(noisy(cardOnReader(), 0.05, seededRandom(1), outliers), logGrid(1e6, 50e6, 2001));
  expect(Math.abs(median(withNoise(sweep).sigma) / 0.05 - 1)).toBeLessThan(0.15);
});

test('σ follows noise that changes along the sweep', () => {
  const random = seededRandom(2);
  const { sigma } = withNoise(sweepOf((f) => noisy(readerAlone(), f < 15e6 ? 0.01 : 1, random)(f)));
  expect(sigma[200]).toBeLessThan(0.015);
  expect(sigma[600]).toBeGreaterThan(0.7);
});

test('an outlier is put back on the curve, in a copy', () => {
  const sweep = sweepOf(cardOnReader());
  const truth = sweep.re[290];
  sweep.re[290] += 3;
  const samples = withoutOutliers(withNoise(sweep));
  expect(outliersOf(sweep)).toEqual([sweep.f[290]]);
  expect(samples.re[290]).toBeCloseTo(truth, 3);
  expect(sweep.re[290]).toBe(truth + 3);
});

test('a resonance that is narrower than a step is no outlier', () => {
  for (let points = 21; points < 80; points++) {
    const sweep = sweepOf(cardOnReader({ r2: 1, rl: 1e5 }), linearGrid(10e6, 20e6, points));
    expect(outliersOf(sweep)).toEqual([]);
  }
});

test('a resonance between two samples is no pair of outliers', () => {
  const narrow = (f: number) => divide(complex(400), complex(1, (f - 13.525e6) / 5e3));
  for (let seed = 0; seed < 20; seed++) {
    const sweep = sweepOf(noisy(narrow, 1, seededRandom(seed)), linearGrid(10e6, 20e6, 201));
    expect(outliersOf(sweep)).toEqual([]);
  }
});

function outliersOf(sweep: Samples) {
  const { re, im } = withoutOutliers(withNoise(sweep));
  return Array.from(sweep.f).filter((_, i) => re[i] !== sweep.re[i] || im[i] !== sweep.im[i]);
}
