import { PEAK_METHODS } from '../../methods/all';
import { formatQuantity } from '../../units/format';
import { isNoisy } from '../readings/readPeak';
import { percent } from '../wording';
import type { Rule } from './finding';

export const noise: Rule = {
  code: 'noise',
  severity: 'warning',
  affects: PEAK_METHODS,
  check({ peak, sweeps: { zprime, interpolationError } }) {
    if (!peak || !isNoisy(peak)) return null;
    const isCoarse = interpolationError?.some(
      (error, i) => Math.abs(zprime.f[i] - peak.f) < 2 * peak.bandwidth && error > peak.sigma / 2,
    );
    if (isCoarse)
      return `The reference has too few points near ${formatQuantity(peak.f, 'Hz', { digits: 2 })} to be interpolated well, which bends Z′. Measure it at the same frequencies as the card.`;
    return `The noise is ${percent(peak.sigma / peak.height)} of the peak's height, so what is read from Re Z′ and |Z′| scatters, and its Q tends to come out too high. Use the card's result, or lower the receiver bandwidth.`;
  },
};
