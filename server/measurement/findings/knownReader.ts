import { formatQuantity } from '../../units/format';
import { toleranceOf, type KnownReader } from '../bench/hypothesis';
import { warning } from './finding';

const NAMES = { inductance: ['L1', 'H'], capacitance: ['C1', 'F'] } as const;
/** In tolerances. The fit goes this far only where the sweep leaves it no choice. */
const MOST_OFF = 3;

export const knownReader = warning('known-reader', ['card'], {
  meaning:
    'A value that was entered for the reader does not agree with the sweep, or the sweep shows no reader to use it for.',
  remedy: 'Correct the value, or clear it.',
  check({ knownReader: known = {}, fixture, card }) {
    if (!card) return null;
    return (Object.keys(NAMES) as (keyof KnownReader)[]).flatMap((key) => {
      const [[name, unit], given, fitted] = [NAMES[key], known[key], fixture?.[key]?.value];
      if (given === undefined) return [];
      const entered = `the ${formatQuantity(given, unit)} that was entered`;
      if (fitted === undefined)
        return `The sweep shows no reader, so ${entered} for ${name} is not used. Clear it.`;
      if (Math.abs(fitted - given) <= MOST_OFF * toleranceOf(key, given)) return [];
      return `The sweep shows ${name} = ${formatQuantity(fitted, unit, { digits: 3 })}, which is used in place of ${entered}. Correct that, or clear it.`;
    });
  },
});
