/** Which peak of Z′ is the card's. */
import { isClear, type Guess, type Resonance } from '../../methods/measured/resonance';
import { isInBand, type FrequencyBand } from '../band';
import { Slot, selfResonanceOf, WITH_CARD, type Resonator } from '../bench/bench';
import type { IdentifiedBench } from '../bench/identifyBench';

/** A mode with less than this fraction of its energy in the reader still counts as the card's. */
const MOST_IN_READER = 0.25;
/** A peak is placed to within its bandwidth, and a broad one to within this fraction of its frequency. */
const MOST_BLUR = 0.1;

export function lowestPeak(peaks: Resonance[], band?: FrequencyBand): Resonance | undefined {
  const within = peaks.filter(({ f }) => isInBand(f, band));
  return within.find(isClear) ?? within.at(0);
}

/** The peak that the fixture has made of a resonator. Null if a tuned reader shares two modes with it. */
export function peakOf(
  resonator: Resonator,
  bench: IdentifiedBench,
  peaks: Resonance[],
): Resonance | Guess | null {
  const { f0, q } = resonator;
  const distance = ({ f }: Resonance, from = f0): number => Math.abs(Math.log(f / from));
  const others = bench.resonators.filter((other) => other.sweep === WITH_CARD && other.f0 !== f0);
  const [nearest, next] = peaks
    .filter((peak) => distance(peak) < pullOn(resonator, bench) + Math.min(1 / q, MOST_BLUR))
    .filter((peak) => others.every((other) => distance(peak) < distance(peak, other.f0)))
    .sort((first, second) => distance(first) - distance(second));
  if (!nearest) return isSplit(resonator, bench) ? null : { f: f0, bandwidth: f0 / q };
  // Of two coupled modes, each has the reader's energy in the proportion of its distance from the card.
  const isShared =
    next &&
    (next.f - f0) * (nearest.f - f0) < 0 &&
    distance(nearest) > MOST_IN_READER * (distance(nearest) + distance(next));
  return isShared ? null : nearest;
}

/** The reader is tuned to it, and their coupling outweighs its loss. */
function isSplit(resonator: Resonator, bench: IdentifiedBench): boolean {
  const detuning = Math.abs(Math.log(selfResonanceOf(bench.best.bench) / resonator.f0));
  return pullOn(resonator, bench) > Math.max(detuning, 1 / (2 * resonator.q));
}

/** No fixture moves a resonance by a larger fraction than its k. */
function pullOn({ coupled }: Resonator, { best }: IdentifiedBench): number {
  return Math.min(Math.sqrt(coupled / Math.abs(best.bench.values[Slot.inductance])), 1);
}
