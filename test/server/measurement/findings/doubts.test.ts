/** The findings that make the answer doubtful. A `check` with no text asserts that the rule is silent. */
import { describe, test } from 'vitest';
import { REFERENCE, resonatorsOf, withResonators } from '../../../../server/measurement/bench/bench';
import { ABSENCE } from '../../../../server/measurement/readCard';
import { curvesOf } from '../../../../server/measurement/sweeps/prepareSweeps';
import { complex } from '../../../../server/numeric/complex';
import { impedanceOf } from '../../../support/benches';
import { cardOnReader, linearGrid, readerAlone, sweepOf } from '../../../support/sweeps';
import {
  alsoAt,
  assuming,
  AT_PORT,
  check,
  CLEAN,
  connected,
  fixture,
  GRID,
  indexOf,
  NO_BENCH,
  NO_CARD,
  NO_PEAK,
  NO_REFERENCE,
} from './check';

const level = (gain: number, f0Shift: number, qShift: number) => ({
  card: { source: { level: { gain, f0Shift, qShift } } },
});
const OVERDRIVEN = level(100, 0.01, 0.1);

test('opposite-phase', () => {
  check('opposite-phase', [{ isConjugated: true }], 'The sweep is read with that sign turned.');
});

describe('calibration', () => {
  const sweepWith = (s11: (f: number) => [number, number]) => ({
    sweeps: { withCard: sweepOf((f) => impedanceOf(complex(...s11(f))), GRID) },
  });
  const reflecting = (size: number, from = 0, to = Infinity) =>
    sweepWith((f) => [f >= from && f <= to ? -size : -0.9, 0]);

  test('|S11| above 1.01', () => {
    check('calibration', [reflecting(1.011)], '|S11| reaches 1.011 near the resonance.');
    check('calibration', [reflecting(1.009)]);
    check('calibration', [reflecting(1.02), NO_CARD]);
    check('calibration', [reflecting(1.02), connected('probes')]);
  });

  test('within a factor of 1.25 of f0', () => {
    check('calibration', [reflecting(1.02, 11.2e6, 11.4e6)], '1.02');
    check('calibration', [reflecting(1.02, 17.2e6, 17.5e6)], '1.02');
    check('calibration', [reflecting(1.02, 10e6, 11.2e6)]);
    check('calibration', [reflecting(1.02, 17.45e6, 20e6)]);
  });

  test('over 15 samples, and not over 7', () => {
    check('calibration', [reflecting(1.02, 14e6, 14e6 + 14 * 12.5e3)], '1.02');
    check('calibration', [reflecting(1.02, 14e6, 14e6 + 6 * 12.5e3)]);
  });

  test('less five standard errors of those 15', () => {
    // A zigzag of ±a has a fourth difference of 16a, where noise has one of √70·√(2 ln 2)·σ in the median.
    const zigzag = (0.001 * Math.sqrt(15) * Math.sqrt(140 * Math.LN2)) / 16;
    const rough = sweepWith((f) => [-1.02, zigzag * (-1) ** indexOf(f)]);
    const correlated = (correlation: number) => ({ bench: { best: { residuals: { 0: { correlation } } } } });
    check('calibration', [rough, NO_BENCH], 'reaches 1.015 near');
    check('calibration', [rough, correlated(1.8)], 'reaches 1.011 near');
    check('calibration', [rough, correlated(2.2)]);
  });

  test('or in the fitted fixture alone', () => {
    // |S11| = 50.5/49.5
    const negative = fixture({ resistance: -0.5, inductance: 0 });
    check('calibration', [negative], 'reaches 1.02 near');
    check('calibration', [negative, AT_PORT]);
  });
});

describe('card-in-reference', () => {
  const swapped = { absence: ABSENCE.swapped };

  test('a resonance in the reference', () => {
    const seen = "The reference has a resonance at 17.000 MHz that is not the reader's own";
    check('card-in-reference', [alsoAt([17e6], REFERENCE)], `${seen}. The reference must be`);
    check(
      'card-in-reference',
      [alsoAt([17e6], REFERENCE), swapped],
      `${seen}, so the sweep and the reference`,
    );
    check('card-in-reference', [NO_BENCH, swapped], "a resonance that is not the reader's own, so the sweep");
    check('card-in-reference', [alsoAt([17e6])]);
  });

  test('identical sweeps', () => {
    const zero = { sweeps: { zprime: { re: GRID.map(() => 0), im: GRID.map(() => 0) } } };
    check('card-in-reference', [zero], 'are identical, so Z′ is zero');
    check('card-in-reference', [zero, NO_REFERENCE]);
    check('card-in-reference', [zero, { sweeps: { zprime: { re: { 7: 1e-9 } } } }]);
    check('card-in-reference', [zero, { sweeps: { zprime: { im: { 7: 1e-9 } } } }]);
  });
});

