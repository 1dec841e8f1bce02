/** What Create netlist refuses, and what it assumes. */
import { describe, expect, test } from 'vitest';
import { createNetlist } from '../../../server/fitting/createNetlist';
import type { CreatedNetlist, KnownValue } from '../../../server/fitting/report';
import type { Measurement } from '../../../server/measurement/measure';
import { add, complex } from '../../../server/numeric/complex';
import { UNWATCHED } from '../../../server/simulation/progress';
import { changed } from '../../support/changed';
import { expectNear, modelOf } from '../../support/circuits';
import { cardOnReader, linearGrid, naturalResonance, type Impedance } from '../../support/sweeps';
import { acrossChip, fitted, measured, type Conditions } from './support';

const L2: KnownValue = { name: 'L2', value: 4.4e-6 };
const { f0, q } = naturalResonance();
const omega = 2 * Math.PI * f0;
/** The card's whole loss, as a resistance in series with its coil. */
const LOSS = (omega * L2.value) / q;
const NARROW = linearGrid(13.2e6, 13.9e6, 41);
/** Too narrow and too rough to show how that loss splits. A zigzag widens the errors as noise does, but pulls no value. */
const rough = (impedance: Impedance, ohms: number, setup: Conditions['setup']) =>
  measured(
    {},
    { f: NARROW, noise: 0, setup, card: (f) => add(impedance(f), complex(ohms * (-1) ** NARROW.indexOf(f))) },
  );
const CARD = rough(cardOnReader(), 0.5, 'reference');

const create = (measurement: Measurement, known = L2) =>
  createNetlist(measurement, known, { file: 'card.csv' }, UNWATCHED) as CreatedNetlist;
const refusal = (part: string) => ({ error: expect.stringContaining(part) });
const valuesOf = ({ text }: CreatedNetlist) => Object.fromEntries(modelOf(text).values.numbers);

describe('it refuses', () => {
  const NO_READER = refusal('The sweep does not show a reader coil under the resonance at 13.5');

  test('a measurement with no card', () => {
    expect(create(changed(CARD, { card: null, absence: 'no resonance' }))).toEqual(
      refusal('shows no card to fit to: no resonance'),
    );
  });

  test.each(['L2', 'C2'] as const)('a %s whose reactance is not between 0.1 Ω and 1 MΩ', (name) => {
    const outcome = (ohms: number) =>
      create(changed(CARD, { summary: { fixture: null } }), {
        name,
        value: name === 'L2' ? ohms / omega : 1 / (omega * ohms),
      });
    for (const ohms of [0.099, 1.01e6]) expect(outcome(ohms)).toEqual(refusal(`MHz has ${name} = `));
    for (const ohms of [0.101, 0.99e6]) expect(outcome(ohms)).toEqual(NO_READER);
  });

  test.each(['resistance', 'inductance', 'capacitance', 'k'])('a reader whose %s is not known', (part) => {
    expect(create(changed(CARD, { summary: { fixture: { [part]: undefined } } }))).toEqual(NO_READER);
  });

  test('values that no netlist can hold', () => {
    expect(create(changed(CARD, { summary: { fixture: { k: { value: 1.5 } } } }))).toEqual(
      refusal('no values that a netlist can hold'),
    );
  });

  test('a resonance that the usual circuit misses', () => {
    const elsewhere = changed(CARD, {
      bench: null,
      sweeps: { zprime: { im: CARD.sweeps.zprime.im.map((each) => each + 10) } },
    });
    expect(create(elsewhere)).toEqual(
      refusal('one card on a plain reader coil does not fit the resonance at 13.5'),
    );
  });
});

test("a reader's resistance that noise has made negative starts above 0", () => {
  const { r1, r2, rl } = valuesOf(
    create(changed(CARD, { summary: { fixture: { resistance: { value: -0.1 } } } })),
  );
  expect(Math.min(r1, r2, rl)).toBeGreaterThan(0);
});

describe('where the sweep does not show how the loss splits', () => {
  test.each([
    [0.7, 0.3],
    [1.2, 0.01],
  ])(
    "R2 has the share of the card's result, and a hundredth at least: the load has %d",
    (loadShare, share) => {
      const created = create(changed(CARD, { card: { source: { resonator: { loadShare } } } }));
      expect(created.notices).toContainEqual(expect.stringContaining('R2 is assumed'));
      expectNear(valuesOf(created).r2, share * LOSS, 0.05);
    },
  );
});

describe('a wired coil', () => {
  test('has a fifth of the loss, if the sweep does not show the split', () => {
    const coil = changed(rough(acrossChip(), 200, 'wired'), {
      bench: null,
      peak: { isSelfResonance: true },
      card: { source: { pole: {} } },
    });
    expectNear(valuesOf(create(coil)).r2, LOSS / 5, 0.05);
  });

  test('keeps a known value that is within 4σ of the fitted one', () => {
    const coil = measured({}, { f: linearGrid(1e6, 25e6, 101), noise: 0.0002, setup: 'wired' });
    const { text } = create(coil, { name: 'L2', value: 1e-6 });
    const [{ value, sigma }] = fitted(text, coil).parameters;
    const keeps = (sigmas: number) =>
      create(coil, { name: 'L2', value: value! + sigmas * sigma! }).text.includes('the coil: given');
    expect([keeps(-3.5), keeps(4.5)]).toEqual([true, false]);
  });
});
