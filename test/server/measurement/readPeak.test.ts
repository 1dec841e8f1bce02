/** Which readings of a clean Z′ are withheld, by what is said to lie under its peak. */
import { describe, expect, test } from 'vitest';
import { readPeak } from '../../../server/measurement/readings/readPeak';
import { curvesOf } from '../../../server/measurement/sweeps/prepareSweeps';
import { add, complex, divide } from '../../../server/numeric/complex';
import { changed } from '../../support/changed';
import { linearGrid, sweepOf, type Impedance } from '../../support/sweeps';

/** Steps of 50 kHz. */
const GRID = linearGrid(4e6, 20e6, 321);
/** A series circuit turned over, whose real part has exactly this peak and width. */
const circle =
  (f0: number, q: number, height: number): Impedance =>
  (f) =>
    divide(complex(height), complex(1, q * (f / f0 - f0 / f)));
const curvesFor = (zprime: Impedance) =>
  curvesOf(
    sweepOf(zprime, GRID),
    sweepOf(() => complex(0), GRID),
  )!;

const CURVES = curvesFor(circle(15e6, 20, 10));
const ALONE = { ...CURVES, zref: null };
/** height/Q, the reactance that the card couples in, is 0.5 Ω. */
const PEAK = { f: 15e6, bandwidth: 750e3, height: 10, sigma: 0, isSelfResonance: false };

/** A card's own Z′ lies on −5/4 of height/Q. */
const read = (curves: typeof CURVES, { resistance = 0, reactance = 0, ...peak }) =>
  readPeak(curves, { ...PEAK, background: complex(resistance, reactance - 0.625), ...peak });
const havingF0 = ({ results }: ReturnType<typeof read>) =>
  (['real', 'magnitude', 'energy'] as const).filter((key) => results[key].f0 !== null).join(' ');

describe('a reactance', () => {
  test('after a reference, counts from 4 % of the height, the coupled reactance and 2σ together', () => {
    const [within, beyond] = [1.09, -1.11].map((reactance) => read(CURVES, { reactance, sigma: 0.1 }));
    expect([within.reactance, havingF0(within)]).toEqual([0, 'real magnitude energy']);
    expect([beyond.reactance, havingF0(beyond)]).toEqual([expect.closeTo(1.11), 'real']);
    expect(beyond.results.magnitude.reason).toBe('a reactance is left under the peak');
    expect(havingF0(read(CURVES, { reactance: 2, isSelfResonance: true }))).toBe('real');
  });

  test.each([
    [0.049, 'real magnitude energy'],
    [0.051, 'real magnitude'],
    [0.399, 'real magnitude'],
    [0.401, 'real'],
  ])(
    'without one, spoils Im Z′ from a tenth of the coupled one, and |Z′| from 0.04 of the height: %d Ω',
    (reactance, left) => {
      expect(havingF0(read(ALONE, { reactance }))).toBe(left);
    },
  );

  test("leaves the modulus of a coil's own resonance", () => {
    const readings = read(ALONE, { reactance: 2, isSelfResonance: true });
    expect(havingF0(readings)).toBe('real magnitude');
    expect(readings.results.energy.reason).toBe("needs a reference, to take out the reader's reactance");
  });
});

describe('a resistance', () => {
  test("counts beyond the card's own 2·height/Q², and 2σ", () => {
    expect(read(CURVES, { resistance: 0.249, sigma: 0.1 }).resistance).toBe(0);
    expect(read(CURVES, { resistance: -0.251, sigma: 0.1 }).resistance).toBe(-0.251);
  });

  test('above a quarter of the height leaves only the f0 of Re Z′', () => {
    expect(read(CURVES, { resistance: 2.5 }).results.real.q).toBeCloseTo(20, 2);
    const readings = read(CURVES, { resistance: -2.51 });
    expect(havingF0(readings)).toBe('real');
    expect(readings.results.real).toMatchObject({ q: null, reason: 'a resistance is left under the peak' });
  });

  test('without a reference, shows at a third of f0 from 3σ', () => {
    const at = GRID.indexOf(5e6);
    const lifted = (curves: typeof CURVES, ohms: number) =>
      changed(curves, { zprime: { re: { [at]: curves.zprime.re[at] + ohms }, sigma: { [at]: 0.01 } } });
    expect(read(lifted(ALONE, 0.031), {}).resistance).toBeCloseTo(0.031, 9);
    expect(read(lifted(ALONE, 0.029), {}).resistance).toBe(0);
    expect(read(lifted(ALONE, 0.031), { isSelfResonance: true }).resistance).toBe(0);
    expect(read(lifted(CURVES, 0.031), {}).resistance).toBe(0);
  });

  test('is not stated where Re Z′ has no peak', () => {
    expect(read(curvesFor(circle(25e6, 20, 10)), { resistance: 1 }).resistance).toBe(0);
  });
});

test('with noise above 1.5 % of the height, a Q is withheld that is 20 % above that of the whole peak', () => {
  const real = (sigma: number, ratio: number) =>
    read(CURVES, { sigma, bandwidth: 750e3 * ratio }).results.real;
  expect(real(0.151, 1.21)).toMatchObject({ q: null, reason: 'the edges are lost in the noise' });
  expect(real(0.151, 1.21).f0! / 1e6).toBeCloseTo(15, 3);
  expect(real(0.151, 1.19).q).toBeCloseTo(20, 2);
  expect(real(0.149, 1.21).q).toBeCloseTo(20, 2);
});

test.each([
  ['a bandwidth', 100e3, 100e3],
  ['a step, if that is more', 10e3, 50e3],
])("a reading is another peak's beyond %s", (_, bandwidth, reach) => {
  const off = (share: number) =>
    read(CURVES, { f: 15e6 + share * reach, bandwidth, height: 1000, resistance: 1 });
  expect(off(0.98).results.real.q).toBeCloseTo(20, 2);
  expect(off(1.02)).toMatchObject({
    results: {
      real: { f0: null, reason: 'no peak' },
      energy: { reason: 'Im Z′ does not cross zero near the peak' },
    },
    resistance: 0,
  });
});

test.each([14.3e6, 15.7e6])(
  'of two peaks, the higher is read if it is within a quarter bandwidth: %d Hz',
  (f0) => {
    const both = curvesFor((f) => add(circle(15e6, 100, 10)(f), circle(f0, 100, 12)(f)));
    const f0For = (bandwidth: number) => read(both, { bandwidth }).results.real.f0! / 1e6;
    expect(f0For(4 * 710e3)).toBeCloseTo(f0 / 1e6, 2);
    expect(f0For(4 * 640e3)).toBeCloseTo(15, 2);
  },
);
