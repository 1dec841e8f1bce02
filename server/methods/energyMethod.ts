/**
 * f0 = f_Im, the zero of Im Z′ nearest to the peak of Re Z′ at f_Re, and Q = 1/√(1 − (f_Im/f_Re)²): equation 5.28 of
 * the thesis. The two frequencies differ by only 1/(2Q²), so a tiny error in either is a large one in Q.
 */
import type { Hertz } from '../units/quantity';
import { imaginaryPart, type Curve } from './curve';
import type { Method } from './method';
import { OCTAVE } from './peakAndBandwidth';
import { noReading, type Reading } from './reading';
import { crossing, nearest } from './walk';

/** Below this, 1 − (f_Im/f_Re)² holds too few true digits for a Q good to 1e-6. */
const LEAST_RESOLVED = 1e-9;

export const energy = {
  key: 'energy',
  label: 'Im Z′ zero',
  subject: 'The zero of Im Z′',
  explanation:
    'The zero crossing of Im Z′. Q follows from its distance to the peak of Re Z′, and is very sensitive.',
  formulas: { f0: 'The zero of Im Z′ nearest to the peak of Re Z′', q: '1/√(1 − (f_Im/f_Re)²)' },
  curve: 'Im Z′',
  style: { ink: 'amber', dashes: '8 4 1 4', shape: 'diamond' },
  isErratic: true,
} as const satisfies Method;

export function readEnergy(zPrime: Curve, _near: Hertz, { real }: { real?: Reading }): Reading {
  const fRe = real?.f0 ?? null;
  if (fRe === null) return noReading('Re Z′ has no peak');
  const curve = imaginaryPart(zPrime);
  const zero = nearest(curve, { near: fRe, within: Infinity }, (stretch) =>
    stretch.start.value >= 0 !== stretch.end.value >= 0 ? { f: crossing(curve, stretch, 0) } : null,
  );
  // At low Q the card's own crossing moves far down, but never up.
  if (!zero || zero.f > OCTAVE * fRe) return noReading('Im Z′ does not cross zero');
  const radicand = 1 - (zero.f / fRe) ** 2;
  if (Math.abs(radicand) < LEAST_RESOLVED) {
    return { f0: zero.f, q: null, reason: 'the zero of Im Z′ cannot be told from the peak' };
  }
  if (radicand < 0)
    return { f0: zero.f, q: null, reason: 'Q is imaginary: Im Z′ crosses zero above the peak' };
  return { f0: zero.f, q: 1 / Math.sqrt(radicand) };
}
