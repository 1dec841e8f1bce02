import { sharedResponse } from '../circuit/sharedResponse';
import { byPeakMethod, methodsReading, readPeakMethods, type MethodKey } from '../methods/all';
import type { Curve } from '../methods/curve';
import { readChipVoltage } from '../methods/definitionMethod';
import { readLowestPole, frequencyOfPole } from '../methods/isolatedMethod';
import { LOSSLESS, noReading, type Reading } from '../methods/reading';
import type { Drive, Design } from '../netlist/design';
import { abs, type Complex } from '../numeric/complex';
import type { Sloped } from '../numeric/sloped';
import { mean } from '../numeric/statistics';
import type { Hertz } from '../units/quantity';
import type { Model } from './model';

export type CircuitReadings = Record<Exclude<MethodKey, 'card'>, Reading>;

export const CONSTANT_CURRENT: Drive = { kind: 'current', current: 1 };

/** A rational function is smooth within the distance to its nearest pole, so steps are a fraction of that. */
const STEP_FRACTION = 0.25;
/** Lets the walk pass a pole that has no loss. */
const SMALLEST_STEP = 1e-12;
/** This far beyond its outermost poles, a response is a plain power of frequency. */
const REACH = 1e4;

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

/** f0 and Q of any card of a stack, from 0 on. `definition` is the peak of its own U2, with all else in place. */
export function readCard(model: Model, card: number): Record<'definition' | 'isolated', Reading> {
  const { cards, reader } = model.circuit;
  const reordered = [...cards.slice(card), ...cards.slice(0, card)];
  const { definition, isolated } = readCircuit({ ...model, circuit: { ...model.circuit, cards: reordered } });
  // With no reader, the new order has moved the analyser to this card.
  return { definition: reader || card === 0 ? definition : noReading('no reader to drive it'), isolated };
}

/** The card that an element lies in, or that a K leads to from the reader. Otherwise the first. */
export function cardOf({ elements, transponders }: Design, key: string): number {
  const find = (wanted: string): Design['elements'][number] | undefined =>
    elements.find(({ name }) => name.key === wanted);
  const element = find(key);
  const coupling = element?.kind === 'placed' ? find(element.coupling.key) : element;
  const parts = coupling?.kind === 'K' ? coupling.coils.map((coil) => find(coil.key)) : [element];
  return Math.max(
    0,
    transponders.findIndex((section) => parts.some((part) => part?.section === section)),
  );
}

/** A circuit's response as a curve. `poles` (in rad/s, at least one) say where it can change quickly. */
function simulatedCurve(at: (f: Hertz) => Readonly<Sloped>, poles: readonly Complex[]): Curve {
  const frequencies = poles.map(frequencyOfPole);
  return {
    from: Math.min(...frequencies) / REACH,
    to: Math.max(...frequencies) * REACH,
    isMeasured: false,
    at,
    next(f, direction) {
      const omega = 2 * Math.PI * f;
      let nearestSquared = omega * omega;
      for (let index = 0; index < poles.length; index++) {
        const { re, im } = poles[index];
        nearestSquared = Math.min(nearestSquared, re * re + (im - omega) * (im - omega));
      }
      return (
        f * (1 + direction * Math.max((STEP_FRACTION * Math.sqrt(nearestSquared)) / omega, SMALLEST_STEP))
      );
    },
  };
}
