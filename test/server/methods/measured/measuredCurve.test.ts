import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measuredCurve } from '../../../../server/methods/measured/measuredCurve';
import { withNoise } from '../../../../server/methods/measured/noise';
import { abs, complex, subtract } from '../../../../server/numeric/complex';
import { cardOnReader, linearGrid, logGrid, noisy, seededRandom, sweepOf } from '../../../support/sweeps';

const noiseCurve = (seed: number) => {
  const sweep = sweepOf(
    noisy(() => complex(0), 1, seededRandom(seed)),
    logGrid(1e6, 2e6, 60),
  );
  return { sweep, curve: measuredCurve(withNoise(sweep)) };
};

test('a peak with one sample in its bandwidth keeps its shape', () => {
  const card = cardOnReader();
  const curve = measuredCurve(withNoise(sweepOf(card, linearGrid(10e6, 20e6, 21))));
  for (const f of linearGrid(12.5e6, 14.5e6, 41))
    expect(abs(subtract(curve.at(f), card(f)))).toBeLessThan(1e-3);
});

test('the curve passes through its samples without a kink, and its slope is that of its values', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 58 }), (seed, i) => {
      const { sweep, curve } = noiseCurve(seed);
      const f = sweep.f[i];
      expect(curve.at(f).re).toBeCloseTo(sweep.re[i], 9);
      expect(curve.at(f).im).toBeCloseTo(sweep.im[i], 9);
      expect(curve.at(f - 1e-4).dRe).toBeCloseTo(curve.at(f + 1e-4).dRe, 9);
      expect(curve.at(f + 3e3).dIm).toBeCloseTo((curve.at(f + 3001).im - curve.at(f + 2999).im) / 2, 9);
    }),
    { seed: 1 },
  );
});

test('noise makes no spikes between samples', () => {
  for (let seed = 0; seed < 50; seed++) {
    const { curve } = noiseCurve(seed);
    expect(Math.max(...logGrid(1e6, 2e6, 600).map((f) => abs(curve.at(f))))).toBeLessThan(6);
  }
});

test('steps go from sample to sample', () => {
  const curve = measuredCurve(withNoise(sweepOf(cardOnReader(), linearGrid(10, 20, 11))));
  expect([12, 12.5, 19].map((f) => curve.next(f, 1))).toEqual([13, 13, 20]);
  expect([12, 12.5, 20].map((f) => curve.next(f, -1))).toEqual([11, 12, 19]);
});
