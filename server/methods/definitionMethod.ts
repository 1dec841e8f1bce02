/**
 * The true values: f0 is where the chip's voltage |U2| peaks at constant port current, and Q = f0/Δf between the
 * half-power edges, at 1/√2 of the peak. Section 3.5 and equation 3.17 of the thesis.
 */
import type { Hertz } from '../units/quantity';
import { modulus, type Curve } from './curve';
import type { Method } from './method';
import { peakAndBandwidth } from './peakAndBandwidth';
import type { Reading } from './reading';

export const definition = {
  key: 'definition',
  label: 'True value',
  subject: 'The fixture',
  explanation:
    'The peak of |U2| at constant port current, and its width at 1/√2. Errors are stated against it.',
  formulas: { f0: 'Peak of |U2| at constant port current', q: 'f0 over the width at 1/√2 of the peak' },
  style: { ink: 'blue', shape: 'square' },
} as const satisfies Method;

export function readChipVoltage(u2: Curve, near: Hertz): Reading {
  return peakAndBandwidth(modulus(u2), { near, within: Infinity, edgeLevel: Math.SQRT1_2 });
}
