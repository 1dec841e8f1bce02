import { selfResonanceOf } from '../bench/bench';
import { READER_CLEARANCE } from '../readings/readMethods';
import type { Finished } from './finding';

/** Another resonance lies under the peak, so Z′ has a background even if sweep and reference match. */
export function isCrowded({ bench, card }: Finished): boolean {
  if (!bench || !card) return false;
  return bench.resonators.length > 1 || selfResonanceOf(bench.best.bench) < READER_CLEARANCE * card.f0;
}
