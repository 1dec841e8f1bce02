import { formatF0 } from '../../units/format';
import { REFERENCE } from '../bench/bench';
import { ABSENCE } from '../readCard';
import { EVERYTHING, warning } from './finding';

export const cardInReference = warning('card-in-reference', EVERYTHING, {
  meaning:
    'The reference is not the empty coil: it has a card on it, or the two sweeps are swapped or identical.',
  remedy: 'Use a sweep of the empty coil as the reference.',
  check({ bench, absence, sweeps: { zref, zprime } }) {
    if (zref && zprime.re.every((re, i) => re === 0 && zprime.im[i] === 0))
      return 'The sweep and the reference are identical, so Z′ is zero. Choose the sweep with the card, and the reader alone as the reference.';
    const resonator = bench?.resonators.find(({ sweep }) => sweep === REFERENCE);
    const isSwapped = absence === ABSENCE.swapped;
    if (!resonator && !isSwapped) return null;
    const seen = `The reference has a resonance${resonator ? ` at ${formatF0(resonator.f0)}` : ''} that is not the reader's own`;
    return `${seen}${isSwapped ? ', so the sweep and the reference seem swapped' : ''}. The reference must be the reader alone.`;
  },
});
