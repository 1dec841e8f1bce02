import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../server/measurement/measure';
import type { Sweep, SweepFile } from '../../../server/formats/sweep';
import { add, complex, subtract } from '../../../server/numeric/complex';
import {
  cardOnReader,
  fileOf,
  linearGrid,
  logGrid,
  naturalResonance,
  noisy,
  readerAlone,
  seededRandom,
  sweepOf,
} from '../../support/sweeps';
import { cardReport, expectNear, expectNoNumbers, expectSentence, otherWarnings, reportOf } from './support';

const card = fileOf(cardOnReader());
const reader = fileOf(readerAlone());
const holding = (...sweeps: Sweep[]): SweepFile => ({ sweeps, metadata: {}, warnings: [] });

describe('readings', () => {
  // From an independent nodal solver: f0 in MHz and Q by `real`, then by `magnitude`.
  test.each([
    [{}, 13.565202, 21.9775, 13.578028, 21.8239],
    [{ rl: 2e3 }, 13.577406, 5.1137, 13.839462, 4.368],
    [{ rl: 1e3 }, 13.592654, 2.6093, 14.73463, null],
    [{ rl: 500 }, 13.623135, 1.3174, null, null],
    [{ k: 0.65, c1: 10e-12 }, 13.443388, 22.2525, 13.456526, 22.0776],
  ])('%o', (parts, ...expected) => {
    const report = cardReport(parts, linearGrid(5e6, 25e6));
    const { real, magnitude } = report.results;
    [real.f0, real.q, magnitude.f0, magnitude.q].forEach((value, i) => {
      const truth = expected[i];
      if (truth === null) expect(value).toBeNull();
      else if (i % 2 === 0) expectNear(value, truth * 1e6, 1e-6);
      else expectNear(value, truth, 1e-4);
    });
    expect(otherWarnings(report)).toEqual([]);
  });

  test('energy', () => {
    const { energy } = cardReport().results;
    expectNear(energy.f0, 13.552398e6, 1e-6);
    expectNear(energy.q, 23.021, 1e-4);
  });

  test('any card on any grid reads as its natural resonance, and swapped as nothing', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const parts = fc.record({
      c2: between(18e-12, 40e-12),
      rl: between(5e3, 1e5),
      r2: between(0.5, 6),
      k: between(0.01, 0.72),
    });
    fc.assert(
      fc.property(parts, fc.integer({ min: 51, max: 1000 }), fc.boolean(), (values, points, isLog) => {
        const grid = (isLog ? logGrid : linearGrid)(8e6, 25e6, points);
        const { f0, q } = naturalResonance(values);
        const report = cardReport(values, grid);
        // The peak of Re Z′ lies off the natural resonance by less than 1/Q².
        expectNear(report.results.real.f0, f0, 1 / q ** 2);
        expectNear(report.results.real.q, q, 2 / q ** 2 + 1e-3);
        expect(otherWarnings(report).filter((warning) => !warning.startsWith('Too few'))).toEqual([]);
        expect(report.scale).toBe(isLog ? 'log' : 'lin');
        const swapped = reportOf(fileOf(readerAlone(), grid), fileOf(cardOnReader(values), grid));
        expectNoNumbers(swapped, 'sweep and reference seem swapped');
      }),
      // Shrinking would take minutes.
      { seed: 1, endOnFailure: true },
    );
  });

  test('noise of 1 % never loses the peak, and draws no warning', () => {
    const grid = linearGrid(12e6, 15e6, 301);
    for (const seed of [62, 534, 631, 825, ...Array(60).keys()]) {
      const report = reportOf(
        fileOf(noisy(cardOnReader(), 0.1, seededRandom(seed)), grid),
        fileOf(readerAlone(), grid),
      );
      expectNear(report.results.real.f0, 13.565202e6, 0.005);
      expectNear(report.results.real.q, 21.9775, 0.07);
      expectNear(report.results.magnitude.q, 21.8239, 0.1);
      expect(otherWarnings(report)).toEqual([]);
    }
  });

  test('a stray sample on the peak is passed over, but plotted', () => {
    const file = fileOf(cardOnReader());
    file.sweeps[0].re![290] += 5;
    const report = reportOf(file, reader);
    expectNear(report.results.real.q, 21.9775, 1e-4);
    expect(report.traces.zprime.re[290]).toBeGreaterThan(15);
    expectSentence(report.notices, 'An outlier at 13.63 MHz');
  });
});

