/** A sample of the drawn benches. `npm run bench -- benches` has the full table. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FAULTS } from '../../support/benches';
import { readMany, shareOf } from '../../support/benchFigures';
import {
  cardOnReader,
  fileOf,
  linearGrid,
  logGrid,
  naturalResonance,
  readerAlone,
} from '../../support/sweeps';
import { acrossChip } from '../fitting/support';
import { expectCard, expectNear, reportOf } from './support';

const FIRST_SEED = 5000;

describe.each([
  { hasReference: true, exact: 0.92, wrong: 0.01 },
  { hasReference: false, exact: 0.85, wrong: 0.02 },
])('with a reference: $hasReference', ({ hasReference, exact, wrong }) => {
  const read = (kinds: Parameters<typeof readMany>[0], draws: number) =>
    readMany(kinds, draws, hasReference, FIRST_SEED);

  test('a bench with one thing wrong is read exactly, and the error bars hold', () => {
    const outcomes = read(FAULTS, 15);
    expect(shareOf(outcomes, 'isExact')).toBeGreaterThanOrEqual(exact);
    expect(shareOf(outcomes, 'isWrongAndGood')).toBeLessThanOrEqual(wrong);
    for (const key of ['coversF0', 'coversQ'] as const) {
      expect(shareOf(outcomes, key)).toBeGreaterThanOrEqual(0.88);
      expect(shareOf(outcomes, key)).toBeLessThanOrEqual(0.995);
    }
    const harmless = outcomes.filter(({ kind }) => ['clean', 'drift', 'correlated noise'].includes(kind));
    expect(shareOf(harmless, 'isGood')).toBeGreaterThanOrEqual(0.93);
  });

  test('a weak card is found', () => {
    const outcomes = read(['weak card'], 20);
    expect(shareOf(outcomes, 'isFound')).toBeGreaterThanOrEqual(0.9);
    expect(shareOf(outcomes, 'isWrongAndGood')).toBe(0);
  });

  test('an empty fixture gives no good answer', () => {
    expect(shareOf(read(['empty', 'empty and matched'], 20), 'isGood')).toBe(0);
  });

  test('an overdriven chip gives no wrong answer that is called good', () => {
    expect(shareOf(read(['overdriven'], 10), 'isWrongAndGood')).toBeLessThanOrEqual(0.1);
  });
});

describe('from 125 kHz to 20 MHz, and from Q 2 to 10,000', () => {
  const spread = (from: number, to: number) =>
    fc.integer({ min: 0, max: 1000 }).map((step) => from * (to / from) ** (step / 1000));
  const cards = fc.tuple(spread(125e3, 20e6), spread(2, 1e4), spread(0.03, 0.3)).map(([f0, q, k]) => {
    const w = 2 * Math.PI * f0;
    const parts = { l2: 400 / w, c2: 1 / (400 * w), r2: 200 / q, rl: 800 * q, l1: 60 / w, r1: 1, k };
    const factor = Math.min(1 + 4 / q, 2.5);
    const grid = (q < 5 ? logGrid : linearGrid)(f0 / factor, f0 * factor, 401);
    return { parts, grid, truth: naturalResonance(parts) };
  });
  const runs = { seed: 1, numRuns: 30, endOnFailure: true };

  // A few bandwidths of a very high Q hardly show the reader's capacitance, and the errors then say so.
  test.each([true, false])('a card, with a reference: %s', (hasReference) => {
    const property = fc.property(cards, ({ parts, grid, truth }) => {
      const reference = hasReference ? fileOf(readerAlone(parts), grid) : undefined;
      const { f0, q, f0Sigma, qSigma } = reportOf(fileOf(cardOnReader(parts), grid), reference).results.card;
      expectNear(f0, truth.f0, Math.max(1e-4, (4 * f0Sigma!) / truth.f0));
      expectNear(q, truth.q, Math.max(2e-3, (4 * qSigma!) / truth.q));
      expect(qSigma! / truth.q).toBeLessThan(truth.q > 1000 ? 0.1 : 0.02);
    });
    fc.assert(property, runs);
  });

  test('a wired resonator', () => {
    const property = fc.property(cards, ({ parts, grid, truth }) =>
      expectCard(reportOf(fileOf(acrossChip(parts), grid)), truth),
    );
    fc.assert(property, runs);
  });
});
