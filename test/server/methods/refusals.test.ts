/** Where a method gives a reason in place of a number. */
import { describe, expect, test } from 'vitest';
import { realPart, type Curve } from '../../../server/methods/curve';
import { readEnergy } from '../../../server/methods/energyMethod';
import { fitResonance, type ResonanceFit } from '../../../server/methods/fit/fitMethod';
import { cramerRaoBound } from '../../../server/methods/fit/solvePoles';
import { peakAndBandwidth } from '../../../server/methods/peakAndBandwidth';
import { readRealPart } from '../../../server/methods/realPartMethod';
import { add, complex, divide, scale } from '../../../server/numeric/complex';
import { expectNear } from '../../support/circuits';
import { linearGrid, sweepOf, type Impedance } from '../../support/sweeps';

/** Through `values` at 1, 2, 3 … Hz, in half waves of a cosine: so it is halfway between two values halfway between them. */
function curveThrough(values: number[], { floor = 0, isMeasured = true } = {}): Curve {
  return {
    from: 1,
    to: values.length,
    isMeasured,
    at(f) {
      const node = Math.min(Math.floor(f), values.length - 1);
      const [angle, half] = [Math.PI * (f - node), (values[node] - values[node - 1]) / 2];
      const [value, slope] = [
        values[node - 1] + half * (1 - Math.cos(angle)),
        half * Math.PI * Math.sin(angle),
      ];
      return { re: value, im: value, dRe: slope, dIm: slope, floor };
    },
    next: (f, direction) => f + 0.13 * direction,
  };
}

describe('a peak and its bandwidth', () => {
  const read = (values: number[], near: number, options = {}) =>
    peakAndBandwidth(realPart(curveThrough(values, options)), { near, within: 1.2, edgeLevel: 0.5 });
  const close = (value: number) => expect.closeTo(value, 6);
  const NO_PEAK = { f0: null, q: null, reason: 'no peak' };

  test('are read at half the height', () => {
    const band = { height: close(8), level: close(4), lower: close(2.5), upper: close(3.5) };
    expect(read([0, 0, 8, 0, 0], 3.1)).toEqual({ f0: close(3), q: close(3), band });
  });

  test('give a Q of up to 1e9', () => {
    // The same peak, 0.5 Hz wide, moved up to f0.
    const qAt = (f0: number) => {
      const curve = curveThrough([0, 0, 8, 0, 0]);
      const moved: Curve = {
        ...curve,
        from: f0 - 1,
        to: f0 + 1,
        at(f) {
          const point = curve.at(3 + 2 * (f - f0));
          return { ...point, dRe: 2 * point.dRe };
        },
        next: (f, direction) => f + 0.065 * direction,
      };
      return readRealPart(moved, f0 + 0.05);
    };
    expect(qAt(0.49e9).q! / 0.98e9).toBeCloseTo(1, 3);
    expect(qAt(0.51e9)).toMatchObject({ q: null, reason: 'no loss, so Q is unbounded' });
  });

  test('a peak more than an octave away is not read', () => {
    const curve = curveThrough([0, 0, 8, 0, 0, 0, 0]);
    for (const near of [1.51, 5.99]) expect(readRealPart(curve, near).f0).toBeCloseTo(3);
    for (const near of [1.49, 6.01]) expect(readRealPart(curve, near)).toEqual(NO_PEAK);
  });

  test('it must stand above the noise', () => {
    expect(read([-9, 1, -9], 2.1, { floor: 0.99 }).f0).toBeCloseTo(2);
    expect(read([-9, 1, -9], 2.1, { floor: 1.01 })).toEqual(NO_PEAK);
  });

  test.each([
    ['before the sweep ends', [0, 8, 7]],
    ['before the sweep starts', [7, 8, 0]],
    ['before a higher peak', [0, 8, 7, 9, 0]],
  ])('and fall by more than the noise %s', (_, values) => {
    expect(read(values, 2.1, { floor: 0.99 }).f0).toBeCloseTo(2);
    expect(read(values, 2.1, { floor: 1.01 })).toEqual(NO_PEAK);
  });

  test.each([
    [[0, 0, 8, 4.1, 4.1], 'no upper edge within the sweep'],
    [[4.1, 4.1, 8, 0, 0], 'no lower edge within the sweep'],
    [[4.1, 4.1, 8, 5, 9, 0], 'no lower or upper edge within the sweep'],
    [[0, 0, 8, 5, 8.1, 0], 'no upper edge'],
    [[0, 0, 8.1, 5, 8, 5, 8.1, 0], 'no lower or upper edge'],
  ])('%j has %s', (values, reason) => {
    const f0 = values.indexOf(8) + 1;
    expect(read(values, f0 + 0.1)).toMatchObject({ f0: close(f0), q: null, reason });
  });

  test('a simulated curve has no sweep to widen', () => {
    expect(read([0, 8, 5], 2.1, { isMeasured: false }).reason).toBe('no upper edge');
  });

  test('an edge may lie beyond a lower peak', () => {
    expect(read([0, 8, 5, 7, 1], 2.1).band?.upper).toBeCloseTo(4.5);
  });
});

