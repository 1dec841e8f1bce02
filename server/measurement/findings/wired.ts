import { CARD, notice } from './finding';

export const wired = notice('wired', CARD, {
  meaning: 'The resonance is that of the coil at the port, and not of a card on it.',
  remedy: 'If you meant a card on that coil, add a reference.',
  check({ card, peak, bench, sweeps }) {
    if (!card || 'resonator' in card.source || sweeps.reference || !(bench ?? peak?.isSelfResonance))
      return null;
    return 'The resonance is that of the coil at the port itself, with all capacitance there as its own. If a card on that coil is meant, add a sweep of the reader alone as the reference.';
  },
});
