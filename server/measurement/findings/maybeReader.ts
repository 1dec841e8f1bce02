import { formatF0 } from '../../units/format';
import type { Hertz } from '../../units/quantity';
import { isNarrow } from '../bench/starts';
import { EVERYTHING, warning } from './finding';

const CARRIER: Hertz = 13.56e6;
/** A rule of thumb: reader coils for cards at the carrier resonate by themselves above this, and the cards below. */
const LOWEST_SELF_RESONANCE: Hertz = 25e6;

export const maybeReader = warning('maybe-reader', EVERYTHING, {
  meaning:
    "Without a reference, the resonance could be that of the empty coil or its matching network, and not a card's.",
  remedy: 'Add a reference. To measure the coil itself, choose its resonance with a search range.',
  check({ card, bench, band, sweeps }) {
    if (!card || sweeps.reference || sweeps.wiring.connection === 'probes') return null;
    const remedy = 'Add a sweep of the reader alone as the reference';
    if ('pole' in card.source) {
      if (band || card.f0 < LOWEST_SELF_RESONANCE || sweeps.zin.f[0] > CARRIER) return null;
      return `The resonance at ${formatF0(card.f0)} looks like that of an empty reader coil. ${remedy}. If this coil is what you mean, choose it with a search range.`;
    }
    const fitted = bench?.best;
    if (!fitted || !isNarrow(fitted.bench) || fitted.hypothesis.cable === 'none') return null;
    if (Math.abs(card.f0 - CARRIER) > card.f0 / card.q) return null;
    return `Behind a cable and over so narrow a sweep, an empty reader that is matched at 13.56 MHz looks the same as this card. ${remedy}, or sweep from 10 MHz to 20 MHz.`;
  },
});
