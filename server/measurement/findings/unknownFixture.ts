import { isExplained } from '../bench/fittedBench';
import { isZprimeAlready } from '../readings/readPeak';
import { CARD, warning } from './finding';

export const unknownFixture = warning('unknown-fixture', CARD, {
  meaning: 'No model of the fixture fits the sweep, so the fixture is not de-embedded from f0 and Q.',
  remedy: 'Use a plain coil, and calibrate at its terminals.',
  check({ card, bench, peak, sweeps }) {
    if (!card || 'resonator' in card.source || sweeps.wiring.connection === 'probes') return null;
    const isWired =
      !sweeps.reference &&
      (bench ? isExplained(bench.best) : peak && (peak.isSelfResonance || isZprimeAlready(peak)));
    if (isWired) return null;
    return 'No model of the fixture fits the sweep, so f0 and Q are those of the resonance at the port, with the fixture left in. Use a plain coil as the reader, and calibrate at its terminals.';
  },
});
