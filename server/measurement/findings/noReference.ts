import { WEAK_CARD_HINT } from '../wording';
import { EVERYTHING, notice } from './finding';

export const noReference = notice('no-reference', EVERYTHING, {
  meaning: "There is no reference, so the curves include the reader coil's own impedance.",
  remedy: 'To see Z′, add a sweep of the empty coil.',
  check({ card, sweeps }) {
    if (sweeps.reference) return null;
    const notice =
      "There is no reference, so the curve has the reader's own impedance in it. For Z′, add a sweep of the reader alone as the reference.";
    return card ? notice : `${notice} ${WEAK_CARD_HINT}`;
  },
});