describe('the zero of Im Z′, at 4.5 Hz', () => {
  const read = (fRe: number | null, values = [1, 1, 1, 1, -1, -1, -1, -1]) =>
    readEnergy(curveThrough(values), 0, { real: { f0: fRe, q: null } });
  /** Of a peak that gives this Q. */
  const peakFor = (q: number) => 4.5 / Math.sqrt(1 - 1 / q ** 2);
  const f0 = expect.closeTo(4.5, 12);

  test('gives Q = 1/√(1 − (f_Im/f_Re)²)', () => {
    expect(read(7.5)).toEqual({ f0, q: expect.closeTo(1.25, 9) });
  });

  test('gives none if the two agree to nine digits, or the zero lies above the peak', () => {
    expect(read(peakFor(3.1e4)).q! / 3.1e4).toBeCloseTo(1, 5);
    for (const fRe of [peakFor(3.2e4), 4.5 - 1e-9])
      expect(read(fRe)).toEqual({ f0, q: null, reason: 'the zero of Im Z′ cannot be told from the peak' });
    expect(read(2.26)).toEqual({ f0, q: null, reason: 'Q is imaginary: Im Z′ crosses zero above the peak' });
  });

  test("is not the card's more than an octave above the peak", () => {
    const none = { f0: null, q: null, reason: 'Im Z′ does not cross zero' };
    expect([read(2.24), read(2, [1, 2, 1])]).toEqual([none, none]);
    expect(read(null)).toEqual({ ...none, reason: 'Re Z′ has no peak' });
  });
});

