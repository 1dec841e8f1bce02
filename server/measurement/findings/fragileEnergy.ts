import { stepAt } from '../../numeric/samples';
import { formatQuantity } from '../../units/format';
import { hertz } from '../wording';
import { warning } from './finding';

/** In errors of one frequency. Q goes as 1/√gap, so below this one such error can raise it by 41 % or more. */
const LEAST_GAP = 2;
/** Between this Q and that of Re Z′. Chosen, not derived. */
const MOST_RATIO = 1.25;

export const fragileEnergy = warning('fragile-energy', ['energy'], {
  meaning:
    'This Q rests on two frequencies that are too close for the sweep to separate. Nearly every sweep has this finding.',
  remedy: "Quote the card's result.",
  check({ peak, methods, sweeps: { zprime } }) {
    const { real, energy } = methods.results;
    if (!peak || real.f0 === null || energy.f0 === null || energy.q === null) return null;
    const gap = real.f0 - energy.f0;
    const step = stepAt(zprime.f, real.f0);
    // The top of a peak is flat to within the noise over this distance.
    const scatter = (peak.bandwidth / 2) * Math.sqrt(peak.sigma / peak.height);
    const warn = (why: string): string =>
      `The Q from the zero of Im Z′ (the energy method) rests on two frequencies only ${formatQuantity(gap, 'Hz', { digits: 2 })} apart, ${why}. Use the card's result.`;
    if (gap < LEAST_GAP * step) return warn(`so one frequency step of ${hertz(step)} would overturn it`);
    if (gap < LEAST_GAP * scatter) return warn('so the noise can overturn it');
    const isFar = real.q !== null && Math.max(energy.q / real.q, real.q / energy.q) > MOST_RATIO;
    return isFar ? warn('and it is far from the Q of the bandwidth') : null;
  },
});
