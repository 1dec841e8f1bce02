import { expect, test } from 'vitest';
import type { KnownReader } from '../../../server/protocol';
import { behindCable } from '../../support/benches';
import { cardOnReader, fileOf, naturalResonance, noisy, seededRandom } from '../../support/sweeps';
import { codesOf, expectNear, expectSentence, reportOf } from './support';

const PARTS = { c1: 12e-12, k: 0.3 };
const sweep = fileOf(noisy(behindCable(cardOnReader(PARTS), 1), 0.3, seededRandom(3)));
const knowing = (knownReader?: KnownReader) => reportOf(sweep, undefined, { knownReader });

test('behind a cable, the true L1 and C1 narrow the error of f0', () => {
  const [blind, informed] = [knowing(), knowing({ inductance: 580e-9, capacitance: 12e-12 })];
  const { f0, f0Sigma } = informed.results.card;
  expect(codesOf(informed)).not.toContain('known-reader');
  expect(f0Sigma).toBeLessThan(blind.results.card.f0Sigma!);
  expect(Math.abs(f0! - naturalResonance().f0)).toBeLessThan(3 * f0Sigma!);
});

test('a value that the sweep contradicts is not believed, and makes the answer doubtful', () => {
  const report = reportOf(fileOf(noisy(cardOnReader(), 0.01, seededRandom(3))), undefined, {
    knownReader: { inductance: 1e-6 },
  });
  expectSentence(report.doubts, 'L1 = 580 nH, which is used in place of the 1 µH that was entered');
  expect(report.results.card.trust).toBe('doubtful');
  expectNear(report.results.card.f0, naturalResonance().f0, 1e-4);
});
