import { IMPEDANCE_METHODS } from '../../methods/all';
import { rangeOf } from '../wording';
import { notice } from './finding';

export const interpolated = notice('interpolated', IMPEDANCE_METHODS, {
  meaning: 'The reference has other frequencies than the sweep, and is interpolated.',
  check({ sweeps: { interpolationError, zprime } }) {
    if (!interpolationError) return null;
    return `The reference has other frequencies, so for Z′ it is interpolated over the overlap, ${rangeOf(zprime.f)}.`;
  },
});
