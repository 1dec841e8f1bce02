/** Each finding, just inside and just outside what brings it on. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Slot } from '../../../server/measurement/bench/bench';
import { findingsOf, RULES } from '../../../server/measurement/findings/all';
import { castsDoubt } from '../../../server/measurement/findings/finding';
import { analyseMeasurement, type Measurement } from '../../../server/measurement/measure';
import { add, complex, scale, subtract } from '../../../server/numeric/complex';
import { behindCable, CABLE_SPEED, drawBench, impedanceOf, reflectionOf } from '../../support/benches';
import {
  cardOnReader,
  fileOf,
  linearGrid,
  naturalResonance,
  noisy,
  readerAlone,
  seededRandom,
  type Impedance,
  type Parts,
} from '../../support/sweeps';
import { betweenProbes, onNanoVna, shuntThrough, twoPortFile } from '../../support/touchstone';
import { acrossChip } from '../fitting/support';
import { cardReport, codesOf, expectCard, reportOf } from './support';

const [card, reader] = [fileOf(cardOnReader()), fileOf(readerAlone())];
const { f0, q } = naturalResonance();
const bandwidth = f0 / q;
/** Of the nominal card's Re Z′. */
const HEIGHT = subtract(cardOnReader()(f0), readerAlone()(f0)).re;

const through = (bench: (load: Impedance) => Impedance, parts: Parts = {}) =>
  reportOf(fileOf(bench(cardOnReader(parts))), fileOf(bench(readerAlone(parts))));
const withGain = (gain: number) =>
  through((load) => (f) => impedanceOf(scale(reflectionOf(load(f)), gain)), { r1: 0, k: 0.01 });
const conjugated = () => through((load) => (f) => complex(load(f).re, -load(f).im));
const withSecondCard = (ratio: number) => {
  const second = { c2: 31.3e-12 / ratio ** 2 };
  const both = (f: number) => add(cardOnReader()(f), subtract(cardOnReader(second)(f), readerAlone()(f)));
  const grid = linearGrid(10e6, 25e6);
  return reportOf(fileOf(both, grid), fileOf(readerAlone(), grid));
};
const capacitanceFor = (resonance: number) => 1 / ((2 * Math.PI * resonance) ** 2 * 580e-9);
const emptyCoil = (resonance: number) =>
  reportOf(fileOf(readerAlone({ c1: capacitanceFor(resonance) }), linearGrid(10e6, 40e6)));
const withOffset = (re: number, im: number) =>
  reportOf(
    fileOf((f) => add(cardOnReader()(f), complex(re * HEIGHT, im * HEIGHT))),
    reader,
  );
const withNoise = (share: number) =>
  reportOf(fileOf(noisy(cardOnReader(), share * HEIGHT, seededRandom(1))), reader);
const withOtherCoil = (factor: number) => {
  const loads = [cardOnReader(), readerAlone({ l1: factor * 580e-9 })];
  const [file, reference] = loads.map((load, seed) => fileOf(noisy(load, 0.01, seededRandom(seed))));
  return reportOf(file, reference);
};
const withStep = (step: number) => cardReport({}, linearGrid(f0 - 100 * step, f0 + 100 * step, 201));
const withDelay = (cable: number) =>
  reportOf(fileOf(behindCable(cardOnReader(), cable * CABLE_SPEED)), undefined, { cable });
const atLevel = (sourceLevelDbm: number) =>
  reportOf(
    fileOf(cardOnReader(), undefined, { sourceLevelDbm }),
    fileOf(readerAlone(), undefined, { sourceLevelDbm: -10 }),
  );
const withStray = (ohms: number) => {
  const file = fileOf(cardOnReader());
  file.sweeps[0].re![290] += ohms;
  return reportOf(file, reader);
};
const uncalibrated = (from: number, to: number) => {
  const load = behindCable(cardOnReader({ rl: 1e6, r2: 1 }), 3);
  return reportOf(fileOf((f) => impedanceOf(scale(reflectionOf(load(f)), 1.05)), linearGrid(from, to)));
};

/** For a threshold on a number that the fit gives. */
function withCard(change: object, inductanceDrift = 0) {
  const measurement = analyseMeasurement(card, { reference: { file: reader } }) as Measurement;
  measurement.bench!.best.bench.values[Slot.inductanceDrift] = inductanceDrift;
  const { fixture, resonances } = measurement.summary;
  const finished = {
    ...measurement,
    file: card,
    referenceFile: reader,
    band: undefined,
    fixture,
    resonances,
  };
  return { findings: findingsOf({ ...finished, card: { ...measurement.card!, ...change } }) };
}
const withDrift = (drift: number) => withCard({}, drift);
const withLevel = (gain: number, f0Shift: number, qShift: number) =>
  withCard({ source: { resonator: {}, level: { gain, f0Shift, qShift } } });
const clean = () => cardReport();

type Case = () => { findings: { code: string }[] };
const knowingL1 = (factor: number) =>
  reportOf(card, fileOf(readerAlone()), { knownReader: { inductance: factor * 580e-9 } });

