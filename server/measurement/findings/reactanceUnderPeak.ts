import { methodsReading } from '../../methods/all';
import { ohms } from '../wording';
import { warning } from './finding';

export const reactanceUnderPeak = warning('reactance-under-peak', methodsReading('|Z′|', 'Im Z′'), {
  meaning: 'A reactance is left after the reference is subtracted, so these readings are withheld.',
  remedy: 'Measure one card at a time, on an untuned coil.',
  check({ methods: { reactance }, sweeps }) {
    if (!sweeps.zref || reactance === 0) return null;
    return `A reactance of about ${ohms(reactance)} is left after subtracting the reference, so |Z′| and Im Z′ cannot be read. Use the card's result, or measure one card at a time on an untuned coil.`;
  },
});
