import { describe, expect, test } from 'vitest';
import { createNetlist } from '../../../server/fitting/createNetlist';
import { compileNetlist } from '../../../server/simulation/model';
import { UNWATCHED } from '../../../server/simulation/progress';
import { analyseMeasurement, type Measurement } from '../../../server/measurement/measure';
import { behindCable, drawBench } from '../../support/benches';
import { readingsOf } from '../../support/circuits';
import { cardOnReader, fileOf, noisy, readerAlone, seededRandom } from '../../support/sweeps';
import { fitted, measured, missesOf, netlistOf } from './support';

const OFF = { c2: 40e-12, rl: 6e3, k: 0.15 };

describe.each([true, false])('with a reference: %s', (hasReference) => {
  test.each(['clean', 'cable', 'calibration', 'drift', 'smoothing', 'matched reader'] as const)(
    "a created netlist has the card's f0 and Q: %s",
    (kind) => {
      for (const seed of [1, 2, 3]) {
        const bench = drawBench(kind, seed);
        const reference = hasReference ? { file: bench.reference } : undefined;
        const measurement = analyseMeasurement(bench.card, { reference }) as Measurement;
        const created = createNetlist(
          measurement,
          { name: 'L2', value: 3e-6 },
          { file: 'card.csv' },
          UNWATCHED,
        );
        if ('error' in created) throw new Error(created.error);
        const [{ isolated }, card] = [readingsOf(created.text), measurement.card!];
        expect(Math.abs(isolated.f0! - card.f0) / card.f0Sigma).toBeLessThan(1);
        expect(Math.abs(isolated.q! - card.q) / card.qSigma).toBeLessThan(1);
      }
    },
  );
});

test('a netlist without the cable is fitted behind it', () => {
  const random = seededRandom(1);
  const [card, file] = [cardOnReader(), readerAlone()].map((load) =>
    fileOf(noisy(behindCable(load, 1), 0.01, random)),
  );
  const report = fitted(
    netlistOf(OFF, 'C2 RL K1'),
    analyseMeasurement(card, { reference: { file } }) as Measurement,
  );
  expect(Math.max(...missesOf(report))).toBeLessThan(3);
  expect(report.parameters[0].sigma).toBeLessThan(0.05e-12);
  expect(report.notices).toContainEqual(expect.stringContaining('cable'));
});

describe('a range in .fit', () => {
  test('that holds the value changes nothing, even if the start lies outside it', () => {
    const report = fitted(netlistOf(OFF, 'C2=10pF..35pF RL K1=0.01..0.5'), measured());
    expect(Math.max(...missesOf(report))).toBeLessThan(3);
    expect(report.warnings).toEqual([]);
  });

  test.each([
    ['C2 RL=1k..9k K1', 1, 9e3, 'RL ends on its upper bound, 9 kΩ'],
    ['C2=35pF..50pF RL K1', 0, 35e-12, 'C2 ends on its lower bound, 35 pF'],
  ])('%s says that a value ends on it', (names, at, bound, warning) => {
    const report = fitted(netlistOf(OFF, names), measured());
    expect(report.parameters[at].value! / bound).toBeCloseTo(1, 6);
    expect(report.warnings).toContainEqual(expect.stringContaining(warning));
  });

  test.each([
    ['C2=50pF..10pF', 'must rise'],
    ['C2=10uH..50uH', 'H'],
    ['K1=2..3', 'can have no value'],
    ['C2=10pF', 'C2=10pF..50pF'],
  ])('%s is an error', (names, message) => {
    expect(compileNetlist(netlistOf({}, names)).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining(message) },
    ]);
  });
});
