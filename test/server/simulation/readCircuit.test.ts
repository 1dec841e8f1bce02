import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectNear, NOMINAL, plainNetlist, readingsOf } from '../../support/circuits';
import { plainCircuits, plainReadings } from '../../support/closedForms';

/** As a table prints it: "13.563968 / 21.9838", or the reason. */
function printed({ f0, q, reason }: { f0: number | null; q: number | null; reason?: string }, qDecimals = 4) {
  return f0 === null ? reason : `${(f0 / 1e6).toFixed(6)} / ${q === null ? reason : q.toFixed(qDecimals)}`;
}

const placed = (k: number, place: string) => plainNetlist({ k }, `Cc K1 9.5pF at=${place}`);

// From an independent nodal solver, to the last printed digit; `real` at 2 kΩ is the closed form's 13,577,405.49 Hz.
test.each([
  ['nominal', plainNetlist(), '13.563968 / 21.9838', '13.565202 / 21.9775', '13.578028 / 21.8239'],
  ['RL 2 kΩ', plainNetlist({ RL: 2000 }), '13.572102 / 5.1198', '13.577405 / 5.1137', '13.839462 / 4.3680'],
  [
    'RL 1 kΩ',
    plainNetlist({ RL: 1000 }),
    '13.582262 / 2.6153',
    '13.592654 / 2.6093',
    '14.734630 / no upper edge',
  ],
  ['RL 500 Ω', plainNetlist({ RL: 500 }), '13.602559 / 1.3234', '13.623135 / 1.3174', 'no peak'],
  ['coils', placed(0.72, 'coils'), '12.548223 / 24.4424', '12.549034 / 24.4384', '12.559128 / 24.3006'],
  [
    'terminals',
    placed(0.72, 'terminals'),
    '12.548111 / 22.6370',
    '12.549936 / 22.6259',
    '12.560830 / 22.4838',
  ],
  [
    'split_coils',
    placed(0.72, 'split_coils'),
    '13.290277 / 22.6001',
    '13.291384 / 22.5944',
    '13.303430 / 22.4451',
  ],
  [
    'split_terminals',
    placed(0.72, 'split_terminals'),
    '13.290258 / 22.1618',
    '13.291649 / 22.1542',
    '13.303938 / 22.0037',
  ],
  ['negative k', placed(-0.72, 'coils'), '11.115047 / 28.5935', '11.115473 / 28.5894', '11.121428 / 28.4757'],
  [
    'port capacitance',
    plainNetlist({ k: 0.65 }, '', 'C1 in 0 10p'),
    '13.442342 / 22.2576',
    '13.443388 / 22.2525',
    '13.456526 / 22.0776',
  ],
])('the reference values: %s', (_, netlist, ...truth) => {
  const { definition, real, magnitude } = readingsOf(netlist);
  expect([definition, real, magnitude].map((reading) => printed(reading))).toEqual(truth);
});

test('the reference values of energy and driven', () => {
  expect(printed(readingsOf(plainNetlist()).energy, 3)).toBe('13.552398 / 23.021');
  const driven = (drive: string) => printed(readingsOf(plainNetlist({ k: 0.3 }, `.drive ${drive}`)).driven);
  expect(driven('voltage 1V')).toBe('14.211847 / 22.1496');
  expect(driven('voltage 1V rs=50')).toBe('13.862126 / 10.6284');
  expect(driven('power -18dBm')).toBe('13.862126 / 10.6284');
  expect(driven('current 5mA')).toBe('13.563968 / 21.9838');
});

function expectClosedForms(values: typeof NOMINAL) {
  const actual = readingsOf(plainNetlist(values));
  const { definition, ...measured } = plainReadings(values);
  for (const [method, truth] of Object.entries({
    definition,
    isolated: definition,
    driven: definition,
    fit: definition,
    ...measured,
  })) {
    for (const [quantity, tolerance] of [
      ['f0', 1e-7],
      ['q', 1e-6],
    ] as const) {
      if (truth[quantity] === null)
        expect(actual[method]).toMatchObject({ [quantity]: null, reason: expect.any(String) });
      else expectNear(actual[method][quantity], truth[quantity], tolerance);
    }
  }
}

test('plain circuits read as their closed forms, to 1e-7 in f0 and 1e-6 in Q', () => {
  fc.assert(fc.property(plainCircuits, expectClosedForms), { seed: 2, numRuns: 500 });
});

test('the peak of |Z′| is found right up to where it vanishes', () => {
  let [without, with_] = [500, 1000];
  for (let count = 0; count < 22; count++) {
    const RL = (without + with_) / 2;
    expectClosedForms({ ...NOMINAL, RL });
    if (plainReadings({ ...NOMINAL, RL }).magnitude.f0 === null) without = RL;
    else with_ = RL;
  }
});

