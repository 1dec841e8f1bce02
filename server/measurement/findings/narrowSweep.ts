import { formatQuantity } from '../../units/format';
import { CARD, notice } from './finding';
import { Slot } from '../bench/bench';

export const narrowSweep = notice('narrow-sweep', CARD, {
  meaning:
    "The sweep is too narrow to show the reader coil. Q is the unloaded Q, and the error of f0 covers the coil's pull.",
  remedy: 'For a smaller error, sweep wider or calibrate at the coil.',
  check({ card, bench }) {
    if (!card || bench?.best.hypothesis.reader !== 'unseen') return null;
    const delay = formatQuantity(bench.best.bench.values[Slot.delay], 's', { digits: 3 });
    return `The sweep is too narrow to show the reader. A cable's delay of ${delay} is taken out, Q is the unloaded one, and the error of f0 covers the reader's pull. Sweep wider, or calibrate at the reader, to lessen it.`;
  },
});
