import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulate } from '../../../server/simulation/simulate';
import { abs } from '../../../server/numeric/complex';
import { expectNear, modelOf, NOMINAL, plainNetlist } from '../../support/circuits';
import { plainCircuits, plainReadings, plainResponse } from '../../support/closedForms';

const simulated = (netlist: string) => simulate(modelOf(netlist));

test.each([
  ['lin 3 10MHz 18MHz', [10e6, 14e6, 18e6]],
  ['log 3 1MHz 100MHz', [1e6, 10e6, 100e6]],
  ['dec 1 1MHz 100MHz', [1e6, 10e6, 100e6]],
])('the traces lie on .ac %s', (grid, frequencies) => {
  const { traces } = simulated(plainNetlist({}, `.ac ${grid}`));
  expect(traces.f).toEqual(frequencies);
  frequencies.forEach((f, at) => {
    for (const key of ['zin', 'zref', 'zprime'] as const) {
      expectNear({ re: traces[key].re[at]!, im: traces[key].im[at]! }, plainResponse(NOMINAL, f)[key], 1e-12);
    }
  });
});

test('without .ac, the grid frames and resolves the resonance', () => {
  fc.assert(
    fc.property(plainCircuits, (values) => {
      const { f0, q } = plainReadings(values).definition;
      const { f } = simulated(plainNetlist(values)).traces;
      expect(f[0]).toBeGreaterThan(0);
      expect(f[0]).toBeLessThan(f0 / (1 + 2 / q));
      expect(f.at(-1)).toBeGreaterThan(f0 * (1 + 2 / q));
      expect(f.filter((each) => Math.abs(each - f0) < f0 / q / 2).length).toBeGreaterThanOrEqual(8);
    }),
    { seed: 4, numRuns: 40 },
  );
});

test('a long sweep is thinned, and keeps a peak that is one point wide', () => {
  const values = { ...NOMINAL, R2: 0.001, RL: 1e8 };
  const { f, zprime } = simulated(plainNetlist(values, '.ac lin 300001 10MHz 100MHz')).traces;
  const nearest = 10e6 + 300 * Math.round((plainReadings(values).real.f0 - 10e6) / 300);
  expect([f[0], f.at(-1), f.length < 20_000]).toEqual([10e6, 100e6, true]);
  expectNear(Math.max(...(zprime.re as number[])), plainResponse(values, nearest).zprime.re, 1e-6);
});

test('U2 at the carrier and its sidebands', () => {
  const { carrier } = simulated(plainNetlist());
  expect(Object.values(carrier!).map(({ f }) => f)).toEqual([12.7125e6, 13.56e6, 14.4075e6]);
  for (const { f, u2 } of Object.values(carrier!)) {
    expectNear(u2, 1e-3 * abs(plainResponse(NOMINAL, f).u2PerAmpere), 1e-12);
  }
});

test('a 125 kHz tag has no 13.56 MHz carrier', () => {
  expect(simulated(plainNetlist({ L2: 4.9e-3, C2: 330e-12, RL: 250e3 })).carrier).toBeNull();
});

test('the band of driven lies on the plotted U2', () => {
  const { f0, band } = simulated(plainNetlist({}, '.drive current 7mA')).results.driven!;
  const u2 = (f: number) => 7e-3 * abs(plainResponse(NOMINAL, f).u2PerAmpere);
  expectNear(band!.height, u2(f0!), 1e-12);
  expectNear(u2(band!.upper!), Math.SQRT1_2 * u2(f0!), 1e-12);
});
