import { describe, expect, test } from 'vitest';
import { REFERENCE, selfResonanceOf, WITH_CARD } from '../../../server/measurement/bench/bench';
import { analyseMeasurement, type Measurement } from '../../../server/measurement/measure';
import {
  ABSENCE,
  absenceOf,
  cardBehindCable,
  cardOnBench,
  isWithinSweep,
} from '../../../server/measurement/readCard';
import { curvesOf } from '../../../server/measurement/sweeps/prepareSweeps';
import { add } from '../../../server/numeric/complex';
import { changed } from '../../support/changed';
import { expectNear } from '../../support/circuits';
import {
  cardOnReader,
  fileOf,
  linearGrid,
  naturalResonance,
  readerAlone,
  sweepOf,
  type Impedance,
} from '../../support/sweeps';
import { acrossChip } from '../fitting/support';

const GRID = linearGrid(10e6, 20e6, 101);
const { f0, q } = naturalResonance();

describe('why there is no card', () => {
  const sweepsOf = (withCard: Impedance, reference: Impedance, grid = GRID) => ({
    ...curvesOf(sweepOf(withCard, grid), sweepOf(reference, grid)),
    reference: sweepOf(reference, grid),
  });
  const EMPTY = {
    sweeps: sweepsOf(readerAlone(), readerAlone()),
    bench: {
      resonators: [],
      best: { hypothesis: { reader: 'plain' }, residuals: [{ isSystematic: false }] },
    },
    peaks: [],
    band: undefined,
  };
  const found = (own: number[], inReference: number[] = []) => ({
    bench: {
      resonators: [
        ...own.map((f0) => ({ f0, sweep: WITH_CARD })),
        ...inReference.map((f0) => ({ f0, sweep: REFERENCE })),
      ],
    },
  });
  const dip = { sweeps: sweepsOf(readerAlone(), cardOnReader()) };
  const climbing = (from: number, to: number) => ({
    sweeps: sweepsOf(cardOnReader(), readerAlone(), linearGrid(from, to, 101)),
  });
  const unexplained = { bench: { best: { residuals: [{ isSystematic: true }] } } };
  const matched = { bench: { best: { hypothesis: { reader: 'matched' } } } };
  const [noBench, noReference, peak] = [{ bench: null }, { sweeps: { reference: null } }, { peaks: [{}] }];
  const band = { band: { from: 15e6, to: 16e6 } };

  test.each<[keyof typeof ABSENCE, string, object[]]>([
    ['none', 'nothing shows', []],
    ['swapped', 'the reference has more resonances', [found([], [14e6])]],
    ['inReference', 'it has as many', [found([14e6], [14e6])]],
    ['swapped', 'Z′ dips, and no bench fits', [dip, noBench]],
    ['swapped', 'Z′ dips, and the bench leaves a pattern', [dip, unexplained]],
    ['none', 'Z′ dips, but the bench explains it', [dip]],
    ['none', 'the curve dips, but nothing was subtracted', [dip, noBench, noReference]],
    ['inReference', 'Z′ dips, and peaks too', [dip, noBench, peak]],
    ['none', 'no bench fits, and nothing dips', [noBench]],
    ['outOfBand', 'the bench has a resonance outside the band', [band, found([14e6])]],
    ['outOfBand', 'Z′ has a peak, and the band no resonance', [band, peak]],
    [
      'inReference',
      'one of two is in the band, and in the reference',
      [band, found([14e6, 15.5e6], [15.5e6])],
    ],
    ['none', 'there is a band, and nothing anywhere', [band]],
    ['outside', 'the bench has a resonance beyond the sweep', [found([14e6, 20.1e6])]],
    ['none', 'the bench has one within the sweep', [found([19.9e6])]],
    ['none', 'a bench that leaves a pattern has one beyond', [found([20.1e6]), unexplained]],
    ['outside', 'Z′ climbs at the upper end', [climbing(10e6, 13.4e6)]],
    ['outside', 'Z′ climbs at the lower end', [climbing(13.7e6, 17e6)]],
    ['matchedReader', 'a matched reader peaks', [peak, noReference, matched]],
    ['none', 'a plain reader peaks', [peak, noReference]],
    ['none', 'something peaks that no bench fits', [peak, noReference, noBench]],
  ])('%s: %s', (absence, _, changes) => {
    const { sweeps, bench, peaks, band } = changed(EMPTY, ...changes);
    expect(absenceOf(sweeps, bench, peaks, band)).toBe(ABSENCE[absence]);
  });
});

test('a sweep must be wider than the bandwidth', () => {
  const holds = (width: number) => isWithinSweep({ f0: 14e6, q: 20 }, linearGrid(13.6e6, 13.6e6 + width, 11));
  expect([holds(700e3), holds(701e3)]).toEqual([false, true]);
});

describe('the errors cover what the sweep cannot show', () => {
  const { sweeps, bench } = analyseMeasurement(fileOf(cardOnReader({ c1: 10e-12 }), GRID), {}) as Measurement;

  test('around the f0 and Q of the card alone', () => {
    const card = cardOnBench(bench!, 0);
    expectNear(card.f0, f0, 1e-6);
    expectNear(card.q, q, 1e-5);
    expect(Object.keys(card.source)).toEqual(['resonator', 'level']);
  });

  test('the pull of a reader that is not seen: ½·k²·ωL1/50 Ω of f0 at most', () => {
    const card = cardOnBench(changed(bench!, { best: { hypothesis: { reader: 'unseen' } } }), 0);
    expectNear(card.f0Sigma, (f0 * 0.1 ** 2 * 2 * Math.PI * f0 * 580e-9) / 2 / 50, 0.01);
    expect(cardOnBench(bench!, 0).f0Sigma).toBeLessThan(card.f0Sigma / 100);
  });

  describe('behind a cable', () => {
    /** A rival fixture, as likely as the best, resonates by itself 2 % higher. So σ is √2 %. */
    const { best } = bench!;
    const rival = changed(best, { bench: { values: best.bench.values.map((value) => value / 1.02) } });
    const doubted = { ...bench!, alternatives: [best, rival].map((fit) => ({ fit, probability: 0.5 })) };
    const read = (impedance: Impedance, band?: { from: number; to: number }) =>
      cardBehindCable({ ...sweeps, withCard: sweepOf(impedance, GRID) }, doubted, band);

    test("the doubt in a coil's own resonance, once in f0 and twice in Q", () => {
      expectNear(selfResonanceOf(rival.bench), 1.02 * selfResonanceOf(best.bench), 1e-9);
      const card = read(acrossChip())!;
      expect(Object.keys(card.source)).toEqual(['pole']);
      expectNear(card.f0, f0, 1e-5);
      expectNear(card.f0Sigma, 0.01 * Math.SQRT2 * f0, 0.01);
      expectNear(card.qSigma, 0.02 * Math.SQRT2 * q, 0.01);
    });

    test('with a second resonance fitted along', () => {
      const both = (f: number) => add(acrossChip()(f), acrossChip({ c2: 24e-12 })(f));
      expectNear(read(both)!.q, q, 0.002);
    });

    test('and there is no card without a peak in the band', () => {
      expect(read(acrossChip(), { from: 15e6, to: 16e6 })).toBeNull();
    });
  });
});
