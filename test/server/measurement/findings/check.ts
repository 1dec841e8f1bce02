import { expect } from 'vitest';
import { Slot, WITH_CARD } from '../../../../server/measurement/bench/bench';
import { findingsOf } from '../../../../server/measurement/findings/all';
import type { Finished } from '../../../../server/measurement/findings/finding';
import { analyseMeasurement, type Measurement } from '../../../../server/measurement/measure';
import { changed } from '../../../support/changed';
import { cardOnReader, fileOf, linearGrid, readerAlone } from '../../../support/sweeps';

/** 10 to 20 MHz, in steps of 12.5 kHz. */
export const GRID = linearGrid();
export const indexOf = (f: number) => GRID.indexOf(f);

/** Changes the values of the fitted fixture. */
export function fixture(values: Partial<Record<keyof typeof Slot, number>>) {
  const bySlot = Object.entries(values).map(([name, value]) => [Slot[name as keyof typeof Slot], value]);
  return { bench: { best: { bench: { values: Object.fromEntries(bySlot) } } } };
}
export const assuming = (hypothesis: object) => ({ bench: { best: { hypothesis } } });
export const connected = (connection: string) => ({ sweeps: { wiring: { connection } } });
export const reading = (results: object) => ({ methods: { results } });
/** The bench has these resonances beside the card's. */
export const alsoAt = (frequencies: number[], sweep = WITH_CARD) => ({
  bench: { resonators: [{ f0: 14e6, sweep: WITH_CARD }, ...frequencies.map((f0) => ({ f0, sweep }))] },
});
export const readerResonatingAt = (f: number) =>
  fixture({ capacitance: 1 / ((2 * Math.PI * f) ** 2 * 1e-6) });

export const NO_CARD = { card: null };
export const NO_PEAK = { peak: null };
export const NO_BENCH = { bench: null };
export const NO_REFERENCE = { referenceFile: null, sweeps: { reference: null, zref: null } };
/** The resonator is wired to the port, and lies on no reader. */
export const AT_PORT = { card: { source: { resonator: undefined, level: undefined, pole: {} } } };

const [file, referenceFile] = [fileOf(cardOnReader(), GRID), fileOf(readerAlone(), GRID)];
const { summary, ...measured } = analyseMeasurement(file, {
  reference: { file: referenceFile },
}) as Measurement;

/** A real result with round numbers put in: 14 MHz, Q = 20 and a peak of 10 Ω, on a reader of 1 µH. */
export const CLEAN = changed(
  { ...measured, file, referenceFile, fixture: summary.fixture, resonances: summary.resonances } as Finished,
  {
    isSweepNamed: false,
    card: { f0: 14e6, q: 20, f0Sigma: 1e3, qSigma: 0.1, misfit: 0 },
    peak: { f: 14e6, bandwidth: 700e3, height: 10, sigma: 0 },
  },
  reading({
    real: { f0: 14e6, q: 20, band: { lower: 13.65e6, upper: 14.35e6 } },
    energy: { f0: 13.9e6, q: 20 },
  }),
  fixture({ inductance: 1e-6, resistance: 0.5, skin: 0, capacitance: 0, inductanceDrift: 0 }),
  alsoAt([]),
);

/** With these changes to the clean result, the rule gives one message for each of `parts`, which holds it. */
export function check(code: string, changes: object[], ...parts: string[]) {
  const findings = findingsOf(changed(CLEAN, ...changes)).filter((finding) => finding.code === code);
  expect(findings.map(({ message }) => message)).toEqual(parts.map((part) => expect.stringContaining(part)));
}
