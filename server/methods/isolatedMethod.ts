/** f0 = |p|/2π and Q = |p|/(−2·Re p) of the lowest pole p that rings, since (s − p)(s − p*) = s² + s·ω0/Q + ω0². */
import { abs, type Complex } from '../numeric/complex';
import type { Hertz } from '../units/quantity';
import type { Method } from './method';
import { LOSSLESS, LOSSLESS_Q, noReading, type Reading } from './reading';

/** Rounding splits a double real pole by up to this fraction of its size. */
const LEAST_OSCILLATION = 1e-6;

export const isolated = {
  key: 'isolated',
  label: 'Card alone',
  subject: 'The card alone',
  explanation: 'The natural frequency and Q of the transponder with nothing near it.',
  formulas: { f0: "|p|/2π of the card's lowest ringing pole p", q: '|p| / (−2 Re p)' },
  style: { ink: 'grey', dashes: '1 4', shape: 'cross' },
} as const satisfies Method;

/** `poles` are in rad/s. */
export function readLowestPole(poles: readonly Complex[]): Reading {
  let pole: Complex | undefined;
  for (const candidate of poles) {
    const rings = candidate.im > LEAST_OSCILLATION * abs(candidate);
    if (rings && !(pole && abs(pole) <= abs(candidate))) pole = candidate;
  }
  if (!pole) return noReading(poles.length < 2 ? 'no resonance' : 'overdamped');
  const f0 = frequencyOfPole(pole);
  const q = abs(pole) / (-2 * pole.re);
  return q > 0 && q <= LOSSLESS_Q ? { f0, q } : { f0, q: null, reason: LOSSLESS };
}

export function frequencyOfPole(pole: Complex): Hertz {
  return abs(pole) / (2 * Math.PI);
}
