import { IMPEDANCE_METHODS } from '../../methods/all';
import { notice } from './finding';

export const corrected = notice('corrected', IMPEDANCE_METHODS, {
  meaning:
    "Matching capacitors, a calibration error or the VNA's smoothing are taken out of the card's result.",
  check({ card, bench }) {
    if (!card || !bench || 'pole' in card.source) return null;
    const { hypothesis, bench: fitted } = bench.best;
    return [
      hypothesis.reader === 'matched' && "The reader's matching capacitors are",
      hypothesis.hasCalibrationError && 'An error of the calibration is',
      fitted.smoothing > 1 && `The instrument's smoothing over ${fitted.smoothing} points is`,
    ].flatMap((part) => (part ? [`${part} taken out of the card's result.`] : []));
  },
});
