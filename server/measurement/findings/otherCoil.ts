import { Slot, REFERENCE, WITH_CARD, type Bench } from '../bench/bench';
import { coil } from '../bench/model';
import { ABSENCE } from '../readCard';
import { percent } from '../wording';
import { EVERYTHING, warning } from './finding';

/** Chosen well above the few tenths of a percent by which warmth and handling change a coil. */
const MOST_DRIFT = 0.02;
const REMEDY = 'Measure both with the same coil, cable and calibration, and with no metal nearby.';

export const otherCoil = warning('other-coil', EVERYTHING, {
  meaning: `The reference does not match the coil under the card. Its inductance is ${percent(MOST_DRIFT)} or more off, or the sweep fits far better without it.`,
  remedy: 'Measure both with the same coil, cable and calibration.',
  check({ bench, sweeps, absence }) {
    if (!bench || !sweeps.reference) return null;
    if (bench.best.residuals.length === 1)
      return `The reference and the reader in the sweep do not match, so the card is read without it. ${REMEDY}`;
    const fitted = bench.best.bench;
    const drift = absence === ABSENCE.none ? wholeDifference(fitted) : fitted.values[Slot.inductanceDrift];
    if (Math.abs(drift) < MOST_DRIFT) return null;
    return `The reference's inductance is about ${Math.round(100 * Math.abs(drift))} % ${drift > 0 ? 'higher' : 'lower'} than in the sweep, so the two do not match. ${REMEDY}`;
  },
});

/** Where no card shows, the fit may have put the difference down to a resonance far outside the sweep. */
function wholeDifference(bench: Bench): number {
  const middle = Float64Array.of((bench.from + bench.to) / 2);
  const [own, reference] = [WITH_CARD, REFERENCE].map((sweep) => coil(middle, bench, sweep).im[0]);
  return reference / own - 1;
}