const CASES: [code: string, inside: Case, outside: Case][] = [
  ['opposite-phase', conjugated, clean],
  ['calibration', () => withGain(1.011), () => withGain(1.009)],
  ['card-in-reference', () => reportOf(card, fileOf(cardOnReader({ c2: 20e-12, k: 0.01 }))), clean],
  ['other-coil', () => withOtherCoil(1.03), () => withOtherCoil(1.01)],
  ['other-coil', () => withDrift(-0.021), () => withDrift(-0.019)],
  ['known-reader', () => knowingL1(1.05), () => knowingL1(1.02)],
  ['overdrive', () => withLevel(13, 0.01, 0.1), () => withLevel(11, 0.01, 0.1)],
  ['overdrive', () => withLevel(100, -0.00055, 0), () => withLevel(100, -0.00045, 0)],
  ['overdrive', () => withLevel(100, 0, 0.011), () => withLevel(100, 0, 0.009)],
  ['misfit', () => withCard({ misfit: 0.0055 }), () => withCard({ misfit: 0.0045 })],
  ['unknown-fixture', () => withCard({ source: { pole: {} } }), clean],
  ['maybe-reader', () => emptyCoil(25.5e6), () => emptyCoil(24.5e6)],
  [
    'loaded-q',
    () => reportOf(twoPortFile(onNanoVna(betweenProbes(0.1)))),
    () => reportOf(twoPortFile(betweenProbes(0.1))),
  ],
  ['neighbour', () => withSecondCard(1.47), () => withSecondCard(1.53)],
  ['uncertain', () => withCard({ qSigma: 0.105 * q }), () => withCard({ qSigma: 0.095 * q })],
  ['uncertain', () => withCard({ f0Sigma: 0.0052 * f0 }), () => withCard({ f0Sigma: 0.0048 * f0 })],
  [
    'outside-sweep',
    () => cardReport({}, linearGrid(10e6, 0.998 * f0)),
    () => cardReport({}, linearGrid(10e6, 1.002 * f0)),
  ],
  ['outside-sweep', () => withStep((0.95 * bandwidth) / 200), () => withStep((1.05 * bandwidth) / 200)],
  [
    'short-sweep',
    () => reportOf(fileOf(readerAlone(), linearGrid(10e6, 20e6, 31))),
    () => reportOf(fileOf(readerAlone(), linearGrid(10e6, 20e6, 32))),
  ],
  ['file', () => reportOf({ ...card, warnings: ['Row 7 is dropped.'] }, reader), clean],
  ['settings', () => atLevel(-9), () => atLevel(-10)],
  [
    'tuned-reader',
    () => cardReport({ c1: capacitanceFor(1.47 * f0) }),
    () => cardReport({ c1: capacitanceFor(1.53 * f0) }),
  ],
  ['resistance-under-peak', () => withOffset(0.012, 0), () => withOffset(0.008, 0)],
  ['reactance-under-peak', () => withOffset(0, -0.1), () => withOffset(0, -0.02)],
  ['few-points', () => withStep(bandwidth / 4.8), () => withStep(bandwidth / 5.2)],
  [
    'peak-at-edge',
    () => cardReport({}, linearGrid(10e6, f0 + 0.73 * bandwidth)),
    () => cardReport({}, linearGrid(10e6, f0 + 0.8 * bandwidth)),
  ],
  ['noise', () => withNoise(0.019), () => withNoise(0.012)],
  // Its two frequencies are 12.8 kHz apart.
  ['fragile-energy', () => withStep(6.6e3), () => withStep(6.2e3)],
  ['cable', () => withDelay(55e-12), () => withDelay(45e-12)],
  ['narrow-sweep', () => uncalibrated(13.3e6, 13.8e6), () => uncalibrated(12e6, 15e6)],
  ['corrected', () => reportOf(drawBench('matched reader', 1).card), clean],
  ['two-ports', () => reportOf(twoPortFile(shuntThrough(cardOnReader()))), clean],
  ['wired', () => reportOf(fileOf(acrossChip())), () => reportOf(card)],
  ['no-reference', () => reportOf(card), clean],
  ['interpolated', () => reportOf(card, fileOf(readerAlone(), linearGrid(10e6, 20e6, 800))), clean],
  ['outliers', () => withStray(0.05), () => withStray(0.002)],
  ['other-resonances', () => withSecondCard(1.6), clean],
  ['which-sweep', () => reportOf({ ...card, sweeps: [...card.sweeps, ...reader.sweeps] }), clean],
];

test.each(CASES)('%s', (code, inside, outside) => {
  expect(codesOf(inside())).toContain(code);
  expect(codesOf(outside())).not.toContain(code);
});

describe('every finding', () => {
  const codes = RULES.map(({ code }) => code);

  test('has a case here', () => {
    expect([...new Set(CASES.map(([code]) => code))]).toEqual(codes);
  });

  test('has an entry in the manual, among the doubtful ones if it casts doubt', () => {
    const sections = readFileSync('docs/findings.md', 'utf8').split('\n## ').slice(1);
    const listed = sections.map((text) => Array.from(text.matchAll(/^\| `([\w-]+)`/gm), ([, code]) => code));
    expect(listed.flat().sort()).toEqual(codes.toSorted());
    expect(listed[0]).toEqual(
      RULES.filter((rule) => castsDoubt({ ...rule, message: '' })).map(({ code }) => code),
    );
  });
});

test('a clean measurement has no warning on its answer', () => {
  expectCard(clean(), { f0, q });
  expectCard(reportOf(card), { f0, q });
});

test('the opposite sign of phase is read right', () => {
  expect(conjugated().results.card.f0).toBeCloseTo(f0, -2);
});
