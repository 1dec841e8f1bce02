import { percent } from '../wording';
import { CARD, warning } from './finding';
import { leavesPattern } from './misfit';

/** Chosen, not derived: beyond these the fit is not linear within its errors, so 4σ would promise too much. */
const MOST_Q_ERROR = 0.1;
const MOST_F0_ERROR = 0.005;

export const uncertain = warning('uncertain', CARD, {
  meaning: `The standard error is at least ${percent(MOST_F0_ERROR)} of f0 or ${percent(MOST_Q_ERROR)} of Q.`,
  remedy: 'Move the card closer, lower the receiver bandwidth, or add a reference.',
  check(result) {
    const { card } = result;
    // A pattern widens the errors too, and has another remedy.
    if (!card || leavesPattern(result)) return null;
    if (card.qSigma < MOST_Q_ERROR * card.q && card.f0Sigma < MOST_F0_ERROR * card.f0) return null;
    return `The sweep fixes f0 only to ${percent(card.f0Sigma / card.f0)} and Q to ${percent(card.qSigma / card.q)}. Move the card closer, lower the receiver bandwidth, or add a sweep of the reader alone as the reference.`;
  },
});
