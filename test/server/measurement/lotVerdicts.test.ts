import { describe, expect, test } from 'vitest';
import { compareLot } from '../../../server/measurement/lots/compareLot';
import { checkDriveLevel } from '../../../server/measurement/lots/driveLevel';
import { add, complex } from '../../../server/numeric/complex';
import {
  cardOnReader,
  fileOf,
  linearGrid,
  naturalResonance,
  readerAlone,
  sweepOf,
} from '../../support/sweeps';

describe('a lot', () => {
  const fileWith = (results: object, more = {}) => ({
    file: 'card',
    results,
    findings: [],
    warnings: [],
    doubts: [],
    notices: [],
    ...more,
  });
  const card = (f0: number | null, q = 20) => fileWith({ card: { f0, q } });
  const failuresOf = (file: ReturnType<typeof card>, options: object) =>
    compareLot([file], options).files[0].failures;

  test.each([
    ['f0', 13.123456e6, 'f0 is 13.123 MHz, below the limit of 14 MHz.'],
    ['f0', 14e6 - 1, 'f0 is 13.999999 MHz, below the limit of 14 MHz.'],
    ['q', 25.123456, 'Q is 25.12, above the limit of 25.'],
    ['q', 25.001, 'Q is 25.001, above the limit of 25.'],
  ])('a %s of %d is printed with the digits that tell it from its limit', (quantity, value, sentence) => {
    const limit = quantity === 'f0' ? { low: 14e6, high: 15e6 } : { low: 20, high: 25 };
    expect(failuresOf(card(value, value), { limits: [{ quantity, ...limit }] })).toEqual([sentence]);
  });

  test('a file without the judged reading fails a limit', () => {
    const limits = [{ quantity: 'q', low: 20, high: 25 }];
    expect(failuresOf(card(14e6), { limits, judge: 'fit' })).toEqual(['There is no Q to judge: no reading.']);
  });

  test('strictly, a doubt fails a reading that exists and that it is about', () => {
    const notice = { severity: 'info', affects: ['card', 'fit'] };
    const doubted = (f0: number | null, ...affects: string[]) =>
      fileWith({ card: { f0 }, fit: { f0 } }, { findings: [notice, { severity: 'warning', affects }] });
    const doubtful = ['The answer is doubtful.'];
    expect(failuresOf(doubted(14e6, 'card'), { strict: true })).toEqual(doubtful);
    expect(failuresOf(doubted(14e6, 'card', 'fit'), { strict: true, judge: 'fit' })).toEqual(doubtful);
    expect(failuresOf(doubted(14e6, 'card'), { strict: true, judge: 'fit' })).toEqual([]);
    expect(failuresOf(doubted(14e6, 'fit'), { strict: true, judge: 'fit' })).toEqual([]);
    expect(failuresOf(doubted(null, 'card'), { strict: true })).toEqual([]);
    expect(failuresOf(fileWith({}), { strict: true })).toEqual([]);
  });

  test('one failure fails it, wherever it stands', () => {
    const limits = [{ quantity: 'f0', low: 14e6, high: 15e6 }] as const;
    expect(compareLot([card(14e6), card(16e6)], { limits }).pass).toBe(false);
    expect(compareLot([card(14e6), card(15e6)], { limits }).pass).toBe(true);
  });

  test('a baseline that is not in it gives way to the first reading', () => {
    const { baseline, files, statistics } = compareLot([card(10e6), card(15e6)], { baseline: 2 });
    expect([baseline, files[1].deviations.card?.f0]).toEqual([0, 0.5]);
    expect(Object.keys(statistics)).toEqual(['card']);
  });

  test('nothing deviates from a baseline that has no number', () => {
    expect(compareLot([card(null), card(15e6)], { baseline: 0 }).files[1].deviations).toEqual({
      card: { f0: null, q: 0 },
    });
    expect(compareLot([card(null)]).files[0].deviations).toEqual({ card: { f0: null, q: null } });
  });
});

describe('drive levels', () => {
  const grid = linearGrid(12e6, 15e6, 61);
  const { f0, q } = naturalResonance();
  /** k²·Q·ωL1 */
  const height = 0.01 * q * 2 * Math.PI * f0 * 580e-9;
  /** A ready-made Z′, which needs no fit of a bench, moved by a share of its height. */
  const zprime = (share: number) => (f: number) => {
    const { re, im } = readerAlone()(f);
    return add(cardOnReader()(f), complex(share * height - re, -im));
  };
  const at = (levelDbm: number | undefined, share = 0) => ({
    name: 'card',
    levelDbm,
    file: fileOf(zprime(share), grid),
  });
  const empty = (levelDbm: number) => ({ name: 'empty', levelDbm, file: fileOf(readerAlone(), grid) });

  test('a change counts above 1 % of the height', () => {
    expect(checkDriveLevel([at(-20), at(-10, 0.0095), at(0, 0.0105)])).toMatchObject({
      highestLevelDbm: -10,
      verdict: 'The curve stays the same up to −10 dBm and has changed at 0 dBm.',
      warnings: [],
    });
  });

  test('a curve that changes and comes back is trusted only up to the change', () => {
    expect(checkDriveLevel([at(-30), at(-20), at(-10, 0.02), at(0)]).highestLevelDbm).toBe(-20);
  });

  test.each([
    ['The check takes sweeps at two or more known source levels.', () => [at(-20), at(undefined)]],
    ['No sweep of a known level shows a resonance.', () => [empty(-20), empty(-10)]],
    ['The resonance can be compared at only one source level.', () => [empty(-20), at(-10)]],
    ['The sweeps at −20 dBm differ from each other.', () => [at(-20), at(-20, 0.02), at(-10)]],
  ])('no level is given: %s', (verdict, sweeps) => {
    expect(checkDriveLevel(sweeps())).toMatchObject({
      highestLevelDbm: null,
      verdict: expect.stringContaining(verdict),
    });
  });

  test('each file that is left out has its reason, unless none shows a resonance', () => {
    const broken = { name: 'broken_-5dBm', file: { error: 'The file is empty.' } };
    const { rows, warnings } = checkDriveLevel([at(undefined), broken, at(-10), at(-20), empty(-30)]);
    expect(rows.map(({ levelDbm }) => levelDbm)).toEqual([-30, -20, -10, -5, null]);
    expect(warnings).toEqual([
      '"empty" is left out, since it does not show the resonance.',
      '"broken_-5dBm" is left out. The file is empty.',
      expect.stringContaining('"card" is left out, since its source level is unknown.'),
    ]);
    expect(checkDriveLevel([broken, empty(-30)]).warnings).toEqual([]);
  });

  test("a live sweep's level is that of its settings, or else of its name, or else of its file's", () => {
    const levelOf = (sweep: string, metadata = {}) => {
      const file = { sweeps: [sweepOf(zprime(0), grid, sweep)], metadata, warnings: [] };
      return checkDriveLevel([{ name: 'card_-30dBm', file, sweep }]).rows[0].levelDbm;
    };
    expect([levelOf('-20dBm', { sourceLevelDbm: -10 }), levelOf('-20dBm'), levelOf('Live')]).toEqual([
      -10, -20, -30,
    ]);
  });
});
