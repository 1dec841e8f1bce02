import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lowestPeak } from '../../../server/measurement/readings/choosePeak';
import { readMethods } from '../../../server/measurement/readings/readMethods';
import { curvesOf } from '../../../server/measurement/sweeps/prepareSweeps';
import { findResonances } from '../../../server/methods/measured/findResonances';
import { readSweeps } from '../../support/readSweeps';
import type { SweepFile } from '../../../server/formats/sweep';
import { abs, add, complex, divide, subtract } from '../../../server/numeric/complex';
import { expectNear } from '../../support/circuits';
import { hasRealData, realFile } from '../../support/realData';
import {
  cardOnReader,
  fileOf,
  linearGrid,
  logGrid,
  naturalResonance,
  noisy,
  readerAlone,
  seededRandom,
  type Impedance,
  type Parts,
} from '../../support/sweeps';
import { reportOf } from './support';

const GRID = linearGrid(10e6, 18e6, 401);

/** The pole fit alone, which is quick enough for hundreds of trials. */
function poleFit(file: SweepFile, reference?: SweepFile) {
  const curves = curvesOf(file.sweeps[0], reference?.sweeps[0] ?? null)!;
  const peaks = findResonances(curves.zprime);
  return readMethods(curves, lowestPeak(peaks)!, peaks).results.fit;
}

function peakOf(parts: Parts) {
  const { f0 } = naturalResonance(parts);
  return abs(subtract(cardOnReader(parts)(f0), readerAlone(parts)(f0)));
}

/** RMS errors, mean error bars, and the share of trials in which ±2σ covers the truth. */
function tryOut(
  parts: Parts,
  count: number,
  readOnce: (random: () => number) => Record<string, number | null>,
) {
  const random = seededRandom(7);
  const truth = naturalResonance(parts);
  const readings = Array.from({ length: count }, () => readOnce(random));
  const summary = (quantity: 'f0' | 'q') => {
    const errors = readings.map((reading) => (reading[quantity] ?? NaN) - truth[quantity]);
    const sigmas = readings.map((reading) => reading[`${quantity}Sigma`]!);
    return {
      rms: Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0) / count),
      sigma: sigmas.reduce((sum, sigma) => sum + sigma) / count,
      covered: errors.filter((error, at) => Math.abs(error) < 2 * sigmas[at]).length / count,
    };
  };
  return { f0: summary('f0'), q: summary('q') };
}

function expectHonest({ f0, q }: ReturnType<typeof tryOut>) {
  for (const { rms, sigma, covered } of [f0, q]) {
    expect(covered).toBeGreaterThanOrEqual(0.9);
    expect(sigma / rms).toBeLessThan(1.5);
  }
}

describe('the noise case', () => {
  const parts = { c2: 21.0485e-12, rl: 7950 };
  const grid = linearGrid(13e6, 20e6, 401);
  const sigma = 0.01 * peakOf(parts);
  const read = (card: Impedance) => poleFit(fileOf(card, grid), fileOf(readerAlone(parts), grid));

  test('stays within 1.1 times the Cramér–Rao bound, and ±2σ covers 90 to 99 %', () => {
    const { f0, q } = tryOut(parts, 500, (random) => read(noisy(cardOnReader(parts), sigma, random)));
    expect(f0.rms).toBeLessThan(1.1 * 1160);
    expect(q.rms).toBeLessThan(1.1 * 0.0335);
    for (const { covered } of [f0, q]) expect(covered).toSatisfy((share) => share >= 0.9 && share <= 0.99);
  });

  test('stray samples, also side by side and at the ends, cost next to nothing', () => {
    const strays = new Set([0, 97, 98, 195, 203, 400].map((at) => grid[at]));
    const card: Impedance = (f) =>
      add(cardOnReader(parts)(f), complex(strays.has(f) ? 30 * sigma : 0, strays.has(f) ? -40 * sigma : 0));
    const outcome = tryOut(parts, 100, (random) => read(noisy(card, sigma, random)));
    expect(outcome.f0.rms).toBeLessThan(1.25 * 1160);
    expectHonest(outcome);
  });

  test('the error bars grow with noise that is not white', () => {
    const { f0 } = tryOut(parts, 100, (random) => {
      const white = noisy(() => complex(0), sigma * Math.sqrt(1 - 0.8 ** 2), random);
      let drift = complex(0);
      return read((f) =>
        add(cardOnReader(parts)(f), (drift = add(complex(0.8 * drift.re, 0.8 * drift.im), white(f)))),
      );
    });
    expect(f0.sigma).toBeGreaterThan(2 * 1160);
    expect(f0.covered).toBeGreaterThan(0.8);
  });

  test('noise that grows with the impedance is weighed', () => {
    const wired = { l1: 4.4e-6, r1: 3, c1: 31.3e-12, k: 0 };
    const outcome = tryOut({ rl: Infinity }, 100, (random) => {
      const coil: Impedance = (f) => noisy(readerAlone(wired), 0.01 * abs(readerAlone(wired)(f)), random)(f);
      return poleFit(fileOf(coil, linearGrid(12e6, 15e6, 401)));
    });
    expectHonest(outcome);
  });
});

