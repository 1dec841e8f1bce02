/**
 * f0 and Q from the peak of |Z′|, with the edges at 1/√2 of it: section 5.3.1 of the thesis. |Z′| keeps growing with
 * frequency above the resonance, so at low Q it loses first its upper edge and then its peak.
 */
import type { Hertz } from '../units/quantity';
import { modulus, type Curve } from './curve';
import type { Method } from './method';
import { OCTAVE, peakAndBandwidth } from './peakAndBandwidth';
import type { Reading } from './reading';

export const magnitude = {
  key: 'magnitude',
  label: '|Z′| peak',
  subject: '|Z′|',
  explanation: 'The peak of |Z′|, and its width at 1/√2.',
  formulas: { f0: 'Peak of |Z′|', q: 'f0 over the width at 1/√2' },
  curve: '|Z′|',
  style: { ink: 'red', dashes: '6 4', shape: 'triangle' },
} as const satisfies Method;

export function readMagnitude(zPrime: Curve, near: Hertz): Reading {
  return peakAndBandwidth(modulus(zPrime), { near, within: OCTAVE, edgeLevel: Math.SQRT1_2 });
}
