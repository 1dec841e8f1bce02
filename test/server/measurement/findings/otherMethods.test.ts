/** The warnings on the other methods. A `check` with no text asserts that the rule is silent. */
import { describe, test } from 'vitest';
import { SPLIT } from '../../../../server/measurement/readBench';
import {
  alsoAt,
  AT_PORT,
  check,
  GRID,
  indexOf,
  NO_BENCH,
  NO_CARD,
  NO_PEAK,
  NO_REFERENCE,
  readerResonatingAt,
  reading,
} from './check';

test('tuned-reader: below 1.5 times f0', () => {
  const tuned = readerResonatingAt(20.99e6);
  check('tuned-reader', [tuned], 'resonates by itself at 20.990 MHz. That pulls the f0 and Q of Z′');
  check('tuned-reader', [tuned, reading({ fit: { reason: SPLIT } })], 'it has two modes');
  check('tuned-reader', [readerResonatingAt(21.01e6)]);
  check('tuned-reader', [tuned, AT_PORT]);
});

describe('resistance-under-peak', () => {
  const CODE = 'resistance-under-peak';
  const under = (resistance: number) => ({ methods: { resistance } });

  test('from 1 % of the height, with the error in Q', () => {
    const cause = 'that the reference does not cancel lies under the peak and makes Q about';
    check(CODE, [under(0.1)], `A resistance of about 100 mΩ ${cause} 1 % too low`);
    check(CODE, [under(-0.5)], `A resistance of about −500 mΩ ${cause} 5 % too high`);
    check(CODE, [under(0.099)]);
    check(CODE, [under(0.5), NO_PEAK]);
    check(CODE, [under(3), reading({ real: { q: null } })], 'hides the half height of Re Z′');
  });

  test('blames the reader without a reference', () => {
    check(CODE, [under(0.5), NO_REFERENCE], "The reader's own resistance of about 500 mΩ lies");
  });

  test('has a remedy for each cause', () => {
    check(CODE, [under(0.5)], 'or measure the reference again, in the same fixture.');
    check(CODE, [under(0.5), NO_REFERENCE], 'or add a sweep of the reader alone as the reference.');
    check(CODE, [under(0.5), alsoAt([17e6])], 'or measure one card at a time, on an untuned coil.');
  });

  test('blames a second resonance or a tuned reader, and then states no error', () => {
    const crowded = 'A neighbouring resonance lies under the peak and distorts Q';
    check(CODE, [under(0.5), alsoAt([17e6])], crowded);
    check(CODE, [under(0.5), readerResonatingAt(20.99e6)], crowded);
    for (const other of [readerResonatingAt(21.01e6), NO_BENCH, NO_CARD])
      check(CODE, [under(0.5), other], 'about 5 % too low');
  });
});

test('reactance-under-peak: one that a reference has left', () => {
  const left = { methods: { reactance: 2.5 } };
  check('reactance-under-peak', [left], 'A reactance of about 2.5 Ω is left');
  check('reactance-under-peak', [left, NO_REFERENCE]);
});

describe('few-points', () => {
  const peak = (bandwidth: number, f = 14e6) => ({ peak: { f, bandwidth } });

  test('a bandwidth of fewer than five steps', () => {
    check('few-points', [peak(62.4e3)], 'Too few points');
    check('few-points', [peak(62.5e3)]);
  });

  test('counts the points', () => {
    check('few-points', [peak(25e3)], 'only 3 points lie within');
    check('few-points', [peak(24e3)], 'only 1 point lies within');
    check('few-points', [peak(10e3, 14.006e6)], 'no point lies within');
  });

  test('advises three bandwidths on either side, with 20 steps in each', () => {
    check('few-points', [peak(50e3)], 'sweep from 13.85 MHz to 14.15 MHz in steps of 2.5 kHz or less');
  });
});

describe('peak-at-edge', () => {
  const edges = (band: object | undefined) => reading({ real: { band } });

  test('an edge within a quarter of the bandwidth, 175 kHz, of either end', () => {
    const barely = "barely holds its bandwidth. Use the card's result, or sweep from 12.2 MHz to 16.1 MHz.";
    check('peak-at-edge', [edges({ lower: 10.175e6 })], barely);
    check('peak-at-edge', [edges({ upper: 19.825e6 })], barely);
    check('peak-at-edge', [edges({ lower: 10.176e6, upper: 19.824e6 })]);
  });

  test('an edge that was not read is taken half a bandwidth from the peak', () => {
    check('peak-at-edge', [edges({ lower: null }), { peak: { f: 10.52e6 } }], 'cuts off');
    check('peak-at-edge', [edges({ lower: null }), { peak: { f: 10.53e6 } }]);
    check('peak-at-edge', [edges({ upper: null }), { peak: { f: 19.48e6 } }], 'cuts off');
    check('peak-at-edge', [edges({ upper: null }), { peak: { f: 19.47e6 } }]);
    check('peak-at-edge', [edges(undefined), { peak: { f: 19.48e6 } }], 'barely holds');
  });
});

describe('noise', () => {
  const noise = (sigma: number) => ({ peak: { sigma } });

  test('above 1.5 % of the height', () => {
    check('noise', [noise(0.151)], "The noise is 1.5 % of the peak's height");
    check('noise', [noise(0.149)]);
  });

  test('is put down to interpolation that makes half of it within two bandwidths', () => {
    const off = (f: number, ohms: number) => ({
      sweeps: { interpolationError: GRID.map(() => 0).with(indexOf(f), ohms) },
    });
    check('noise', [noise(0.2), off(12.6125e6, 0.101)], 'The reference has too few points near 14 MHz');
    check('noise', [noise(0.2), off(12.6e6, 0.101)], 'The noise is 2 %');
    check('noise', [noise(0.2), off(14e6, 0.1)], 'The noise is 2 %');
  });
});

describe('fragile-energy', () => {
  const apart = (gap: number) => reading({ energy: { f0: 14e6 - gap } });
  const withQ = (q: number | null) => reading({ energy: { q } });

  test('frequencies less than two steps apart', () => {
    check('fragile-energy', [apart(24.4e3)], 'only 24 kHz apart, so one frequency step of 12.5 kHz would');
    check('fragile-energy', [apart(25e3)]);
  });

  test('or within the flat top that noise gives the peak', () => {
    // 1/(1 + (2·Δf/bandwidth)²) falls by 1/64 at a sixteenth of the bandwidth, so the top is 87.5 kHz wide.
    const noise = { peak: { sigma: 10 / 64 } };
    check('fragile-energy', [noise, apart(87e3)], 'only 87 kHz apart, so the noise can overturn it');
    check('fragile-energy', [noise, apart(87.5e3)]);
  });

  test("a Q more than a factor of 1.25 from the bandwidth's", () => {
    for (const q of [15.9, 25.1]) check('fragile-energy', [withQ(q)], 'only 100 kHz apart, and it is far');
    for (const q of [16, 25]) check('fragile-energy', [withQ(q)]);
    check('fragile-energy', [reading({ real: { q: null } })]);
  });

  test('is silent where the method has no number', () => {
    for (const lack of [withQ(null), reading({ real: { f0: null } }), NO_PEAK])
      check('fragile-energy', [apart(1e3), lack]);
  });
});