const HIGH_Q = { rl: 1.5e6, r2: 0.094, k: 0.02 };

describe.each([true, false])('with a reference: %s', (hasReference) => {
  test.each([
    ['Q = 2', { rl: 760 }, linearGrid(3e6, 40e6, 401)],
    ['Q = 2000', HIGH_Q, linearGrid(13e6, 14e6, 401)],
    ['Q = 10,000', { rl: 7.5e6, r2: 0.019, k: 0.005 }, linearGrid(13.55e6, 13.575e6, 401)],
    ['less than one point in the bandwidth', HIGH_Q, linearGrid(10e6, 18e6, 801)],
    ['a log grid', {}, logGrid(1e3, 50e6, 401)],
    [
      '125 kHz',
      { l1: 350e-6, r1: 4, l2: 4.9e-3, r2: 95, c2: 330e-12, rl: 250e3, k: 0.03 },
      linearGrid(100e3, 150e3, 201),
    ],
  ])('%s', (_, parts, grid) => {
    const read = (card: Impedance) =>
      poleFit(fileOf(card, grid), hasReference ? fileOf(readerAlone(parts), grid) : undefined);
    const exact = read(cardOnReader(parts));
    expectNear(exact.f0, naturalResonance(parts).f0, 1e-9);
    expectNear(exact.q, naturalResonance(parts).q, 1e-7);
    const { card } = reportOf(
      fileOf(cardOnReader(parts), grid),
      hasReference ? fileOf(readerAlone(parts), grid) : undefined,
    ).results;
    expectNear(card.f0, naturalResonance(parts).f0, 1e-7);
    expectNear(card.q, naturalResonance(parts).q, 1e-4);
    expect(Math.abs(card.q! - naturalResonance(parts).q)).toBeLessThan(card.qSigma!);
    expect(card.trust).toBe('good');
    expectHonest(
      tryOut(parts, 100, (random) => read(noisy(cardOnReader(parts), 0.003 * peakOf(parts), random))),
    );
  });
});

test.each([
  [20e-12, '16.969 MHz'],
  [26e-12, '14.882 MHz'],
  [29e-12, '14.091 MHz'],
])('beside a second resonance with C = %s', (c2, other) => {
  const both: Impedance = (f) =>
    add(cardOnReader()(f), subtract(cardOnReader({ c2, k: 0.12 })(f), readerAlone()(f)));
  const result = reportOf(fileOf(noisy(both, 0.05, seededRandom(1)), GRID), fileOf(readerAlone(), GRID));
  const { f0, q, f0Sigma, qSigma } = result.results.fit;
  expect(Math.abs(f0! - naturalResonance().f0)).toBeLessThan(Math.min(3 * f0Sigma!, 3e3));
  expect(Math.abs(q! - naturalResonance().q)).toBeLessThan(Math.min(3 * qSigma!, 0.25));
  expectNear(result.results.card.f0, naturalResonance().f0, 2e-4);
  expect(result.doubts).toEqual([expect.stringContaining(`another resonance at ${other.slice(0, 4)}`)]);
});

test('noise, the reader alone and a peak outside the sweep give no number', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 40; trial++) {
    const reader = () => fileOf(noisy(readerAlone(), 0.1, random), GRID);
    const outside = fileOf(noisy(cardOnReader({ c2: 16e-12 }), 0.02, random), GRID);
    for (const { results } of [
      reportOf(
        fileOf(
          noisy(() => complex(0), 1, random),
          GRID,
        ),
      ),
      reportOf(reader()),
      reportOf(reader(), reader()),
      reportOf(outside, reader()),
    ]) {
      const none = { f0: null, q: null, reason: expect.any(String) };
      expect([results.fit, results.card]).toEqual([none, none]);
    }
  }
});