describe('other-coil', () => {
  test('an inductance that is 2 % off', () => {
    check('other-coil', [fixture({ inductanceDrift: 0.02 })], 'is about 2 % higher than in the sweep');
    check('other-coil', [fixture({ inductanceDrift: -0.07 })], 'is about 7 % lower than in the sweep');
    check('other-coil', [fixture({ inductanceDrift: 0.0199 })]);
    check('other-coil', [fixture({ inductanceDrift: 0.07 }), NO_REFERENCE]);
  });

  test('a reference that the fit has left out', () => {
    const alone = { bench: { best: { residuals: CLEAN.bench!.best.residuals.slice(0, 1) } } };
    check('other-coil', [alone], 'so the card is read without it');
    check('other-coil', [alone, NO_REFERENCE]);
  });

  test('without a card, a difference that the fit has put down to a far resonance', () => {
    // At half its f0, in the middle of the sweep, a resonator adds a third of k²·L to the inductance.
    const { bench } = CLEAN.bench!.best;
    const far = { ...resonatorsOf(bench)[0], f0: 30e6, q: 1000, coupled: 0.15e-6, sweep: REFERENCE };
    const blamed = { bench: { best: { bench: withResonators(bench, [far]) } } };
    check('other-coil', [blamed, NO_CARD, { absence: ABSENCE.none }], 'about 5 % higher');
    check('other-coil', [blamed]);
  });
});

describe('overdrive', () => {
  test('a shift above 0.05 % in f0 or 1 % in Q', () => {
    check('overdrive', [level(100, -0.00051, 0)], 'the chip is overdriven');
    check('overdrive', [level(100, 0, -0.0101)], 'the chip is overdriven');
    check('overdrive', [level(100, 0.0005, 0.01)]);
  });

  test('that lowers χ² by 12', () => {
    check('overdrive', [level(12, 0.01, 0.1)], 'the chip is overdriven');
    check('overdrive', [level(11.9, 0.01, 0.1)]);
  });

  test('unless the sweep is too narrow to tell', () => {
    check('overdrive', [OVERDRIVEN, assuming({ reader: 'unseen' })]);
  });
});

test('misfit: above 0.5 % of the height, unless overdrive explains it', () => {
  check('misfit', [{ card: { misfit: 0.0051 } }], "a pattern of 0.51 % of the resonance's height");
  check('misfit', [{ card: { misfit: 0.005 } }]);
  check('misfit', [{ card: { misfit: 0.1 } }, OVERDRIVEN]);
});

describe('unknown-fixture, or else wired', () => {
  const UNKNOWN = 'No model of the fixture fits the sweep';
  const WIRED = 'The resonance is that of the coil at the port itself';
  const alone = [AT_PORT, NO_REFERENCE];
  const onReader = { peak: { background: { im: 50 } } };

  test('a card on a reader is neither', () => {
    check('unknown-fixture', [NO_REFERENCE, NO_BENCH, onReader]);
    check('wired', [NO_REFERENCE]);
  });

  test('with a reference, a reader should have shown', () => {
    check('unknown-fixture', [AT_PORT], UNKNOWN);
    check('wired', [AT_PORT]);
    check('unknown-fixture', [AT_PORT, connected('probes')]);
  });

  test('a bench that explains the sweep, or does not', () => {
    check('unknown-fixture', alone);
    check('wired', alone, WIRED);
    check(
      'unknown-fixture',
      [...alone, { bench: { best: { residuals: { 0: { isSystematic: true } } } } }],
      UNKNOWN,
    );
  });

  test("with no bench, a coil's own peak or that of a ready-made Z′", () => {
    const own = { peak: { isSelfResonance: true } };
    check('unknown-fixture', [...alone, NO_BENCH, onReader, own]);
    check('wired', [...alone, NO_BENCH, onReader, own], WIRED);
    // Z′ itself lies on −5/4 of height/Q.
    check('unknown-fixture', [...alone, NO_BENCH, { peak: { background: { im: -0.625 } } }]);
    check('unknown-fixture', [...alone, NO_BENCH, onReader], UNKNOWN);
    check('wired', [...alone, NO_BENCH, onReader]);
    check('wired', [...alone, NO_BENCH, NO_PEAK]);
  });
});

