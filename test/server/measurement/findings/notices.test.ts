/** The warnings about files, and the notices. A `check` with no text asserts that the rule is silent. */
import { describe, test } from 'vitest';
import { complex } from '../../../../server/numeric/complex';
import {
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
  NO_REFERENCE,
} from './check';

describe('file', () => {
  const [own, ofReference] = [{ warnings: ['Row 7.'] }, { warnings: ['Row 9.'] }];

  test("the sweep's warnings, and then the reference's", () => {
    check('file', [{ file: own, referenceFile: ofReference }], 'Row 7.', 'In the reference: Row 9.');
    check('file', [{ file: own }, NO_REFERENCE], 'Row 7.');
  });

  test('once, where the reference is a memory of the same file', () => {
    const file = { ...CLEAN.file, ...own };
    check(
      'file',
      [
        { file: null, referenceFile: null },
        { file, referenceFile: file },
      ],
      'Row 7.',
    );
  });

  test('a second port is worth a warning only if it is not used', () => {
    const twoPorts = { warnings: ['The file has two ports, and port 1 is read.', 'Row 7.'] };
    check('file', [{ file: twoPorts }], 'two ports', 'Row 7.');
    check('file', [{ file: twoPorts, referenceFile: twoPorts }, connected('shunt')], 'Row 7.', 'Row 7.');
  });
});

test('settings: those that both files state, and that differ as printed', () => {
  const settings = (own: object, other: object) => ({
    file: { metadata: own },
    referenceFile: { metadata: other },
  });
  const usual = { sourceLevelDbm: -10, receiverBandwidth: 300 };
  check(
    'settings',
    [settings(usual, { sourceLevelDbm: 0, receiverBandwidth: 1000 })],
    'The source level is −10 dBm in the sweep but 0 dBm in the reference',
    'The receiver bandwidth is 300 Hz in the sweep but 1 kHz in the reference',
  );
  check('settings', [settings(usual, { ...usual, sourceLevelDbm: -10.0001 })]);
  check('settings', [settings(usual, {})]);
  check('settings', [settings({}, usual)]);
});

describe('cable', () => {
  const delayed = (value: number) => ({ fixture: { delay: { value }, cableLoss: { value: 0.1 } } });

  test('its length, at two thirds of the speed of light', () => {
    check('cable', [delayed(12.34e-9)], 'A cable with a delay of 12.3 ns (about 2.5 m of coax) is taken out');
    check('cable', [delayed(-1e-9)], 'A port extension that is 1 ns too long is taken out');
  });

  test('from a centimetre', () => {
    check('cable', [delayed(50e-12)], 'about 0.01 m');
    check('cable', [delayed(49e-12)]);
  });

  test('only where the fit has found a cable before a reader', () => {
    check('cable', [{ fixture: { delay: { value: 1e-9 } } }]);
    check('cable', [{ fixture: null }]);
    check('cable', [delayed(1e-9), assuming({ reader: 'unseen' })]);
  });
});

test('narrow-sweep', () => {
  const unseen = [assuming({ reader: 'unseen' }), fixture({ delay: 15.26e-9 })];
  check('narrow-sweep', unseen, "A cable's delay of 15.3 ns is taken out");
  check('narrow-sweep', [...unseen, NO_CARD]);
});

test('corrected: one notice for each part that is taken out', () => {
  const all = [
    assuming({ reader: 'matched', hasCalibrationError: true }),
    { bench: { best: { bench: { smoothing: 3 } } } },
  ];
  check(
    'corrected',
    all,
    'matching capacitors are',
    'error of the calibration is',
    'smoothing over 3 points is',
  );
  for (const lack of [AT_PORT, NO_CARD, NO_BENCH]) check('corrected', [...all, lack]);
});

test('two-ports', () => {
  check('two-ports', [connected('shunt')], 'shunt-through');
  check('two-ports', [connected('series')], 'series-through');
  check('two-ports', [connected('probes')], 'between two probes');
});

test('no-reference, with a hint where no card shows', () => {
  check('no-reference', [NO_REFERENCE], "the curve has the reader's own impedance in it");
  check('no-reference', [NO_REFERENCE, NO_CARD], 'A weakly coupled card may show only with a reference.');
});

test('interpolated', () => {
  check(
    'interpolated',
    [{ sweeps: { interpolationError: GRID.map(() => 0) } }],
    'overlap, 10 MHz to 20 MHz.',
  );
});

describe('outliers', () => {
  /** There |Zin| is 100 Ω, Z′ was measured as `raw`, and the methods take it as `kept`. */
  const sample = (f: number, raw: number, kept: number) => {
    const only = (re: number, im: number) => ({ re: { [indexOf(f)]: re }, im: { [indexOf(f)]: im } });
    return { sweeps: { zin: only(60, 80), rawZprime: only(raw, 0), zprime: only(kept, 0) } };
  };
  const leftOutByFit = (outliers: number[]) => ({
    methods: { poleFit: { outliers, valueAt: () => complex(1) } },
  });

  test('a jump of more than rounding to five digits makes', () => {
    check('outliers', [sample(15e6, 1.0101, 1)], 'An outlier at 15 MHz is left out.');
    check('outliers', [sample(15e6, 1.0099, 1)]);
  });

  test('also one that shows only against the fitted curve', () => {
    check('outliers', [sample(15e6, 2, 2), leftOutByFit([15e6])], 'An outlier at 15 MHz');
    check('outliers', [sample(15e6, 1.0099, 1.0099), leftOutByFit([15e6])]);
    check('outliers', [sample(15e6, 2, 2), leftOutByFit([])]);
  });

  test('several are counted', () => {
    const two = [sample(15e6, 2, 1), sample(12e6, 2, 1), { methods: { poleFit: null } }];
    check('outliers', two, '2 outliers are left out, the first at 12 MHz.');
  });
});

test('other-resonances', () => {
  const resonances = [{ f: 14e6, isChosen: true }, { f: 17e6 }, { f: 19e6, isReadersOwn: true }];
  const listed = "resonates at 17.000 MHz, 19.000 MHz (the reader's own).";
  check('other-resonances', [{ resonances }], `The sweep also ${listed}`);
  check('other-resonances', [{ resonances }, NO_CARD], `The sweep ${listed}`);
});

describe('which-sweep', () => {
  const [live] = CLEAN.file.sweeps;
  const holding = (...sweeps: object[]) => ({ ...CLEAN.file, sweeps });
  const alsoReference = (file: object) => [
    { file: null, referenceFile: null },
    { file, referenceFile: file },
  ];

  test('two impedance sweeps, and none named', () => {
    check('which-sweep', [{ file: holding(live, live) }], '"Live" is read');
    check('which-sweep', [{ file: holding(live, live), isSweepNamed: true }]);
    check('which-sweep', [{ file: holding(live, { ...live, quantity: 'gain' }) }]);
  });

  test('the reference is not counted', () => {
    check('which-sweep', alsoReference(holding(live, live)));
    check('which-sweep', alsoReference(holding(live, live, live)), '"Live" is read');
  });
});
