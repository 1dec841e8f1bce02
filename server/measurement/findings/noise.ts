import { PEAK_METHODS } from '../../methods/all';
import { formatQuantity } from '../../units/format';
import { isNoisy } from '../readings/readPeak';
import { percent } from '../wording';
import { warning } from './finding';

/** Chosen, not derived: within so many bandwidths of the peak, interpolation is blamed for this share of σ. */
const REACH = 2;
const BLAMED_SHARE = 0.5;

export const noise = warning('noise', PEAK_METHODS, {
  meaning:
    'Noise, or a reference with too few points, roughens the peak. Q tends to read too high, and is withheld if it is far off.',
  remedy: 'Lower the receiver bandwidth, and measure the reference at the same frequencies.',
  check({ peak, sweeps: { zprime, interpolationError } }) {
    if (!peak || !isNoisy(peak)) return null;
    const isCoarse = interpolationError?.some(
      (error, i) =>
        Math.abs(zprime.f[i] - peak.f) < REACH * peak.bandwidth && error > BLAMED_SHARE * peak.sigma,
    );
    if (isCoarse)
      return `The reference has too few points near ${formatQuantity(peak.f, 'Hz', { digits: 2 })} to be interpolated well, which bends Z′. Measure it at the same frequencies as the card.`;
    return `The noise is ${percent(peak.sigma / peak.height)} of the peak's height, so what is read from Re Z′ and |Z′| scatters, and its Q tends to come out too high. Use the card's result, or lower the receiver bandwidth.`;
  },
});