test.each([0.5, 0.8, 0.95])('a chip that limits its voltage to %s of the peak gives a warning', (share) => {
  const voltage = (f: number, rl: number) => {
    const omega = 2 * Math.PI * f;
    return abs(
      divide(
        complex(omega * rl),
        complex(rl + 3 - omega ** 2 * 31.3e-12 * 4.4e-6 * rl, omega * (4.4e-6 + 3 * 31.3e-12 * rl)),
      ),
    );
  };
  const limit = share * voltage(naturalResonance().f0, 10e3);
  const overdriven: Impedance = (f) => {
    let rl = 10e3;
    while (voltage(f, rl) > limit) rl *= 0.999;
    return cardOnReader({ rl })(f);
  };
  const { doubts } = reportOf(
    fileOf(noisy(overdriven, 0.02, seededRandom(1)), GRID),
    fileOf(readerAlone(), GRID),
  );
  expect(doubts).toEqual([expect.stringMatching(/Lower the source level/)]);
});

describe("the reader's own capacitance", () => {
  test.each([
    [{ k: 0.65, c1: 10e-12 }, 0.009],
    [{ k: 0.65, c1: 100e-12, rl: 1e5, r2: 0.3 }, 0.095],
  ])('is identified and taken out: %j', (parts, pull) => {
    const { results, fixture } = reportOf(
      fileOf(cardOnReader(parts), GRID),
      fileOf(readerAlone(parts), GRID),
    );
    const truth = naturalResonance(parts);
    expect(1 - results.fit.f0! / truth.f0).toBeCloseTo(pull, 3);
    expectNear(results.isolated!.f0, truth.f0, 1e-8);
    expectNear(results.isolated!.q, truth.q, 1e-6);
    Object.entries({ resistance: 0.5, inductance: 580e-9, capacitance: parts.c1, k: parts.k }).forEach(
      ([key, value]) => expectNear(fixture![key].value, value, 1e-6),
    );
  });

  test('to 0.01 % with noise on both sweeps, and within the error bars', () => {
    const parts = { k: 0.65, c1: 10e-12 };
    const outcome = tryOut(parts, 100, (random) => {
      const [card, reader] = [cardOnReader(parts), readerAlone(parts)].map((each) =>
        fileOf(noisy(each, 0.05, random), GRID),
      );
      return reportOf(card, reader).results.isolated!;
    });
    expect(outcome.f0.rms).toBeLessThan(1e-4 * 13.56e6);
    // The error bars also allow for a drift between the sweeps, which these trials lack.
    expect(Math.min(outcome.f0.covered, outcome.q.covered)).toBeGreaterThanOrEqual(0.9);
    expect(outcome.f0.sigma).toBeLessThan(2e-4 * 13.56e6);
  });

  test('is told from a series capacitor', () => {
    const tuned = (coil: Impedance) =>
      fileOf((f) => add(coil(f), complex(0, -1 / (2 * Math.PI * f * 300e-12))), GRID);
    const { results, fixture } = reportOf(tuned(cardOnReader()), tuned(readerAlone()));
    expectNear(results.fit.f0, naturalResonance().f0, 1e-9);
    expectNear(results.isolated!.f0, naturalResonance().f0, 1e-8);
    expectNear(fixture!.seriesCapacitance!.value, 300e-12, 1e-5);
    expect(fixture!.capacitance!.value).toBeLessThan(1e-15);
  });
});

describe.skipIf(!hasRealData)('real files, against an independent pole fit', () => {
  const real = (path: string) => readSweeps(readFileSync(realFile(path))) as SweepFile;

  test('a coil with two samples above half height', () => {
    const { f0, q } = poleFit(real('bode/coil-resonant.csv'));
    expect(f0! / 1e6).toBeCloseTo(12.555, 3);
    expect(Math.abs(q! - 39.4)).toBeLessThan(1);
  });

  test('a tag on a reader with 9 pF', () => {
    const { results, fixture } = reportOf(real('coupled/reader-with-tag.s1p'), real('coupled/reader.s1p'));
    expect(results.fit.f0! / 1e6).toBeCloseTo(18.992, 3);
    expect(Math.abs(results.fit.q! - 174.6)).toBeLessThan(1);
    expect(results.isolated!.f0! / 1e6).toBeCloseTo(19.15, 2);
    expect(results.isolated!.q).toBeCloseTo(171, 0);
    expect(fixture!.capacitance!.value * 1e12).toBeCloseTo(9, 1);
  });
});