describe('without a reference', () => {
  test("the reader's resistance is named with its effect, and its reactance withholds the other methods", () => {
    const { results, warnings, notices } = reportOf(card);
    expectNear(results.real.f0, 13.565202e6, 1e-6);
    expectNear(results.real.q, 21.9775 * (1 - 0.046), 0.002);
    expectSentence(
      warnings,
      'resistance of about 500 mΩ lies under the peak and makes Q about 4.6 % too low',
    );
    expectSentence(notices, 'There is no reference');
    const withheld = { f0: null, q: null, reason: "needs a reference, to take out the reader's reactance" };
    expect([results.magnitude, results.energy]).toEqual([withheld, withheld]);
  });

  test("at low Q the reader's resistance is named too", () => {
    expectSentence(
      reportOf(fileOf(cardOnReader({ rl: 1e3, k: 0.2 }), linearGrid(2e6, 40e6))).warnings,
      'too low',
    );
  });

  test('a weakly coupled card has an f0 but no Q', () => {
    const { real } = reportOf(fileOf(cardOnReader({ k: 0.01 }))).results;
    expectNear(real.f0, 13.565202e6, 1e-6);
    expect(real.q).toBeNull();
  });

  test('a Z′ that the instrument has worked out is read by every method', () => {
    const { results } = reportOf(fileOf((f) => subtract(cardOnReader()(f), readerAlone()(f))));
    expectNear(results.magnitude.q, 21.8239, 1e-4);
    expectNear(results.energy.q, 23.021, 1e-4);
  });
});

describe('several resonances', () => {
  const grid = linearGrid(1e6, 60e6, 2001);
  const parts = { c1: 30e-12, k: 0.2 };
  const [both, alone] = [fileOf(cardOnReader(parts), grid), fileOf(readerAlone(parts), grid)];

  test.each([alone, undefined])("the card is chosen, not the reader's larger peak", (reference) => {
    const { results, resonances } = reportOf(both, reference);
    expectNear(results.real.f0, 13.53e6, 0.001);
    expect(resonances).toMatchObject([
      { isChosen: true, isReadersOwn: false },
      { isChosen: false, isReadersOwn: true },
    ]);
    expect(resonances[1].height).toBeGreaterThan(100 * resonances[0].height);
  });

  test("swapped, the reader's positive peak is no result", () => {
    expectNoNumbers(reportOf(alone, both), 'sweep and reference seem swapped');
  });

  test("a card below the sweep does not make the reader's peak a result", () => {
    expectNoNumbers(cardReport(parts, linearGrid(25e6, 60e6)), 'no resonance that the reference lacks');
  });

  test('a band chooses', () => {
    const second = { c2: 18e-12, r1: 0, l1: 580e-9 };
    const two = fileOf((f) =>
      add(cardOnReader()(f), subtract(cardOnReader(second)(f), readerAlone(second)(f))),
    );
    const within = (from: number, to: number) => reportOf(two, reader, { band: { from, to } });
    expectNear(reportOf(two, reader).results.real.f0, 13.565e6, 1e-3);
    expectNear(within(17.8e6, 18e6).results.real.f0, naturalResonance(second).f0, 1e-3);
    expectNoNumbers(within(15e6, 16e6), 'no resonance within the band');
  });
});

describe('no resonance', () => {
  test.each([
    [21, 0],
    [201, 0],
    [201, 0.015],
    [801, 0.005],
  ])('noise on %i points, with the share %f of strays', (points, strays) => {
    const random = seededRandom(points);
    const grid = linearGrid(10e6, 20e6, points);
    for (let trial = 0; trial < 60; trial++) {
      const sweep = (f = grid) => fileOf(noisy(readerAlone(), 0.05, random, strays), f);
      const pureNoise = fileOf(
        noisy(() => complex(0), 1, random, strays),
        grid,
      );
      const otherGrid = sweep(linearGrid(9e6, 21e6, 41));
      for (const report of [
        reportOf(pureNoise),
        reportOf(sweep()),
        reportOf(sweep(), sweep()),
        reportOf(sweep(), otherGrid),
      ]) {
        expectNoNumbers(report, 'no resonance in the sweep');
      }
    }
  });

  test('a sawtooth from the analyser', () => {
    const sawtooth = (f: number) => {
      const ramp = 0.04 * (1 - ((f / 225e3) % 1));
      return add(readerAlone()(f), complex(ramp, -ramp));
    };
    expectNoNumbers(reportOf(fileOf(noisy(sawtooth, 0.002, seededRandom(1)))), 'no resonance in the sweep');
  });

  test.each([
    [10e6, 12e6, 'above'],
    [10e6, 13.5e6, 'above'],
    [14e6, 20e6, 'below'],
  ])('a sweep from %d to %d', (from, to, side) => {
    const grid = linearGrid(from, to);
    const noisyCard = fileOf(noisy(cardOnReader(), 0.002, seededRandom(1)), grid);
    for (const report of [cardReport({}, grid), reportOf(noisyCard)]) {
      expectNoNumbers(report, 'the peak lies outside the sweep');
      expectSentence(report.warnings, `at or ${side} the sweep's end`);
    }
  });
});

