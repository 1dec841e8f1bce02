import { IMPEDANCE_METHODS } from '../../methods/all';
import { formatNumber, formatQuantity } from '../../units/format';
import { notice } from './finding';

/** In m/s, in solid polyethylene such as RG58 and RG174. */
const USUAL_SPEED = 2e8;
/** In seconds: a centimetre of that coax, which is part of any reader. */
const LEAST_DELAY = 50e-12;

export const cable = notice('cable', IMPEDANCE_METHODS, {
  meaning: 'A cable is de-embedded. The message gives its delay and its rough length.',
  check({ fixture, bench }) {
    if (!fixture?.cableLoss || bench?.best.hypothesis.reader === 'unseen') return null;
    if (Math.abs(fixture.delay.value) < LEAST_DELAY) return null;
    const delay = formatQuantity(Math.abs(fixture.delay.value), 's', { digits: 3 });
    const length = formatNumber(fixture.delay.value * USUAL_SPEED, { digits: 2 });
    const what =
      fixture.delay.value > 0
        ? `A cable with a delay of ${delay} (about ${length} m of coax)`
        : `A port extension that is ${delay} too long`;
    return `${what} is taken out of the card's result. The other methods read Z′ with it.`;
  },
});
