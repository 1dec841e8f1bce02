import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logUniform } from '../../support/closedForms';
import { linearGrid, logGrid, naturalResonance, NOMINAL, type Parts } from '../../support/sweeps';
import { fitted, measured, missesOf, netlistOf, type Conditions } from './support';

const RUNS = 25;

const cases = fc
  .record({
    f0: fc.constantFrom(125e3, 13.56e6, 17e6),
    reactance: logUniform(100, 4000),
    q: logUniform(3, 500),
    k: logUniform(0.02, 0.3),
    isLog: fc.boolean(),
    isAbove: fc.array(fc.boolean(), { minLength: 6, maxLength: 6 }),
    seed: fc.nat(1e6),
  })
  .map(({ f0, reactance, q, k, isLog, isAbove, seed }) => {
    const w = 2 * Math.PI * f0;
    const parts = {
      ...{ r1: 0.5, l1: 50 / w, c1: 1 / (w * 500), k },
      ...{ l2: reactance / w, c2: 1 / (w * reactance), r2: (0.2 * reactance) / q, rl: (reactance * q) / 0.8 },
    };
    const spread = 1 + 6 / q;
    const f = isLog
      ? logGrid(f0 / spread ** 2, f0 * spread ** 1.5, 301)
      : linearGrid(f0 / spread, f0 * spread, 201);
    return { parts, f, isAbove, seed };
  });

test.each<[string, Conditions['setup']]>([
  ['C2 RL K1', 'reference'],
  ['L2 RL K1', 'reference'],
  ['C2 RL K1', 'alone'],
  ['C2 RL K1 L1 R1 C1', 'reference'],
  ['C2 RL K1 L1 R1', 'alone'],
  ['C2 RL', 'wired'],
  ['C2 RL L2', 'wired'],
])('.fit %s (%s) converges with every value a factor of three off', (names, setup) => {
  fc.assert(
    fc.property(cases, ({ parts, f, isAbove, seed }) => {
      // With no reference and a wrong reader, only a card that stands out from the reader's slope can be found.
      fc.pre(setup !== 'alone' || !names.includes('L1') || parts.k ** 2 * naturalResonance(parts).q > 0.05);
      const start: Parts = { ...parts };
      names.split(' ').forEach((name, at) => {
        const key = (name === 'K1' ? 'k' : name.toLowerCase()) as keyof typeof NOMINAL;
        start[key] = parts[key] * (isAbove[at] ? 3 : 1 / 3);
      });
      const report = fitted(
        netlistOf(start, names, setup),
        measured(parts, { f, seed, setup, noise: 0.001 }),
      );
      expect(Math.max(...missesOf(report, parts))).toBeLessThan(4.5);
      expect(report.residual.share).toBeLessThan(0.0025);
      expect(report.warnings).toEqual([]);
    }),
    { seed: 5, numRuns: RUNS, endOnFailure: true },
  );
});

test('a sweep without noise is matched to rounding', () => {
  const report = fitted(
    netlistOf({ c2: 90e-12, rl: 4e3, r2: 1, k: 0.3 }, 'C2 RL R2 K1'),
    measured({}, { noise: 0 }),
  );
  [31.3e-12, 10e3, 3, 0.1].forEach((truth, at) =>
    expect(report.parameters[at].value! / truth).toBeCloseTo(1, 6),
  );
  expect(report.warnings).toEqual([]);
});

test('values that start at 0, and a k that is negative', () => {
  const names = 'C2 RL K1 R1 C1';
  const report = fitted(netlistOf({ c2: 0, rl: 3e3, k: 0, r1: 0, c1: 0 }, names), measured({ c1: 10e-12 }));
  expect(Math.max(...missesOf(report, { c1: 10e-12 }))).toBeLessThan(4);
  const negative = fitted(netlistOf({ k: -0.3 }, 'C2 RL K1'), measured());
  expect(Math.max(...missesOf(negative, { k: -0.1 }))).toBeLessThan(4);
});

test.each(['0pF', '5pF', '-20pF'])('a parameter that may be negative, from %s', (start) => {
  const text = netlistOf({}, 'extra RL').replace(
    /C2 chip 0 .*/,
    `C2 chip 0 {33pF + extra}\n.param extra = ${start}`,
  );
  const [{ value, sigma }] = fitted(text, measured()).parameters;
  expect(Math.abs(value! + 1.7e-12)).toBeLessThan(4 * sigma!);
  expect(sigma).toBeLessThan(1e-15);
});

test('a gap and a frequency, through their formulas', () => {
  const text = netlistOf({}, 'gap f0 RL')
    .replace(/C2 chip 0 .*/, 'C2 chip 0 {resonant_c(L2, f0)}\n.param gap = 20mm f0 = 7MHz')
    .replace(/K1 L1 L2 .*/, 'K1 L1 L2 {coil_k(29mm, 36mm, gap)}');
  const [gap, f0] = fitted(text, measured()).parameters.map(({ value }) => value!);
  expect((0.029 * 0.036) ** 1.5 / (gap ** 2 + 0.036 ** 2) ** 1.5).toBeCloseTo(0.1, 3);
  expect(f0 * 2 * Math.PI * Math.sqrt(4.4e-6 * 31.3e-12)).toBeCloseTo(1, 4);
});