describe('sweeps of a file', () => {
  const gain: Sweep = { ...sweepOf(cardOnReader()), name: 'Gain', quantity: 'gain' };
  const file = holding(gain, sweepOf(cardOnReader()), sweepOf(readerAlone(), linearGrid(), 'Reader'));

  test('the reference may be a memory, and gives R and L of the reader', () => {
    const report = reportOf(file, undefined, { reference: { file, sweep: 'reader' } });
    expect(report).toMatchObject({ sweep: 'Live', referenceSweep: 'Reader', sweeps: ['Live', 'Reader'] });
    expectNear(report.results.real.q, 21.9775, 1e-4);
    expectNear(report.reader.resistance[285], 0.5, 1e-9);
    expectNear(report.reader.inductance[285], 580e-9, 1e-9);
  });

  test('a reference on another grid is interpolated over the overlap', () => {
    const report = reportOf(card, fileOf(readerAlone(), logGrid(1e6, 18e6, 51)));
    expectNear(report.results.magnitude.q, 21.8239, 1e-4);
    expect(report.traces.f.at(-1)).toBe(18e6);
    expectSentence(report.notices, 'interpolated over the overlap, 10 MHz to 18 MHz');
  });

  const magnitudeOnly: Sweep = { ...sweepOf(cardOnReader()), re: null, im: null, magnitude: linearGrid() };
  test.each([
    [file, { sweep: 'Card' }, 'The file has no sweep named "Card". It has "Gain", "Live", "Reader".'],
    [holding(gain), {}, 'The file holds gain, not impedance: measure the impedance, and export Real and'],
    [card, { reference: { file, sweep: 'Gain' } }, `The reference's sweep "Gain" holds gain`],
    [fileOf(cardOnReader(), linearGrid(1e6, 2e6, 3)), {}, 'holds only 3 points'],
    [card, { reference: { file: fileOf(readerAlone(), linearGrid(1e6, 5e6)) } }, 'have too little overlap'],
    [card, { band: { from: 20e6, to: 10e6 } }, 'The band from 20 MHz to 10 MHz is empty'],
    [card, { band: { from: 10, to: 20 } }, 'from 10 Hz to 20 Hz lies outside the sweep (10 MHz to 20 MHz)'],
  ])('error %#', (input, options, error) => {
    expect(measure(input, options)).toEqual({ error: expect.stringContaining(error) });
  });

  test('a magnitude without its phase is half of a sweep', () => {
    expect(measure(holding(magnitudeOnly), {})).toEqual({
      error: expect.stringContaining('without its phase: export Real and Imaginary, or Magnitude and Phase.'),
      isHalf: true,
    });
  });

  test('any finite sweep gives a report that survives JSON', () => {
    const number = fc.oneof(
      fc.constant(0),
      fc.integer({ min: -3, max: 3 }),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    );
    const anyFile = fc
      .array(fc.tuple(number, number), { minLength: 8, maxLength: 60, size: 'max' })
      .map((values) => {
        const rest = [...values];
        return fileOf(() => complex(...rest.shift()!), linearGrid(1e6, 2e6, values.length));
      });
    expectNear(reportOf(card, reader).results.card.f0, naturalResonance().f0, 1e-4);
    fc.assert(
      fc.property(anyFile, fc.option(anyFile, { nil: undefined, freq: 2 }), (sweep, reference) => {
        const { results, resonances, warnings } = reportOf(sweep, reference);
        expect(JSON.parse(JSON.stringify({ results, resonances }))).toEqual({ results, resonances });
        expect(warnings.join()).not.toMatch(/NaN|∞|–/);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
