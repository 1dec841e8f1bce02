/**
 * f0 and Q from the peak of Re Z′. At constant reader current the card takes the power P = I1²·Re Z′, so the
 * half-power edges lie at half the peak's height, not at 1/√2 of it. Equations 5.21 to 5.23 of the thesis.
 */
import type { Hertz } from '../units/quantity';
import { realPart, type Curve } from './curve';
import type { Method } from './method';
import { OCTAVE, peakAndBandwidth } from './peakAndBandwidth';
import type { Reading } from './reading';

export const real = {
  key: 'real',
  label: 'Re Z′ peak',
  subject: 'Re Z′',
  explanation: 'The peak of Re Z′, and its width at half height.',
  formulas: { f0: 'Peak of Re Z′', q: 'f0 over the width at 1/2' },
  curve: 'Re Z′',
  style: { ink: 'green', shape: 'circle' },
} as const satisfies Method;

export function readRealPart(zPrime: Curve, near: Hertz): Reading {
  return peakAndBandwidth(realPart(zPrime), { near, within: OCTAVE, edgeLevel: 1 / 2 });
}
