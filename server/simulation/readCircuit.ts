import { sharedResponse } from '../circuit/sharedResponse';
import { byPeakMethod, methodsReading, readPeakMethods, type MethodKey } from '../methods/all';
import { readChipVoltage } from '../methods/definitionMethod';
import { readLowestPole } from '../methods/isolatedMethod';
import { LOSSLESS, noReading, type Reading } from '../methods/reading';
import { simulatedCurve } from '../methods/simulatedCurve';
import type { Drive } from '../netlist/design';
import { abs, type Complex } from '../numeric/complex';
import { mean } from '../numeric/statistics';
import type { Hertz } from '../units/quantity';
import type { Model } from './model';

export type CircuitReadings = Record<Exclude<MethodKey, 'card'>, Reading>;

export const CONSTANT_CURRENT: Drive = { kind: 'current', current: 1 };

/** f0 and Q by every method. They are solved for on the circuit itself, so no frequency grid enters. */
export function readCircuit({ circuit, values: { drive } }: Model): CircuitReadings {
  if (circuit.cards.length === 0) return noReadings('no transponder');
  const { response, isFirstCardCoupled } = sharedResponse(circuit);
  const isolatedPoles = response.isolatedPoles();
  const isolated = readLowestPole(isolatedPoles);
  if (!isFirstCardCoupled) return { ...noReadings('nothing couples to the card'), isolated };
  const poles = response.poles(CONSTANT_CURRENT);
  if (poles.length === 0) return { ...noReadings('no resonance'), isolated };

  const near = isolated.f0 ?? middleFrequency(isolatedPoles.length > 0 ? isolatedPoles : poles);
  const readU2 = (source: Drive, polesUnderSource: Complex[]): Reading =>
    readChipVoltage(
      simulatedCurve((f) => response.solve(f, true).u2(source), polesUnderSource),
      near,
    );
  const definition = readU2(drive.kind === 'current' ? drive : CONSTANT_CURRENT, poles);
  const driven = drive.kind === 'current' ? definition : readU2(drive, [...poles, ...response.poles(drive)]);

  const zPrime = simulatedCurve(
    (f) => response.solve(f, true).zprime(),
    [...poles, ...response.readerPoles()],
  );
  const impedance = readPeakMethods(zPrime, isolated.f0 ?? definition.f0 ?? near);
  if (definition.reason === LOSSLESS) {
    // The zero of Im Z′ is sought from that peak.
    for (const key of methodsReading('Re Z′', 'Im Z′'))
      impedance[key] = noReading('no loss, so Re Z′ has no peak');
  }
  return { definition, isolated, driven, ...impedance, fit: fittedPole(poles, definition) };
}

export function noReadings(reason: string): CircuitReadings {
  const none = noReading(reason);
  return { definition: none, isolated: none, driven: none, ...byPeakMethod(() => none), fit: none };
}

/** What a fit arrives at without noise: the pole of the whole circuit that makes the peak of U2. */
function fittedPole(poles: Complex[], { f0, reason }: Reading): Reading {
  if (f0 === null) return noReading(reason ?? 'no peak');
  // How sharply a pole shows at f0 goes by its distance from there.
  const distance = ({ re, im }: Complex): number => Math.hypot(re, im - 2 * Math.PI * f0);
  const nearest = poles.reduce((best, pole) => (distance(pole) < distance(best) ? pole : best));
  const reading = readLowestPole([nearest]);
  return reading.f0 === null ? noReading('overdamped') : reading;
}

/** An overdamped card has its broad peak at the geometric mean of its poles. */
function middleFrequency(poles: Complex[]): Hertz {
  return Math.exp(mean(poles.map(abs), Math.log)) / (2 * Math.PI);
}
