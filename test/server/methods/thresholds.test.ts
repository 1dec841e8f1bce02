/** What counts as a resonance, an outlier or a ringing pole, on samples whose σ is given. */
import { weighSamples } from '../../../server/methods/fit/settlePoles';
import { describe, expect, test } from 'vitest';
import type { PoleSolution } from '../../../server/methods/fit/solvePoles';
import { readLowestPole } from '../../../server/methods/isolatedMethod';
import { findResonances, resonanceBeyond } from '../../../server/methods/measured/findResonances';
import { withoutOutliers } from '../../../server/methods/measured/outliers';
import { isClear, resonanceIn } from '../../../server/methods/measured/resonance';
import { add, complex, divide } from '../../../server/numeric/complex';
import { cardOnReader, linearGrid, sweepOf, type Impedance } from '../../support/sweeps';

/** Steps of 10 kHz. */
const GRID = linearGrid(10e6, 18e6, 801);
const samplesOf = (impedance: Impedance, sigma = 1, grid = GRID) => ({
  ...sweepOf(impedance, grid),
  sigma: grid.map(() => sigma),
});

describe('a resonance', () => {
  const circle =
    (height: number, { f0 = 14e6, bandwidth = 200e3, angle = 0 } = {}): Impedance =>
    (f) =>
      divide(
        complex(height * Math.cos(angle), height * Math.sin(angle)),
        complex(1, (2 * (f - f0)) / bandwidth),
      );
  /** In the 61 samples from 13.7 to 14.3 MHz. */
  const isTraced = (impedance: Impedance, sigma: number, guess = complex(14e6, 100e3)) =>
    resonanceIn(samplesOf(impedance, sigma), { first: 370, last: 430 }, guess) !== null;

  test('is found from 7σ, and is clear from 15σ', () => {
    const found = (height: number) => findResonances(samplesOf(circle(height))).map(isClear);
    expect([6.9, 7.1, 14.9, 15.1].map(found)).toEqual([[], [false], [false], [true]]);
  });

  test('must stand 7 times above a ripple too', () => {
    // Samples a bandwidth apart see a zigzag of ±a, which passes for noise of 16a/√(140 ln 2).
    const size = Math.sqrt(140 * Math.LN2) / 16;
    const ripple = (f: number) =>
      complex(Math.abs(f - 14e6) > 300e3 ? size * (-1) ** Math.floor(f / 200e3) : 0);
    const stands = (height: number) => isTraced((f) => add(circle(height)(f), ripple(f)), 0.01);
    expect([6.9, 7.1].map(stands)).toEqual([false, true]);
  });

  test.each([1, -1])('may be turned until the cosine is 0.2: %d', (side) => {
    const turned = (cosine: number) => isTraced(circle(1, { angle: side * Math.acos(cosine) }), 0.001);
    expect([0.19, 0.21].map(turned)).toEqual([false, true]);
  });

  test('must explain four times what it leaves', () => {
    // Within 1.5 bandwidths, a circle of height 1 has this variance about a line.
    const mean = Math.atan(3) / 3;
    const variance = mean - mean ** 2 - (1 - mean) ** 2 / 3;
    const explaining = (ratio: number) =>
      isTraced((f) => add(circle(1)(f), complex(Math.sqrt(variance / ratio) * (-1) ** (f / 10e3))), 0.001);
    expect([3, 5].map(explaining)).toEqual([false, true]);
  });

  test('must show beyond the two samples next to it', () => {
    // At d steps it adds a/d. Without d = ±½ the squares add up to 1.8·a², and must pass (7σ)².
    const narrow = { f0: 14.005e6, bandwidth: 1e3 };
    const shows = (a: number) => isTraced(circle(20 * a, narrow), 1, complex(narrow.f0, 500));
    expect([4.5, 6.5].map(shows)).toEqual([false, true]);
  });

  test("is the coil's own if 1/k² is within 0.3 of 1", () => {
    const isOwn = (inverse: number) =>
      findResonances(samplesOf(cardOnReader({ k: inverse ** -0.5 }), 0.001, linearGrid(1e6, 20e6, 191))).map(
        ({ isSelfResonance }) => isSelfResonance,
      );
    expect([1.27, 1.33].map(isOwn)).toEqual([[true], [false]]);
  });

  test.each([1, -1] as const)('is missed by a sweep that ends within a factor of 1.4: %d', (side) => {
    const beyond = (factor: number) => {
      const end = 14e6 / factor ** side;
      const grid = linearGrid(end, end - side * 8e6, 81).sort();
      return resonanceBeyond(samplesOf(circle(1), 1e-9, grid), side)?.f;
    };
    expect(beyond(1.39)! / 14e6).toBeCloseTo(1, 3);
    expect(beyond(1.41)).toBeUndefined();
  });
});

