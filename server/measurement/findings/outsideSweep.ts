import { resonanceBeyond } from '../../methods/measured/findResonances';
import { ABSENCE } from '../readCard';
import { hertz, rangeOf } from '../wording';
import { EVERYTHING, warning } from './finding';

export const outsideSweep = warning('outside-sweep', EVERYTHING, {
  meaning: 'The peak lies beyond an end of the sweep, or the sweep is narrower than the peak.',
  remedy: 'Widen the sweep.',
  check({ absence, sweeps: { zprime }, bench }) {
    if (absence === ABSENCE.tooNarrow)
      return `The sweep, ${rangeOf(zprime.f)}, holds only the top of the resonance. Widen it to three bandwidths or more.`;
    if (absence !== ABSENCE.outside) return null;
    const [from, to] = [zprime.f[0], zprime.f[zprime.f.length - 1]];
    const isAbove = resonanceBeyond(zprime, 1) ?? bench?.resonators.some(({ f0 }) => f0 > to);
    return `The curve climbs towards a peak at or ${isAbove ? 'above' : 'below'} the sweep's end, ${hertz(isAbove ? to : from)}. Widen the sweep on that side.`;
  },
});
