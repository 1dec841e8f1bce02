import { PEAK_METHODS } from '../../methods/all';
import { stepAt } from '../../numeric/samples';
import { formatQuantity } from '../../units/format';
import { advisedRange } from '../wording';
import type { Rule } from './finding';

/** Within the bandwidth. */
const LEAST_POINTS = 5;
const ADVISED_POINTS = 20;

export const fewPoints: Rule = {
  code: 'few-points',
  severity: 'warning',
  affects: PEAK_METHODS,
  check({ peak, sweeps: { zprime } }) {
    if (!peak || peak.bandwidth >= LEAST_POINTS * stepAt(zprime.f, peak.f)) return null;
    const count = zprime.f.filter((f) => Math.abs(f - peak.f) <= peak.bandwidth / 2).length;
    const points = ['no point lies', 'only 1 point lies'][count] ?? `only ${count} points lie`;
    const step = formatQuantity(peak.bandwidth / ADVISED_POINTS, 'Hz', { digits: 2 });
    return `Too few points: ${points} within the bandwidth, so what is read from Re Z′, |Z′| and Im Z′ rests on interpolation. Use the card's result, or sweep from ${advisedRange(peak)} in steps of ${step} or less.`;
  },
};
