import { PEAK_METHODS } from '../../methods/all';
import { advisedRange } from '../wording';
import { warning } from './finding';

/** In bandwidths, beyond each half-power edge. Chosen, not derived. */
const MARGIN = 0.25;

export const peakAtEdge = warning('peak-at-edge', PEAK_METHODS, {
  meaning: 'The sweep cuts off the bandwidth, or barely holds it.',
  remedy: 'Use the range that the message gives.',
  check({ peak, methods, sweeps: { zprime } }) {
    if (!peak) return null;
    const { band } = methods.results.real;
    const lower = band?.lower ?? peak.f - peak.bandwidth / 2;
    const upper = band?.upper ?? peak.f + peak.bandwidth / 2;
    if (Math.min(lower - zprime.f[0], zprime.f[zprime.f.length - 1] - upper) > MARGIN * peak.bandwidth)
      return null;
    const isCutOff = band?.lower === null || band?.upper === null;
    return `The peak lies at the edge of the sweep, which ${isCutOff ? 'cuts off' : 'barely holds'} its bandwidth. Use the card's result, or sweep from ${advisedRange(peak)}.`;
  },
});
