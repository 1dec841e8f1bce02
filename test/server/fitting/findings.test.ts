/** What is said about a circuit fit, on solutions that are put together here. */
import { describe, expect, test } from 'vitest';
import { ambiguityOf, residualOf, warningsOf } from '../../../server/fitting/findings';
import type { CircuitSolution } from '../../../server/fitting/solveFit';
import type { Estimate } from '../../../server/fitting/uncertainty';
import { complex, scale } from '../../../server/numeric/complex';
import { changed } from '../../support/changed';
import { modelOf, plainNetlist } from '../../support/circuits';
import { linearGrid, readerAlone, sweepOf } from '../../support/sweeps';

/** Steps of 100 kHz. */
const GRID = linearGrid(4e6, 24e6, 201);
const even = (value: number) => GRID.map(() => value);
const WHITE = { modelError: 0, correlation: 1 };

/** A perfect fit of a peak that is 10 Ω high. Within a bandwidth of it lie the nine samples from 13.7 to 14.5 MHz. */
const PERFECT = {
  estimates: [],
  groups: [],
  differences: [new Float64Array(2 * GRID.length)],
  weighings: [WHITE],
  fitted: modelOf(plainNetlist()),
  problem: {
    peak: { f: 14.1e6, bandwidth: 350e3, height: 10 },
    curves: [{ ...sweepOf(() => complex(3, 4), GRID), quantity: 'zprime', sigma: even(0), size: even(5) }],
    reader: { ...sweepOf(readerAlone(), GRID), sigma: even(0) },
  },
} as unknown as CircuitSolution;

/** The fit is off by so many ohms, in both parts. */
function leaving(ohms: (f: number) => number) {
  const sizes = Array.from(GRID, ohms);
  return { differences: [Float64Array.from([0.6, 0.8].flatMap((part) => sizes.map((size) => part * size)))] };
}

function check(changes: object[], ...parts: string[]) {
  expect(warningsOf(changed(PERFECT, ...changes))).toEqual(
    parts.map((part) => expect.stringContaining(part)),
  );
}

const estimate = (name: string, unit: string, value = 1, more = {}) =>
  changed({ unknown: { name, unit, reactance: 375 }, value, sigma: 1, isAtBound: false } as Estimate, more);

describe('the residual', () => {
  const rmsOf = (...changes: object[]) => residualOf(changed(PERFECT, ...changes)).rms;
  const only = (...frequencies: number[]) => leaving((f) => Number(frequencies.includes(f)));

  test("is stated in ohms, and against the peak's height or else the curve's", () => {
    const off = leaving(() => 2);
    expect(Object.values(residualOf(changed(PERFECT, off)))).toEqual([
      expect.closeTo(2),
      expect.closeTo(0.2),
    ]);
    expect(Object.values(residualOf(changed(PERFECT, off, { problem: { peak: null } })))).toEqual([
      expect.closeTo(2),
      expect.closeTo(0.4),
    ]);
  });

  test('counts within ten bandwidths, and half of f0 at most', () => {
    const peak = (bandwidth: number) => ({ problem: { peak: { bandwidth } } });
    expect(rmsOf(peak(95e3), only(13e6, 13.1e6, 15.1e6, 15.2e6))).toBeCloseTo(Math.sqrt(2 / 21), 9);
    expect(rmsOf(peak(5e6), only(6.9e6, 7e6, 21.2e6, 21.3e6))).toBeCloseTo(Math.sqrt(2 / 143), 9);
  });
});

