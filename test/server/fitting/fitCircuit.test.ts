import { expect, test } from 'vitest';
import { applyFixes } from '../../../server/netlist/applyFixes';
import { abs, add, complex, subtract } from '../../../server/numeric/complex';
import { gaussianNoise } from '../../../server/numeric/random';
import { cardOnReader, linearGrid, readerAlone } from '../../support/sweeps';
import { distanceOf, fitted, measured, missesOf, netlistOf, tryFit, type Conditions } from './support';

const OFF = { c2: 40e-12, rl: 6e3, k: 0.15 };
const f = linearGrid(11e6, 16e6, 201);

function expectCoverage(trials: number[][]) {
  const shares = trials[0].map((_, at) => trials.filter((misses) => misses[at] <= 2).length / trials.length);

  for (const share of shares) {
    expect(share).toBeGreaterThanOrEqual(0.9);
    expect(share).toBeLessThanOrEqual(0.99);
  }
}

test.each<[string, Conditions['setup']]>([
  ['C2 RL K1', 'reference'],
  ['C2 RL K1 L1 R1', 'reference'],
  ['C2 RL', 'wired'],
])('±2σ covers the truth in 90 to 99 of 100 trials, and noise gives no warning: %s (%s)', (names, setup) => {
  const reports = Array.from({ length: 200 }, (_, seed) =>
    fitted(netlistOf(OFF, names, setup), measured({}, { f, seed, setup, noise: 0.01 })),
  );
  expectCoverage(reports.map((report) => missesOf(report)));
  expect(reports.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test('the errors widen for noise that is not white', () => {
  const trials = Array.from({ length: 200 }, (_, seed) => {
    const noise = gaussianNoise(seed);
    let drift = complex(0);
    const card = (frequency: number) => {
      drift = complex(0.7 * drift.re + 0.03 * noise(), 0.7 * drift.im + 0.03 * noise());
      return add(cardOnReader()(frequency), drift);
    };
    return missesOf(fitted(netlistOf(OFF, 'C2 RL K1'), measured({}, { card, noise: 0 })));
  });
  expectCoverage(trials);
});

test.each<[string, string[][]]>([
  ['L2 C2', [['L2', 'C2']]],
  ['L2 C2 K1', [['L2', 'C2']]],
  ['L2 C2 RL K1', [['L2', 'C2', 'RL']]],
  ['L2 C2 RL R2 K1', [['L2', 'C2', 'RL', 'R2']]],
  ['C2 RL R2 K1', []],
  ['L2 RL R2 K1', []],
  ['K1 L1', []],
])('.fit %s leaves %j ambiguous, with or without noise', (names, groups) => {
  for (const noise of [0, 0.001]) {
    const report = fitted(
      netlistOf({ c2: names.includes('C2') ? 40e-12 : 31.3e-12 }, names),
      measured({}, { noise }),
    );
    expect(report.ambiguous.map((group) => group.names)).toEqual(groups);
    for (const { name, value, sigma, reason } of report.parameters) {
      expect([value === null, sigma === null, reason !== undefined]).toEqual(
        Array(3).fill(groups.flat().includes(name)),
      );
    }
  }
});

test('beside an ambiguous group, k keeps its value and error, and nothing inconsistent is written', () => {
  const measurement = measured();
  const all = fitted(netlistOf(OFF, 'K1 L2 C2 RL R2'), measurement);
  const [k] = fitted(netlistOf(OFF, 'K1 C2 RL R2'), measurement).parameters;
  expect(Math.abs(all.parameters[0].value! - k.value!)).toBeLessThan(0.1 * k.sigma!);
  expect(all.parameters[0].sigma! / k.sigma!).toBeCloseTo(1, 1);
  expect(all.ambiguous[0].advice).toBe(
    'The sweep cannot part L2, C2, RL and R2. Measure L2 or C2 another way, write it in, and remove it from .fit.',
  );
  expect(all.edits).toEqual([]);
  expect(all.withheld).toMatch(/with L2, C2, RL and R2 left as written/);
});

test('R2 and RL are parted only by a clean sweep', () => {
  const { ambiguous } = fitted(
    netlistOf(OFF, 'C2 RL R2 K1'),
    measured({}, { f: linearGrid(13e6, 14e6, 101), noise: 0.02 }),
  );
  expect(ambiguous.map(({ names }) => names)).toEqual([['RL', 'R2']]);
});

test('parameters that enter only as a product go together', () => {
  const product = netlistOf({}, 'a b C2').replace('K1 L1 L2 0.1', 'K1 L1 L2 {a * b}\n.param a = 0.3 b = 0.5');
  expect(fitted(product, measured()).ambiguous.map(({ names }) => names)).toEqual([['a', 'b']]);
});

test('the others are written only if each value that is left as written costs 9 variances at most', () => {
  // A zigzag has the variance of noise, and pulls no value.
  const sigma = 0.05;
  const card = (at: number) => {
    const zigzag = sigma * (-1) ** f.indexOf(at);
    return add(cardOnReader()(at), complex(zigzag, zigzag));
  };
  const measurement = measured({}, { f, card, noise: 0 });
  const squares = f.reduce((sum, at) => sum + abs(subtract(cardOnReader()(at), readerAlone()(at))) ** 2, 0);
  const costing = (variances: number) => {
    // Z′ goes as k², so a k² that is off by a share adds that share squared of Σ|Z′|².
    const k = 0.1 * Math.sqrt(1 + sigma * Math.sqrt(variances / squares));
    const product = `K1 L1 L2 {a * b}\n.param a = ${2 * k} b = 0.5`;
    return fitted(netlistOf({ c2: 32e-12 }, 'a b C2').replace('K1 L1 L2 0.1', product), measurement);
  };
  const [within, beyond] = [2 * 8.5, 2 * 9.5].map(costing);
  expect(within.withheld).toBeNull();
  expect(within.edits).not.toEqual([]);
  expect(beyond.withheld).toContain('with a and b left as written');
  expect(beyond.edits).toEqual([]);
});

test('a name with no effect does not keep the others from being written', () => {
  const measurement = measured();
  const text = `${netlistOf(OFF, 'C2 RL K1 spare')}\n.param spare = 7`;
  const report = fitted(text, measurement);
  expect(report.parameters[3]).toMatchObject({ value: null, reason: 'too little effect on the sweep' });
  const written = applyFixes(text, report.edits);
  expect(written).toContain('spare = 7');
  expect(distanceOf(written, cardOnReader(), measurement)).toBeLessThan(0.001);
});

test('warnings: structure in the residual, a value at its bound, a reader that is not the reference', () => {
  const limited = (frequency: number) =>
    cardOnReader({ rl: 10e3 - 2e3 * Math.exp(-(((frequency - 13.56e6) / 2e5) ** 2)) })(frequency);
  expect(fitted(netlistOf(OFF, 'C2 RL K1'), measured({}, { card: limited })).warnings).toEqual([
    expect.stringMatching(/^The circuit does not fully describe the measurement/),
  ]);
  const bounded = fitted(netlistOf({ rl: 8e3 }, 'R2'), measured());
  expect(bounded.warnings).toContainEqual(expect.stringMatching(/^R2 ends at its bound, 0 Ω/));
  expect(fitted(netlistOf({ l1: 700e-9 }, 'C2 RL K1'), measured()).warnings).toEqual([
    expect.stringMatching(/reader is 21 % off the reference/),
  ]);
});

test('a load that cannot make up for too much held loss is not said to have no effect', () => {
  const { parameters, ambiguous } = fitted(netlistOf({ r2: 22 }, 'C2 RL K1'), measured());
  expect(parameters[1]).toMatchObject({ name: 'RL', value: null, reason: 'runs to its bound' });
  expect(ambiguous).toEqual([
    { names: ['RL'], advice: expect.stringMatching(/^RL grows without end, since the other resistors/) },
  ]);
});

test('a failed fit has no values', () => {
  expect(tryFit(netlistOf(OFF, 'RL K1'), measured())).toEqual({
    error: expect.stringMatching(/^No fit was found: the nearest circuit misses the resonance at 13.56 MHz/),
  });
  expect(tryFit(netlistOf({ l1: 1e-9 }, 'C2 K1'), measured())).toHaveProperty('error');
  expect(tryFit(netlistOf(OFF, 'C2 RL K1'), measured({}, { card: readerAlone() }))).toEqual({
    error: expect.stringMatching(/^The measurement shows no card/),
  });
  expect(tryFit(netlistOf(OFF, 'C2', 'wired'), measured())).toEqual({
    error: expect.stringMatching(/has no \.reader/),
  });
});

test("the reader's own resonance is not taken for the card's", () => {
  const parts = { c1: 24e-12, rl: 1.2e3, k: 0.027 };
  const measurement = measured(parts, { setup: 'alone', f: linearGrid(2e6, 60e6, 601) });
  expect(measurement.peaks).toMatchObject([{ isSelfResonance: true }]);
  const report = fitted(netlistOf({ ...parts, c2: 90e-12 }, 'C2 RL K1'), measurement);
  expect(Math.max(...missesOf(report, parts))).toBeLessThan(4);
});

test('the traces add up, and the work can be stopped', () => {
  const { traces, residual } = fitted(netlistOf(OFF, 'C2 RL K1'), measured());
  const at = traces.f.indexOf(13.56e6);
  expect(traces.fitted.re[at]).toBeCloseTo(10.8638, 1);
  expect(traces.start.re[at]).toBeLessThan(2);
  expect(traces.fitted.im[at]! + traces.residual.im[at]!).toBeCloseTo(traces.measured.im[at]!, 10);
  // Two sweeps, with noise on Re and on Im.
  expect(residual.share).toBeCloseTo(2 * 0.002, 3);
  const stop = (done: number) => {
    if (done > 0.05) throw new Error('cancelled');
  };
  expect(() => tryFit(netlistOf(OFF, 'C2 RL K1'), measured(), stop)).toThrow('cancelled');
});
