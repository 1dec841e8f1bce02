import { EVERYTHING, warning } from './finding';

export const oppositePhase = warning('opposite-phase', EVERYTHING, {
  meaning:
    "The file's phase has the wrong sign, so a coil looks like a capacitor. The sweep is read with the sign reversed.",
  remedy: 'Check the export and its phase column.',
  check({ isConjugated }) {
    if (!isConjugated) return null;
    return 'The phase has the opposite sign, as if a coil were a capacitor. The sweep is read with that sign turned. Check the export, and the columns that hold the phase.';
  },
});