describe('a circuit that does not describe the measurement', () => {
  const PATTERN = { modelError: 0.001, correlation: 5 };
  const patterned = { weighings: [PATTERN] };
  const atPeak = (ohms: number) => leaving((f) => (f > 13.65e6 && f < 14.55e6 ? ohms : 0));
  const noise = (sigma: Float64Array) => ({ problem: { curves: { 0: { sigma } } } });
  const SAID = 'The circuit does not fully describe the measurement';

  test('leaves a pattern above 0.3 % of the peak, around it or on it', () => {
    check([patterned, leaving(() => 0.031), noise(even(1))], `${SAID}: the residual, 0.31 % of the peak`);
    check([patterned, leaving(() => 0.029)]);
    check([patterned, atPeak(0.031)], SAID);
  });

  test('or misses the peak by more than 2 %', () => {
    check([atPeak(0.201)], SAID);
    check([atPeak(0.199)]);
  });

  test('and by more than 2σ', () => {
    // The noise's own part, 1.2 times 2σ², is taken off the square first.
    check([noise(even(1)), atPeak(Math.sqrt(2.4 + 2.01 ** 2))], SAID);
    check([noise(even(1)), atPeak(Math.sqrt(2.4 + 1.99 ** 2))]);
    check([noise(even(0).with(GRID.indexOf(13.7e6), 1)), atPeak(1.5)]);
  });

  test('a reader that leaves a pattern above 0.3 % has its own warning', () => {
    const reader = (weighing: object) => ({ weighings: [WHITE, weighing] });
    check(
      [reader({ ...PATTERN, modelError: 0.0031 })],
      "The reader's circuit misses the reference by about 0.31 %",
    );
    check([reader({ ...PATTERN, modelError: 0.003 })]);
    check([reader({ ...WHITE, modelError: 0.1 })]);
  });
});

describe('a reader that is not fitted, and is off the reference', () => {
  const off = (share: number, sigma = 0) => ({
    problem: {
      reader: { ...sweepOf((f) => scale(readerAlone()(f), 1 / (1 + share)), GRID), sigma: even(sigma) },
    },
  });

  test('by 2 %', () => {
    check([off(0.021)], "the netlist's reader is 2.1 % off the reference");
    check([off(-0.019)]);
  });

  test('and four standard errors of the nine samples', () => {
    const onePercent = (0.01 * 3 * 2 * Math.PI * 14.1e6 * 580e-9) / 1.06;
    check([off(0.06, 0.99 * onePercent)], '6 % off');
    check([off(0.06, 1.01 * onePercent)]);
  });

  test('matters only to a fit of Z′ alone', () => {
    const [curve] = PERFECT.problem.curves;
    check([off(0.1), { problem: { curves: [{ ...curve, quantity: 'zin' }] } }]);
    check([off(0.1), { problem: { curves: [curve, curve] } }]);
  });
});

describe('a value at a bound', () => {
  const atBound = { isAtBound: true };

  test.each([
    [
      estimate('L2', 'H', 4e-6, { unknown: { bounds: { low: 4e-6, high: 5e-6 } } }),
      'L2 ends on its lower bound, 4 µH',
    ],
    [estimate('RL', 'Ω', 376, atBound), 'RL grows without end'],
    [estimate('R2', 'Ω', 375, atBound), 'R2 ends at its bound, 375 Ω'],
    [estimate('n', '', 376, atBound), 'n ends at its bound, 376.'],
  ])('is named: %#', (each, said) => check([{ estimates: [estimate('C2', 'F'), each] }], said));

  test('is left to its group, if it is in one', () => {
    const each = estimate('R2', 'Ω', 0, atBound);
    check([{ estimates: [each], groups: [[each]] }]);
    expect(ambiguityOf([each]).advice).toContain('R2 ends at its bound, 0 Ω');
  });
});

test.each([
  [[estimate('C1', 'F')], 'says too little about C1'],
  [[estimate('C1', 'F', 0, { isAtBound: true, sigma: Infinity })], 'says too little about C1'],
  [
    [estimate('L2', 'H'), estimate('C2', 'F'), estimate('K1', '')],
    'cannot part L2, C2 and K1. Measure L2 or C2 another',
  ],
  [[estimate('R2', 'Ω'), estimate('RL', 'Ω')], 'cannot part R2 and RL. It shows only the loss'],
  [[estimate('L2', 'H'), estimate('RL', 'Ω')], 'cannot part L2 and RL. Find one of them another way'],
])('advice on values that cannot be parted: %#', (group, said) => {
  expect(ambiguityOf(group)).toEqual({
    names: group.map(({ unknown }) => unknown.name),
    advice: expect.stringContaining(said),
  });
});
