/** The list of methods. To add one that reads Z′, enter it in `LIST` and in `PEAK_READERS`. */
import type { Hertz } from '../units/quantity';
import { card } from './cardMethod';
import type { Curve } from './curve';
import { definition } from './definitionMethod';
import { driven } from './drivenMethod';
import { energy, readEnergy } from './energyMethod';
import { poleFit } from './fit/fitMethod';
import { isolated } from './isolatedMethod';
import { magnitude, readMagnitude } from './magnitudeMethod';
import type { ImpedancePart, Method } from './method';
import type { Reading } from './reading';
import { readRealPart, real } from './realPartMethod';

/** In the order of JSON and CSV. */
const LIST = [definition, isolated, driven, real, magnitude, energy, poleFit, card];

/** Each reads Z′ around the resonance at `near`, and may use the readings of those before it in `LIST`. */
const PEAK_READERS: Record<PeakMethodKey, (zPrime: Curve, near: Hertz, earlier: Results) => Reading> = {
  real: readRealPart,
  magnitude: readMagnitude,
  energy: readEnergy,
};

export type MethodKey = (typeof LIST)[number]['key'];
type PeakMethodKey = Extract<(typeof LIST)[number], { curve: ImpedancePart }>['key'];
export type ImpedanceMethodKey = (typeof IMPEDANCE_METHODS)[number];
export type Results = Partial<Record<MethodKey, Reading>>;
export type PeakResults = Record<PeakMethodKey, Reading>;

export const METHOD_KEYS: MethodKey[] = LIST.map(({ key }) => key);
export const METHODS = Object.fromEntries<Method>(LIST.map((method) => [method.key, method])) as Record<
  MethodKey,
  Method
>;
/** Those that read a peak or a crossing of Z′. */
export const PEAK_METHODS = METHOD_KEYS.filter((key): key is PeakMethodKey => 'curve' in METHODS[key]);
/** All that read Z′, simulated, measured or with the noise of a trial, in the order of the tables. */
export const IMPEDANCE_METHODS = [poleFit.key, ...PEAK_METHODS];
/** The reading of a measurement that tables put forward and limits are judged on. A simulation has `definition`. */
export const RECOMMENDED_METHOD = card.key;

export function methodsReading(...curves: ImpedancePart[]): PeakMethodKey[] {
  return PEAK_METHODS.filter((key) => curves.some((curve) => curve === METHODS[key].curve));
}

export function readPeakMethods(zPrime: Curve, near: Hertz): PeakResults {
  return byPeakMethod((key, earlier) => PEAK_READERS[key](zPrime, near, earlier));
}

export function byPeakMethod(read: (key: PeakMethodKey, earlier: Results) => Reading): PeakResults {
  const results: Results = {};
  for (const key of PEAK_METHODS) results[key] = read(key, results);
  return results as PeakResults;
}