describe('maybe-reader', () => {
  const at = (f0: number) => ({ card: { f0 } });

  test("a coil's own resonance from 25 MHz, in a sweep that holds the carrier", () => {
    const coil = [AT_PORT, NO_REFERENCE, at(25e6)];
    const startingAt = (f: number) => ({ sweeps: { zin: { f: { 0: f } } } });
    check('maybe-reader', [...coil, startingAt(13.56e6)], 'The resonance at 25.000 MHz looks like');
    check('maybe-reader', [...coil, startingAt(13.57e6)]);
    check('maybe-reader', coil, 'Add a sweep of the reader alone as the reference.');
    check('maybe-reader', [...coil, at(24.99e6)]);
    check('maybe-reader', [...coil, { band: { from: 20e6, to: 30e6 } }]);
    check('maybe-reader', [...coil, connected('probes')]);
    check('maybe-reader', [AT_PORT, at(25e6)]);
  });

  test('a resonance within a bandwidth of the carrier, in a narrow sweep behind a cable', () => {
    const narrow = { bench: { best: { bench: { from: 13e6, to: 15e6 } } } };
    const cable = assuming({ cable: 'ideal' });
    const suspect = [NO_REFERENCE, narrow, cable];
    // At Q = 20, that is from 13.56/1.05 to 13.56/0.95 MHz.
    for (const f0 of [12.92e6, 14.27e6]) check('maybe-reader', [...suspect, at(f0)], 'matched at 13.56 MHz');
    for (const f0 of [12.91e6, 14.28e6]) check('maybe-reader', [...suspect, at(f0)]);
    check('maybe-reader', [NO_REFERENCE, narrow]);
    check('maybe-reader', [NO_REFERENCE, cable]);
    check('maybe-reader', [narrow, cable]);
  });
});

test('loaded-q', () => {
  const loaded = { sweeps: { wiring: { isLoaded: true } } };
  check('loaded-q', [loaded], 'this is the loaded Q');
  check('loaded-q', [loaded, NO_CARD]);
});

describe('neighbour', () => {
  test('within a factor of 1.5 on either side', () => {
    check('neighbour', [alsoAt([20.99e6])], 'another resonance at 20.990 MHz');
    check('neighbour', [alsoAt([5e6, 9.34e6])], 'another resonance at 9.3400 MHz');
    check('neighbour', [alsoAt([9.33e6, 21e6])]);
    check('neighbour', [alsoAt([15e6], REFERENCE)]);
  });

  test('under the peak of a resonator at the port', () => {
    const pair = { card: { source: { pole: { overlapping: 14.2e6 } } } };
    check('neighbour', [AT_PORT, pair], 'another resonance at 14.200 MHz');
    check('neighbour', [AT_PORT, alsoAt([15e6])]);
  });
});

test('uncertain: from 0.5 % in f0 or 10 % in Q, unless a misfit explains it', () => {
  check('uncertain', [{ card: { f0Sigma: 70e3 } }], 'f0 only to 0.5 % and Q to 0.5 %');
  check('uncertain', [{ card: { f0Sigma: 14e3, qSigma: 2 } }], 'f0 only to 0.1 % and Q to 10 %');
  check('uncertain', [{ card: { f0Sigma: 69.9e3, qSigma: 1.99 } }]);
  check('uncertain', [{ card: { qSigma: 2, misfit: 0.01 } }]);
});

describe('outside-sweep', () => {
  const outside = { absence: ABSENCE.outside };

  test('a sweep narrower than the resonance', () => {
    check(
      'outside-sweep',
      [{ absence: ABSENCE.tooNarrow }],
      'The sweep, 10 MHz to 20 MHz, holds only the top',
    );
    check('outside-sweep', [{ absence: ABSENCE.none }]);
  });

  test('names the end at which the bench has a resonance', () => {
    check('outside-sweep', [outside, alsoAt([20.1e6])], "above the sweep's end, 20 MHz");
    check('outside-sweep', [outside, alsoAt([9.9e6])], "below the sweep's end, 10 MHz");
  });

  test.each([
    [10e6, 13.4e6, "above the sweep's end, 13.4 MHz"],
    [13.7e6, 20e6, "below the sweep's end, 13.7 MHz"],
  ])('or towards which the curve climbs: %d to %d', (from, to, end) => {
    const [card, reader] = [cardOnReader(), readerAlone()].map((each) => sweepOf(each, linearGrid(from, to)));
    check('outside-sweep', [outside, NO_BENCH, { sweeps: curvesOf(card, reader) }], end);
  });
});

test('short-sweep: no card in fewer than 32 points', () => {
  const points = (count: number) => ({ sweeps: { zprime: { f: linearGrid(10e6, 20e6, count) } } });
  check('short-sweep', [NO_CARD, points(31)], 'a sweep of 31 can miss a resonance');
  check('short-sweep', [NO_CARD, points(32)]);
  check('short-sweep', [points(31)]);
});

test('known-reader', () => {
  const shown = (value: number) => ({ fixture: { inductance: { value } } });
  const entered = { knownReader: { inductance: 1e-6 } };
  check('known-reader', [entered, shown(1.029e-6)]);
  check('known-reader', [entered, shown(1.031e-6)], 'The sweep shows L1 = 1.03 µH');
  check('known-reader', [entered, shown(0.969e-6)], 'The sweep shows L1 = 969 nH');
  check('known-reader', [entered, { fixture: null }], 'the 1 µH that was entered for L1 is not used');
  check('known-reader', [entered, shown(2e-6), NO_CARD]);
});