describe('an outlier', () => {
  /** Whether the fourth sample is mended, where Re starts with these values and goes on with 0. */
  function isMended(values: number[], sigma = 1) {
    const samples = samplesOf(() => complex(0), sigma, GRID.slice(0, 16));
    samples.re.set(values);
    return withoutOutliers(samples).re[3] !== values[3];
  }
  // A fourth difference weighs five samples by 1, −4, 6, −4, 1, or with one passed over by 3, −10, 10, −5, 2.
  const [MIDDLE, BESIDE_GAP, FAR_FROM_GAP] = [6 / Math.sqrt(70), 10 / Math.sqrt(238), 3 / Math.sqrt(238)];
  const around = (limit: number, isSo: (size: number) => boolean) => [isSo(0.99 * limit), isSo(1.01 * limit)];

  test('jumps by 7σ, or by 30σ if it has another beside it', () => {
    expect(around(7 / MIDDLE, (size) => isMended([0, 0, 0, -size]))).toEqual([false, true]);
    expect(around(30 / BESIDE_GAP, (size) => isMended([0, 0, 0, -size, -size]))).toEqual([false, true]);
  });

  test.each([
    ['4σ', 100, 4],
    ['0.5 % of a large jump', 10_000, 50],
    ['a third of a small one', 9, 3],
  ])('leaves its neighbours smooth to %s', (_, jump, left) => {
    const leaving = (size: number) => isMended([size, 0, 0, -jump / MIDDLE]);
    expect(around(left / FAR_FROM_GAP, leaving)).toEqual([true, false]);
  });
});

describe('the weights of a fit', () => {
  function weigh(sizes: number[], impedances = sizes.map(() => 1)) {
    const solution = {
      model: { weights: Float64Array.from(sizes, () => 1) },
      residuals: Float64Array.from([0.6, 0.8].flatMap((part) => sizes.map((size) => part * size))),
    };
    return weighSamples(solution as PoleSolution, Float64Array.from(impedances));
  }
  /** Among 50 residuals of 1. */
  const leftOut = (sizes: Record<number, number>) =>
    [...(weigh(Object.assign(Array(50).fill(1), sizes)) ?? [])].flatMap((weight, i) => (weight ? [] : [i]));

  test('leave out a residual of five times the median', () => {
    expect(leftOut({ 10: 4.9, 30: 5.1 })).toEqual([30]);
  });

  test('four side by side, but not five', () => {
    expect(leftOut({ 10: 9, 11: 9, 12: 9, 13: 9 })).toEqual([10, 11, 12, 13]);
    expect(leftOut({ 10: 9, 11: 9, 12: 9, 13: 9, 14: 9 })).toEqual([]);
  });

  test('a tenth of the samples at most, the largest first', () => {
    expect(leftOut({ 0: 9, 9: 9, 18: 8, 27: 9, 36: 9, 49: 9 })).toEqual([0, 9, 27, 36, 49]);
  });

  test('follow noise that grows with |Z|, if that raises twice the log-likelihood by 15', () => {
    // n residuals of 1 and 2 in turn raise it by 2n·ln 1.25.
    const inTurn = (count: number) => Array.from({ length: count }, (_, i) => 1 + (i % 2));
    expect(weigh(inTurn(32), inTurn(32))).toBeNull();
    expect([...weigh(inTurn(34), inTurn(34))!.slice(0, 2)]).toEqual([
      expect.closeTo(1.5),
      expect.closeTo(0.75),
    ]);
  });

  test('but not below 0.3 of the median |Z|', () => {
    const sizes = Array.from({ length: 99 }, (_, i) => [0.3, 1, 2][i % 3]);
    expect(weigh(sizes, sizes.with(0, 0.001))![0]).toBeCloseTo(1 / 0.3);
  });
});

describe('a pole', () => {
  const read = (re: number, im: number) => readLowestPole([complex(re, im), complex(re, -im)]);

  test('rings if its imaginary part is a millionth of it', () => {
    expect(read(-1, 1.01e-6).q).toBeCloseTo(0.5);
    expect(read(-1, 0.99e-6)).toEqual({ f0: null, q: null, reason: 'overdamped' });
    expect(readLowestPole([complex(-1)]).reason).toBe('no resonance');
  });

  test('has a Q of up to 1e9, and none if it grows', () => {
    expect(read(-0.5, 0.99e9).q).toBeCloseTo(0.99e9);
    for (const { q, reason } of [read(-0.5, 1.01e9), read(0.5, 20)])
      expect([q, reason]).toEqual([null, 'no loss, so Q is unbounded']);
  });

  test('the lowest is read, in any order', () => {
    const poles = [complex(-3, 4), complex(-5, 12)];
    for (const each of [poles, poles.toReversed()])
      expect(readLowestPole(each)).toEqual({ f0: expect.closeTo(5 / (2 * Math.PI), 9), q: 5 / 6 });
  });
});
