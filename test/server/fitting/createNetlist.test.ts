import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createNetlist } from '../../../server/fitting/createNetlist';
import type { CreatedNetlist, KnownValue } from '../../../server/fitting/report';
import { analyseMeasurement, type Measurement } from '../../../server/measurement/measure';
import { UNWATCHED } from '../../../server/simulation/progress';
import { compileNetlist } from '../../../server/simulation/model';
import { createNetlistFor } from '../../../server/jobs/fitFiles';
import { DISK } from '../../../server/node/diskFiles';
import { expectNear, modelOf, readingsOf } from '../../support/circuits';
import { hasRealData, realFile } from '../../support/realData';
import { cardOnReader, fileOf, linearGrid, logGrid, readerAlone, type Parts } from '../../support/sweeps';
import { acrossChip, distanceOf, fitted, measured, type Conditions } from './support';

const L2: KnownValue = { name: 'L2', value: 4.4e-6 };
const create = (measurement: Measurement, known = L2) =>
  createNetlist(measurement, known, { file: 'card.csv' }, UNWATCHED);

function checked(result: CreatedNetlist | { error: string }) {
  expect('error' in result ? result.error : '').toBe('');
  const created = result as CreatedNetlist;

  expect(compileNetlist(created.text).diagnostics).toEqual([]);
  return { ...created, values: Object.fromEntries(modelOf(created.text).values.numbers) };
}

test.each<[string, Parts, Conditions]>([
  ['with a reference', {}, {}],
  ['without one', {}, { setup: 'alone' }],
  ['with no noise', {}, { noise: 0 }],
  ['with 10 pF across the reader', { k: 0.65, c1: 10e-12 }, { noise: 0.0002 }],
  ['with 30 pF and no reference', { k: 0.2, c1: 30e-12 }, { setup: 'alone', noise: 0.0005 }],
  ['with no chip', { rl: 1e12 }, {}],
  ['on a narrow sweep', { rl: 1e6, r2: 0.1 }, { f: linearGrid(13.52e6, 13.6e6, 401), noise: 0.0002 }],
  ['at a low Q', { rl: 1e3 }, { f: linearGrid(3e6, 30e6, 401) }],
  [
    'at 125 kHz',
    { l1: 1e-4, r1: 2, l2: 4.9e-3, r2: 95, c2: 330e-12, rl: 250e3 },
    { f: logGrid(5e4, 3e5, 801) },
  ],
])('a netlist lies on its measurement: %s', (_, parts, conditions) => {
  const measurement = measured(parts, conditions);
  const { text, values, warnings } = checked(
    create(measurement, { name: 'L2', value: parts.l2 ?? L2.value }),
  );
  expect(warnings).toEqual([]);
  // The netlist has the card's Q, whose error shows in the height of the peak.
  const { q, qSigma } = measurement.card!;
  expect(distanceOf(text, cardOnReader(parts), measurement)).toBeLessThan(Math.max(0.002, (3 * qSigma) / q));
  expectNear(values.k1, parts.k ?? 0.1, 0.01);
  if (parts.c1) expectNear(values.c1, parts.c1, 0.05);
  else expect(values).not.toHaveProperty('c1');
  expect(fitted(text, measurement).ambiguous).toEqual([]);
});

test('C2 may be the known value, and an unknown split of the loss is said', () => {
  const measurement = measured({}, { f: linearGrid(13e6, 14e6, 101), noise: 0.02 });
  const { text, values } = checked(create(measurement, { name: 'C2', value: 31.3e-12 }));
  expect(values.c2).toBe(31.3e-12);
  expectNear(values.l2, 4.4e-6, 0.002);
  expect(text).toContain('R2 is assumed, and RL takes the rest');
  expect(text).toContain('.fit R1 L1 L2 RL K1\n');
});

test('a wired coil keeps the known value only if the sweep agrees', () => {
  const measurement = measured({}, { setup: 'wired', f: linearGrid(1e6, 25e6, 801), noise: 0.0005 });
  for (const value of [4.4e-6, 3e-6]) {
    const { text, setup, values } = checked(create(measurement, { name: 'L2', value }));
    expect(setup).toBe('wired');
    expectNear(values.l2, 4.4e-6, 0.001);
    expect(text.includes('does not agree with L2 = 3 µH')).toBe(value === 3e-6);
    expect(distanceOf(text, acrossChip(), measurement)).toBeLessThan(0.001);
  }
});

test('what cannot become a netlist is one sentence', () => {
  const errorOf = (result: object) => ('error' in result ? result.error : '');
  expect(errorOf(create(measured({}, { card: readerAlone() })))).toMatch(/^The measurement shows no card/);
  for (const value of [4.4, 0, -1e-6, NaN]) {
    expect(errorOf(create(measured(), { name: 'L2', value }))).toMatch(/Check the value and its prefix/);
  }
  const impossible = analyseMeasurement(fileOf(cardOnReader({ k: 1.5 })), {
    reference: { file: fileOf(readerAlone()) },
  });
  expect(errorOf(create(impossible as Measurement))).toMatch(/does not show a reader coil/);
});

const real = (path: string) => pathToFileURL(realFile(path)).href;
const fromReal = async (path: string, value: number, reference?: string) =>
  checked(
    await createNetlistFor(
      {
        uri: real(path),
        reference: reference ? { uri: real(reference) } : undefined,
        known: { name: 'L2', value },
        netlistUri: real('card.ecd'),
      },
      DISK,
      UNWATCHED,
    ),
  );

test.skipIf(!hasRealData).each(['coupled/reader.s1p', undefined])(
  'a real tag, with the reference %s',
  async (reference) => {
    const { text, values } = await fromReal('coupled/reader-with-tag.s1p', 2.7e-6, reference);
    const { definition, isolated } = readingsOf(text);
    expectNear(definition.f0, 18.992e6, 1e-4);
    expectNear(definition.q, 174.6, 0.03);
    expectNear(isolated.f0, 19.15e6, 0.002);
    expectNear(values.c1, 8.9e-12, 0.05);
  },
);

test.skipIf(!hasRealData)('a real coil', async () => {
  const { text, setup } = await fromReal('bode/coil-resonant.csv', 4.4e-6);
  const { isolated } = readingsOf(text);
  expect(setup).toBe('wired');
  expectNear(isolated.f0, 12.555e6, 5e-4);
  expectNear(isolated.q, 39.4, 1 / 39.4);
});
