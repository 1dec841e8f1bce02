import { withNoise } from '../../methods/measured/noise';
import { intervalOf, magnitudesOf } from '../../numeric/samples';
import { median } from '../../numeric/statistics';
import { formatNumber } from '../../units/format';
import { WITH_CARD, withResonators } from '../bench/bench';
import { toReflection } from '../bench/deembed';
import { reflect } from '../bench/model';
import { EVERYTHING, warning, type Finished } from './finding';

/** An error of −40 dB, the usual figure for what a calibration leaves. */
const MOST_REFLECTION = 1.01;
/** A factor on either side of f0: the narrowest part of a sweep that the bench is fitted to. */
const NEARBY = 1.25;
/** Chosen, not derived: the median of so many samples ignores a spur, and must pass by so many standard errors. */
const BLOCK_LENGTH = 15;
const SIGNIFICANT = 5;

export const calibration = warning('calibration', EVERYTHING, {
  meaning: `|S11| is above ${MOST_REFLECTION} near f0. No coil reflects more than it receives, so the calibration is off.`,
  remedy: 'Calibrate the VNA with open, short and load.',
  check(result) {
    const largest = largestReflection(result);
    if (!(largest > MOST_REFLECTION)) return null;
    return `|S11| reaches ${formatNumber(largest, { digits: 4 })} near the resonance. That is a negative resistance, which no coil has, so the calibration is off. Calibrate with open, short and load, and measure again.`;
  },
});

/** Measured, noise aside, or as the fixture alone is fitted: a narrow sweep never leaves the resonance's dip. */
function largestReflection({ card, bench, sweeps: { withCard, wiring } }: Finished): number {
  if (!card || wiring.connection === 'probes') return 0;
  const reflection = withNoise(toReflection(withCard));
  const sizes = magnitudesOf(reflection);
  const [first, last] = [card.f0 / NEARBY, card.f0 * NEARBY].map((f) => intervalOf(reflection.f, f));
  let largest = 0;
  for (let i = first; i + BLOCK_LENGTH <= last; i += BLOCK_LENGTH) {
    const noise = reflection.sigma[i] * (bench?.best.residuals[WITH_CARD].correlation ?? 1);
    largest = Math.max(
      largest,
      median(sizes.subarray(i, i + BLOCK_LENGTH)) - (SIGNIFICANT * noise) / Math.sqrt(BLOCK_LENGTH),
    );
  }
  if (!bench || 'pole' in card.source) return largest;
  const empty = reflect(Float64Array.of(card.f0), withResonators(bench.best.bench, []), WITH_CARD);
  return Math.max(largest, ...magnitudesOf(empty));
}
