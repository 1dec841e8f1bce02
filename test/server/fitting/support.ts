import { expect } from 'vitest';
import { fitCircuit } from '../../../server/fitting/fitCircuit';
import type { CircuitFitReport } from '../../../server/fitting/report';
import { analyseMeasurement, type Measurement } from '../../../server/measurement/measure';
import { UNWATCHED } from '../../../server/simulation/progress';
import { parseNetlist } from '../../../server/netlist/syntax/parseNetlist';
import { abs, add, complex, divide, subtract } from '../../../server/numeric/complex';
import { modelOf, plainNetlist, responseAt } from '../../support/circuits';
import {
  cardOnReader,
  fileOf,
  linearGrid,
  naturalResonance,
  noisy,
  NOMINAL,
  readerAlone,
  seededRandom,
} from '../../support/sweeps';
import type { Impedance, Parts } from '../../support/sweeps';

export interface Conditions {
  f?: Float64Array;
  /** As a share of the resonance's height. */
  noise?: number;
  seed?: number;
  setup?: 'reference' | 'alone' | 'wired';
  /** In place of the plain circuit's. */
  card?: Impedance;
}

export function acrossChip(parts: Parts = {}): Impedance {
  const { l2, r2, c2, rl } = { ...NOMINAL, ...parts };
  return (f) => {
    const w = 2 * Math.PI * f;
    return divide(complex(1), add(complex(1 / rl, w * c2), divide(complex(1), complex(r2, w * l2))));
  };
}

export function measured(parts: Parts = {}, conditions: Conditions = {}) {
  const { f = linearGrid(10e6, 18e6, 401), noise = 0.002, seed = 1, setup = 'reference' } = conditions;
  const card = conditions.card ?? (setup === 'wired' ? acrossChip(parts) : cardOnReader(parts));
  const { f0 } = naturalResonance(parts);
  const height = abs(
    setup === 'wired' ? acrossChip(parts)(f0) : subtract(cardOnReader(parts)(f0), readerAlone(parts)(f0)),
  );
  const random = seededRandom(seed);
  const sweep = (impedance: Impedance) => fileOf(noisy(impedance, noise * height, random), f);
  const reference = setup === 'reference' ? { file: sweep(readerAlone(parts)) } : undefined;
  return analyseMeasurement(sweep(card), { reference }) as Measurement;
}

export function netlistOf(parts: Parts, names: string, setup?: Conditions['setup']) {
  const { r1, l1, c1, l2, r2, c2, rl, k } = { ...NOMINAL, ...parts };
  const circuit =
    setup === 'wired'
      ? `.transponder chip 0\nL2 s 0 ${l2}\nR2 s chip ${r2}\nC2 chip 0 ${c2}\nRL chip 0 ${rl}`
      : plainNetlist({ R1: r1, L1: l1, L2: l2, R2: r2, C2: c2, RL: rl, k }, '', `C1 in 0 ${c1}`);
  return `${circuit}\n.measured "card.csv"\n.fit ${names}`;
}

export function tryFit(text: string, measurement: Measurement, progress = UNWATCHED) {
  return fitCircuit({ model: modelOf(text), tree: parseNetlist(text) }, measurement, progress);
}

export function fitted(text: string, measurement: Measurement) {
  const report = tryFit(text, measurement);
  expect('error' in report ? report.error : '').toBe('');
  return report as CircuitFitReport;
}

/** By how many of its standard errors each value misses the truth. */
export function missesOf({ parameters }: CircuitFitReport, parts: Parts = {}) {
  const truth: Record<string, number> = { ...NOMINAL, ...parts, k1: parts.k ?? NOMINAL.k };
  return parameters.map(
    ({ name, value, sigma }) => Math.abs((value ?? NaN) - truth[name.toLowerCase()]) / sigma!,
  );
}

/** The largest distance of a netlist's Zin from the true one around the resonance, as a share of its height. */
export function distanceOf(text: string, truth: Impedance, { peak }: Measurement) {
  const { f, bandwidth, height } = peak!;
  const frequencies = Array.from(linearGrid(f - bandwidth, f + bandwidth, 9));
  return Math.max(
    ...frequencies.map((each) => abs(subtract(responseAt(text, each).zin, truth(each))) / height),
  );
}