describe('the pole fit', () => {
  /** The Z′ of a card, 1 Ω high. */
  const card =
    (f0 = 14e6, q = 20): Impedance =>
    (f) =>
      divide(complex(0, (f / f0) ** 3 / q), complex(1 - (f / f0) ** 2, f / f0 / q));
  /** 28 points in the bandwidth. */
  const GRID = linearGrid(9e6, 21e6, 481);
  const fit = (
    impedance: Impedance,
    { grid = GRID, f = 14e6, bandwidth = 700e3, others = [] as object[] } = {},
  ) =>
    fitResonance({
      samples: sweepOf(impedance, grid),
      size: grid.map(() => 1),
      resonance: { f, bandwidth },
      others,
    }) as ResonanceFit;
  /** Of the size of noise with this σ, but it pulls no value. */
  const withZigzag = (impedance: Impedance, sigma: number) => (f: number) =>
    add(impedance(f), scale(complex(1, 1), sigma * (-1) ** GRID.indexOf(f)));

  test('gives the height, k²·L1, the curve and the noise, with the errors of the Cramér–Rao bound', () => {
    const found = fit(withZigzag(card(), 0.01));
    const [inductance, share] = [1 / (20 * 2 * Math.PI * 14e6), 0.01 * Math.sqrt(8 / (Math.PI * 28))];
    expectNear(found.height, 1, 0.005);
    expectNear(found.coupledInductance, inductance, 0.005);
    expectNear(found.valueAt(14.3e6), card()(14.3e6), 0.005);
    expectNear(found.residual, 0.01, 0.005);
    expect([found.misfit, found.outliers]).toEqual([0, []]);
    expectNear(found.reading.qSigma / 20, share, 0.2);
    expectNear(found.reading.f0Sigma / 350e3, share, 0.2);
    expectNear(found.coupledInductanceSigma / inductance, share / Math.SQRT2, 0.2);
  });

  test('that bound is σ/height·√(8/πn) of Q and of half the bandwidth, with n points in the bandwidth', () => {
    // 100 bandwidths each way stand for an endless sweep.
    const samples = sweepOf(card(14e6, 2000), linearGrid(13.3e6, 14.7e6, 1001));
    const bound = cramerRaoBound(samples, { f: 14.001e6, bandwidth: 8e3 }, 0.01);
    const share = 0.01 * Math.sqrt(8 / (Math.PI * 5));
    expectNear(bound?.q, 2000 * share, 0.01);
    expectNear(bound?.f0, 3.5e3 * share, 0.01);
  });

  test('there is no bound from one sample, whose two numbers cannot fix four', () => {
    const samples = sweepOf(card(), Float64Array.of(14.1e6));
    expect(cramerRaoBound(samples, { f: 14e6, bandwidth: 700e3 }, 0.01)).toBeNull();
  });

  test.each([
    ['a curve that is zero', () => complex(0), GRID],
    ['three samples', card(), linearGrid(13e6, 15e6, 3)],
  ])('gives no pole for %s', (_, impedance, grid) => {
    expect(fit(impedance, { grid })).toEqual({ reason: 'no resonance fits the curve' });
  });

  test('states the residual in ohms, though it weighs the samples by their noise', () => {
    // The noise grows with |Z|, from 1 to 9 mΩ over the fitted 10 to 19.6 MHz. Its mean square is (9³ − 1)/(3·8).
    const sizeAt = (f: number) => Math.abs(1 + (8 * (f - 10e6)) / 9.6e6);
    const { residual } = fitResonance({
      samples: sweepOf((f) => withZigzag(card(), 0.001 * sizeAt(f))(f), GRID),
      size: GRID.map(sizeAt),
      resonance: { f: 14e6, bandwidth: 700e3 },
      others: [],
    }) as ResonanceFit;
    expectNear(residual, 0.001 * Math.sqrt(728 / 24), 0.01);
  });

  test('claims no more than a millionth of Q and of the bandwidth', () => {
    const { f0Sigma, qSigma } = fit(card()).reading;
    expectNear(qSigma, 20e-6, 0.01);
    expectNear(f0Sigma, 0.7, 0.01);
  });

  test('names an outlier, and keeps it out of the noise', () => {
    const spur = (f: number) => add(card()(f), complex(f === 14.1e6 ? 0.5 : 0));
    const { outliers, residual, misfit } = fit(withZigzag(spur, 0.01));
    expect([outliers, misfit]).toEqual([[14.1e6], 0]);
    expectNear(residual, 0.01, 0.005);
  });

  test('states as misfit a smooth error within 1.5 bandwidths, against the height', () => {
    // It turns too fast for the model to follow, and by 60° from sample to sample: their product is half the square.
    const misfitOf = (isOff: (distance: number) => boolean, sigma = 0.01) => {
      const impedance = (f: number) => {
        const [size, angle] = [isOff(Math.abs(f - 14e6)) ? 0.1 : 0, (2 * Math.PI * f) / 150e3];
        return add(scale(card()(f), 5), scale(complex(Math.cos(angle), Math.sin(angle)), size));
      };
      return fit(withZigzag(impedance, sigma)).misfit;
    };
    expectNear(
      misfitOf(() => true),
      0.1 / Math.SQRT2 / 5,
      0.05,
    );
    expect(misfitOf((distance) => distance > 1.05e6)).toBe(0);
    expect(misfitOf((distance) => distance > 0.4e6)).toBeGreaterThan(0.005);
    expect(misfitOf(() => true, 0.04)).toBe(0);
  });

  test.each([
    [20.7e6, 20.9e6],
    [8.9e6, 8.7e6],
  ])(
    'takes along a resonance within an eighth of its 10 to 19.6 MHz: at %d Hz, not at %d Hz',
    (near, far) => {
      const beside = (f: number) => {
        const both = (at: number) => add(card()(at), scale(card(f, 200)(at), 10));
        return [[{ f, bandwidth: f / 200 }], []].map((others) => fit(both, { others }).reading);
      };
      const [along, without] = beside(near);
      expectNear(along.q, 20, 1e-8);
      expect(along).not.toEqual(without);
      expect(beside(far)[0]).toEqual(beside(far)[1]);
    },
  );

  test('refuses a Q whose standard error reaches 25 %', () => {
    // With n points in the bandwidth, the Cramér–Rao bound is σ/height·√(8/πn), and a little more in a finite sweep.
    const noiseFor = (share: number) => share / Math.sqrt(8 / (Math.PI * 28));
    const { q, qSigma } = fit(withZigzag(card(), noiseFor(0.22))).reading;
    expect(qSigma / q).toBeGreaterThan(0.22);
    expect(fit(withZigzag(card(), noiseFor(0.25)))).toEqual({
      reason: 'the samples do not fix the resonance',
    });
  });

  test.each([
    [700e3, 700e3],
    [100e3, 700e3],
    [1400e3, 1400e3],
  ])('refuses a pole that is not the one sought: a guess %d Hz wide may be %d Hz off', (bandwidth, reach) => {
    expect(fit(card(), { f: 14e6 + 0.98 * reach, bandwidth }).reading.f0).toBeCloseTo(14e6, 0);
    expect(fit(card(), { f: 14e6 + 1.02 * reach, bandwidth })).toEqual({
      reason: 'no resonance fits the curve',
    });
  });

  test.each([1, -1])('refuses a pole beyond the end of the sweep: %d', (side) => {
    const endingAt = (f: number) => ({ grid: linearGrid(f, f - side * 3e6, 101).sort() });
    expect(fit(card(), endingAt(14e6 + side * 1e3)).reading.f0).toBeCloseTo(14e6, 0);
    expect(fit(card(), endingAt(14e6 - side * 1e3))).toEqual({ reason: 'the peak lies outside the sweep' });
  });

  test.each([
    ['eight bandwidths', 20, 1.4],
    ['a factor of 2.5 at most', 2, 2.5],
  ])('takes the samples within %s', (_, q, factor) => {
    const { f } = fit(card(14e6, q), { grid: linearGrid(1e6, 41e6, 401), bandwidth: 14e6 / q }).samples;
    expect(Math.abs(f[0] - 14e6 / factor)).toBeLessThan(101e3);
    expect(Math.abs(f.at(-1)! - 14e6 * factor)).toBeLessThan(101e3);
  });

  test('and twelve on either side at least', () => {
    expect(fit(card(14.01e6, 1000), { f: 14.01e6, bandwidth: 14e3 }).samples.f).toHaveLength(24);
  });

  describe('a second resonance under the peak', () => {
    const pair = (share: number) => (f: number) => add(card()(f), scale(card(14.4e6)(f), share));

    test('is parted from the first, if that leaves only noise', () => {
      for (const sigma of [0, 0.001]) {
        const { reading, overlapping } = fit(withZigzag(pair(0.8), sigma), { f: 14.2e6, bandwidth: 900e3 });
        expect([reading.f0 / 1e6, overlapping! / 1e6]).toEqual([
          expect.closeTo(14, 2),
          expect.closeTo(14.4, 2),
        ]);
      }
    });

    const narrow = (f0: number, share: number) => (f: number) =>
      add(card()(f), scale(card(f0, 60)(f), share));

    test('and if that halves the residual', () => {
      const [parted, whole] = [0.0068, 0.0078].map((sigma) => fit(withZigzag(narrow(14.4e6, 0.2), sigma)));
      expectNear(parted.overlapping, 14.4e6, 1e-4);
      expectNear(parted.reading.q, 20, 0.005);
      expect(whole.overlapping).toBeUndefined();
      // Parted, it would leave just the noise.
      expect(whole.residual / 0.0078).toBeGreaterThan(1.8);
      expect(whole.misfit).toBeGreaterThan(0.005);
    });

    test('is not sought under a misfit below 0.5 %', () => {
      const { reading, overlapping } = fit(narrow(13.6e6, 0.02));
      expect(overlapping).toBeUndefined();
      expectNear(reading.f0, 14e6, 0.001);
      expectNear(reading.q, 20, 0.02);
    });

    test.each([13.6e6, 14.1e6])('a dip at %d Hz is never read as the card', (f0) => {
      const { overlapping, misfit } = fit(narrow(f0, -0.5));
      expect(overlapping).toBeUndefined();
      expect(misfit).toBeGreaterThan(0.005);
    });

    test('is left as a misfit if it is a dip, or if a pattern remains', () => {
      const rippled = (f: number) => add(pair(0.8)(f), complex(0.002 * Math.sin(f / 1e5)));
      for (const { overlapping, misfit } of [
        fit(pair(-0.5)),
        fit(rippled, { f: 14.2e6, bandwidth: 900e3 }),
      ]) {
        expect(overlapping).toBeUndefined();
        expect(misfit).toBeGreaterThan(0.005);
      }
    });
  });
});
