import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readSweeps } from '../../support/readSweeps';
import { hasRealData, realFile } from '../../support/realData';
import { expectNear, expectNoNumbers, expectSentence, reportOf } from './support';

function read(path: string) {
  const file = readSweeps(readFileSync(realFile(path)));
  if ('error' in file) throw new Error(file.error);
  return file;
}

// The expected f0 and Q are from an independent pole fit.
describe.skipIf(!hasRealData)('real files', () => {
  test('a coil with two samples in its bandwidth', () => {
    const { results, warnings } = reportOf(read('bode/coil-resonant.csv'));
    expectNear(results.real.f0, 12.555e6, 1e-4);
    expectNear(results.real.q, 39.4, 0.005);
    expectSentence(warnings, 'Too few points: only 2 points');
  });

  test.each([
    ['bode/coil-no-peak.csv', 'no resonance in the sweep'],
    ['bode/older-impedance.csv', 'no resonance in the sweep'],
    ['bode/antenna.bode3', 'the peak lies outside the sweep'],
  ])('%s: %s', (path, reason) => expectNoNumbers(reportOf(read(path)), reason));

  test.each([true, false])('a tag on a reader, with reference: %s', (hasReference) => {
    const report = reportOf(
      read('coupled/reader-with-tag.s1p'),
      hasReference ? read('coupled/reader.s1p') : undefined,
    );
    expectNear(report.results.real.f0, 18.992e6, 1e-4);
    expectNear(report.results.real.q, 174.6, 0.01);
    expect(report.resonances.map(({ isReadersOwn }) => isReadersOwn)).toEqual([false, true]);
    expect(report.warnings).toEqual([]);
  });

  test('the tag alone', () => {
    const { card } = reportOf(read('coupled/reader-with-tag.s1p'), read('coupled/reader.s1p')).results;
    expect(card.f0! / 1e6).toBeCloseTo(19.15, 2);
    expect(card.q).toSatisfy((q) => q >= 171 && q <= 175);
    expect(card.trust).toBe('good');
  });

  test('a loop antenna behind 219 ns there and back', () => {
    const { results, fixture } = reportOf(read('analysers/loop-10m.s1p'));
    expectNear(results.card.f0, 29.7e6, 5e-4);
    expectNear(results.card.q, 73, 0.03);
    expectNear(fixture!.delay.value, 109.5e-9, 0.03);
  });

  test('a loop antenna on an uncalibrated analyser', () => {
    const { results, doubts } = reportOf(read('analysers/loop-uncalibrated.s1p'));
    expectNear(results.card.f0, 18.11e6, 3e-4);
    expect(results.card.trust).toBe('doubtful');
    expectSentence(doubts, '|S11| reaches 1.0');
  });

  test('a sweep far narrower than the resonance', () => {
    expectNoNumbers(reportOf(read('analysers/loop-12m.s1p')), 'the sweep is narrower than the resonance');
  });

  test('tag and reader swapped', () => {
    const report = reportOf(read('coupled/reader.s1p'), read('coupled/reader-with-tag.s1p'));
    expectNoNumbers(report, 'sweep and reference seem swapped');
    expectSentence(report.warnings, 'at 19.1');
  });

  test.each(['coupled/reader.s1p', 'coupled/tag-wired.s1p', 'bode/transformer.csv', 'bode/winding.csv'])(
    '%s is read at its own resonance, not at ripple or a higher mode',
    (path) => {
      const { resonances, notices } = reportOf(read(path));
      expect(resonances[0]).toMatchObject({ isChosen: true, isReadersOwn: true });
      expectSentence(notices, 'the coil at the port itself');
    },
  );
});
