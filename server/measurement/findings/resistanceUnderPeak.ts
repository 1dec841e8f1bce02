import { methodsReading } from '../../methods/all';
import { ohms, percent } from '../wording';
import { selfResonanceOf } from '../bench/bench';
import { READER_CLEARANCE } from '../readings/readMethods';
import { warning, type Finished } from './finding';

/** Of the peak's height. Q is off by as much, and 1 % is what a method may be off by. */
const HARMLESS_FRACTION = 0.01;

export const resistanceUnderPeak = warning('resistance-under-peak', methodsReading('Re Z′'), {
  meaning:
    "A resistance lifts or lowers the peak. Q is off by about its share of the peak's height, and is withheld if that is large.",
  remedy: 'Add a reference, or measure it again in the same fixture.',
  check(result) {
    const { resistance, results } = result.methods;
    const fraction = result.peak ? Math.abs(resistance) / result.peak.height : 0;
    if (fraction < HARMLESS_FRACTION) return null;
    const [cause, remedy] = blame(result);
    // A neighbour's skirt is steep, so its share of the height does not tell the error.
    const error = isCrowded(result)
      ? 'distorts Q'
      : `makes Q about ${percent(fraction)} too ${resistance > 0 ? 'low' : 'high'}`;
    const effect =
      results.real.q === null ? 'hides the half height of Re Z′' : `${error} when it is read from Re Z′`;
    return `${cause} lies under the peak and ${effect}. Use the card's result, or ${remedy}.`;
  },
});

function blame(result: Finished): [cause: string, remedy: string] {
  const size = ohms(result.methods.resistance);
  if (isCrowded(result))
    return ['A neighbouring resonance', 'measure one card at a time, on an untuned coil'];
  return result.sweeps.zref
    ? [
        `A resistance of about ${size} that the reference does not cancel`,
        'measure the reference again, in the same fixture',
      ]
    : [`The reader's own resistance of about ${size}`, 'add a sweep of the reader alone as the reference'];
}

/** Another resonance lies under the peak, so Z′ has a background even if sweep and reference match. */
function isCrowded({ bench, card }: Finished): boolean {
  if (!bench || !card) return false;
  return bench.resonators.length > 1 || selfResonanceOf(bench.best.bench) < READER_CLEARANCE * card.f0;
}