test('the .ac line has no part in the readings', () => {
  expect(readingsOf(plainNetlist({}, '.ac lin 2 1kHz 2kHz'))).toEqual(readingsOf(plainNetlist()));
});

test("the card's peak is read, and not the reader's larger one", () => {
  const { real, isolated } = readingsOf(plainNetlist({ k: 0.02 }, '', 'C1 in 0 100p'));
  expectNear(real.f0, isolated.f0!, 1e-3);
});

test('a card with two resonances is isolated at the lower', () => {
  const { isolated } = readingsOf(
    '.transponder a 0\nL1 a 0 1u\nC1 a 0 100p\nL2 b 0 1u\nC2 b 0 100p\nK1 L1 L2 0.21',
  );
  expectNear(isolated.f0, 1 / (2 * Math.PI * Math.sqrt(1.21e-6 * 100e-12)), 1e-12);
});

test('two equal stacked cards resonate as one with L2·(1 + k)', () => {
  const second = '.transponder b 0\nL3 t 0 4.4u\nR3 t b 3\nC3 b 0 31.3p\nRM b 0 10k';
  const stacked = readingsOf(plainNetlist({}, `K2 L1 L3 0.1\nK3 L2 L3 0.6\n${second}`));
  const truth = plainReadings({ ...NOMINAL, L2: 1.6 * NOMINAL.L2 });
  expectNear(stacked.definition.f0, truth.definition.f0, 1e-7);
  expectNear(stacked.real.q, truth.real.q, 1e-6);
  expectNear(stacked.isolated.f0, plainReadings(NOMINAL).definition.f0, 1e-7);
});

test('wired across a parallel circuit, every peak gives R·√(C/L)', () => {
  const { energy, ...others } = readingsOf('.transponder a 0\nL1 a 0 1u\nC1 a 0 100p\nR1 a 0 3k');
  for (const { f0, q } of Object.values(others)) {
    expectNear(f0, 1e8 / (2 * Math.PI), 1e-7);
    expectNear(q, 30, 1e-6);
  }
  expect(energy).toMatchObject({ q: null, reason: 'the zero of Im Z′ cannot be told from the peak' });
});

describe('a reading that does not exist has a reason', () => {
  test('an overdamped card keeps its definition', () => {
    const { isolated, definition, energy } = readingsOf(plainNetlist({ RL: 100 }));
    expect(isolated).toEqual({ f0: null, q: null, reason: 'overdamped' });
    expectNear(definition.q, plainReadings({ ...NOMINAL, RL: 100 }).definition.q, 1e-6);
    expect(energy).toEqual({ f0: null, q: null, reason: 'Im Z′ does not cross zero' });
  });

  test('a card without loss has an f0 and no Q', () => {
    const readings = readingsOf(plainNetlist({ R2: 0 }).replace(/^RL.*$/m, ''));
    for (const reading of [readings.definition, readings.isolated, readings.magnitude]) {
      expectNear(reading.f0, 1 / (2 * Math.PI * Math.sqrt(NOMINAL.L2 * NOMINAL.C2)), 1e-9);
      expect(reading).toMatchObject({ q: null, reason: 'no loss, so Q is unbounded' });
    }
    expect(readings.real).toEqual({ f0: null, q: null, reason: 'no loss, so Re Z′ has no peak' });
  });

  test('a card without a capacitor', () => {
    const readings = readingsOf(plainNetlist({ C2: 0 }));
    expect(Object.values(readings).map(({ f0, q }) => f0 ?? q)).toEqual(Array(7).fill(null));
    expect([readings.isolated.reason, readings.definition.reason]).toEqual(['no resonance', 'no peak']);
  });

  test('an uncoupled card is only isolated', () => {
    const { isolated, real } = readingsOf(plainNetlist({ k: 0 }));
    expect(printed(isolated)).toBe('13.563968 / 21.9838');
    expect(real).toEqual({ f0: null, q: null, reason: 'nothing couples to the card' });
  });

  test('a card whose two couplings cancel gives no peak made of rounding', () => {
    const netlist = plainNetlist({}, 'K2 Lb L2 -0.1', 'Rb in q 0.5\nLb q 0 580n');
    const { definition, real, magnitude, energy } = readingsOf(netlist);
    expect([definition.f0, real.f0, magnitude.f0, energy.f0]).toEqual([null, null, null, null]);
  });

  test('a reader alone', () => {
    expect(readingsOf('.reader in 0\nL1 in 0 1u').real.reason).toBe('no transponder');
  });
});
