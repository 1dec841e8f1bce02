import { percent } from '../wording';
import { EVERYTHING, warning, type Finished } from './finding';

/** With two more terms, noise lowers χ² by this much once in 400 sweeps. */
const SIGNIFICANT_GAIN = 12;
/** Half of what a good answer may be off by. */
const HARMLESS = { f0: 0.0005, q: 0.01 };

export const overdrive = warning('overdrive', EVERYTHING, {
  meaning: `The chip is overdriven: its voltage changes f0 by more than ${percent(HARMLESS.f0)}, or Q by more than ${percent(HARMLESS.q)}.`,
  remedy: 'Lower the source level, or move the card away.',
  check(result) {
    if (!isOverdriven(result)) return null;
    return "The card's f0 and Q change with the voltage at its chip, so the chip is overdriven. Lower the source level, or move the card away, until the curve no longer changes.";
  },
});

export function isOverdriven({ card, bench }: Finished): boolean {
  // An uncalibrated analyser bends a narrow sweep in the same way.
  if (bench?.best.hypothesis.reader === 'unseen') return false;
  const level = card && 'level' in card.source ? card.source.level : null;
  if (!level || level.gain < SIGNIFICANT_GAIN) return false;
  return Math.abs(level.f0Shift) > HARMLESS.f0 || Math.abs(level.qShift) > HARMLESS.q;
}
