import { HARMLESS_MISFIT } from '../../methods/measured/misfit';
import { percent } from '../wording';
import { EVERYTHING, warning, type Finished } from './finding';
import { isOverdriven } from './overdrive';

export const misfit = warning('misfit', EVERYTHING, {
  meaning: `The fit misses the sweep by more than ${percent(HARMLESS_MISFIT)} of the peak's height, noise aside. f0 and Q may be further off than their error bars.`,
  remedy: 'Lower the source level, calibrate at the coil, and keep metal and other cards away.',
  check(result) {
    const { card } = result;
    if (!card || !leavesPattern(result) || isOverdriven(result)) return null;
    return `The fit leaves a pattern of ${percent(card.misfit)} of the resonance's height, so f0 and Q may be further off than their error bars. Lower the source level, calibrate at the reader, and keep other cards and metal away.`;
  },
});

export function leavesPattern({ card }: Finished): boolean {
  return card !== null && card.misfit > HARMLESS_MISFIT;
}
