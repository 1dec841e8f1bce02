import { PEAK_METHODS } from '../../methods/all';
import { stepAt } from '../../numeric/samples';
import { formatQuantity } from '../../units/format';
import { advisedRange } from '../wording';
import { warning } from './finding';

/** Frequency steps within the bandwidth. Both are rules of thumb. */
const LEAST_STEPS = 5;
const ADVISED_STEPS = 20;

export const fewPoints = warning('few-points', PEAK_METHODS, {
  meaning: `The bandwidth spans fewer than ${LEAST_STEPS} frequency steps.`,
  remedy: 'Use the range and the step that the message gives.',
  check({ peak, sweeps: { zprime } }) {
    if (!peak || peak.bandwidth >= LEAST_STEPS * stepAt(zprime.f, peak.f)) return null;
    const count = zprime.f.filter((f) => Math.abs(f - peak.f) <= peak.bandwidth / 2).length;
    const points = ['no point lies', 'only 1 point lies'][count] ?? `only ${count} points lie`;
    const step = formatQuantity(peak.bandwidth / ADVISED_STEPS, 'Hz', { digits: 2 });
    return `Too few points: ${points} within the bandwidth, so what is read from Re Z′, |Z′| and Im Z′ rests on interpolation. Use the card's result, or sweep from ${advisedRange(peak)} in steps of ${step} or less.`;
  },
});
