import { EVERYTHING, warning } from './finding';

/** In a shorter sweep, a resonance bends so many of the samples that it can pass for noise. Chosen, not derived. */
const POINTS_TO_BE_SURE = 32;

export const shortSweep = warning('short-sweep', EVERYTHING, {
  meaning: 'No resonance was found, but the sweep has too few points to rule one out.',
  remedy: 'Use 201 points or more.',
  check({ card, sweeps: { zprime } }) {
    if (card || zprime.f.length >= POINTS_TO_BE_SURE) return null;
    return `Too few points: a sweep of ${zprime.f.length} can miss a resonance. Use 201 or more.`;
  },
});
