import { formatF0 } from '../../units/format';
import { WITH_CARD } from '../bench/bench';
import { EVERYTHING, warning } from './finding';

/** As a ratio of frequencies. Further apart, a mutual k of 0.04 pulls f0 by about 0.1 % or less. */
const CLEARANCE = 1.5;

export const neighbour = warning('neighbour', EVERYTHING, {
  meaning: `Another resonance lies within a factor of ${CLEARANCE} of f0, and the two may pull each other.`,
  remedy: 'Measure one card at a time.',
  check({ card, bench }) {
    if (!card) return null;
    const others =
      'pole' in card.source
        ? [card.source.pole.overlapping ?? NaN]
        : (bench?.resonators ?? []).filter(({ sweep }) => sweep === WITH_CARD).map(({ f0 }) => f0);
    const near = others.find((f) => f !== card.f0 && Math.max(f / card.f0, card.f0 / f) < CLEARANCE);
    if (near === undefined) return null;
    return `There is another resonance at ${formatF0(near)}, and resonators that couple pull each other's f0 and Q. Measure one card at a time, at a low level.`;
  },
});
