import { IMPEDANCE_METHODS } from '../../methods/all';
import { formatF0 } from '../../units/format';
import { selfResonanceOf } from '../bench/bench';
import { SPLIT } from '../readBench';
import { READER_CLEARANCE } from '../readings/readMethods';
import { warning } from './finding';

export const tunedReader = warning('tuned-reader', IMPEDANCE_METHODS, {
  meaning: "The reader coil resonates near or below the card's f0, which pulls the peak of Z′.",
  remedy: "Quote the card's result, or use an untuned coil.",
  check({ card, bench, methods }) {
    if (!card || !bench || 'pole' in card.source) return null;
    const own = selfResonanceOf(bench.best.bench);
    if (own >= READER_CLEARANCE * card.f0) return null;
    const effect =
      methods.results.fit.reason === SPLIT
        ? "Together with the card it has two modes, and neither is the card's own resonance"
        : "That pulls the f0 and Q of Z′ away from the card's own";
    return `The reader resonates by itself at ${formatF0(own)}. ${effect}. Use the card's result, which has the reader taken out.`;
  },
});
