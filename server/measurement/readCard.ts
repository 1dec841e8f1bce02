/** The one answer: the card's own f0 and Q, or why there is none. */
import { fitResonance, type ResonanceFit } from '../methods/fit/fitMethod';
import { findResonances, resonanceBeyond } from '../methods/measured/findResonances';
import { withNoise } from '../methods/measured/noise';
import { isClear, type Resonance } from '../methods/measured/resonance';
import { withoutOutliers } from '../methods/measured/outliers';
import { magnitudesOf } from '../numeric/samples';
import type { Hertz } from '../units/quantity';
import { isInBand, type FrequencyBand } from './band';
import {
  selfResonanceOf,
  PORT_OHMS,
  REFERENCE,
  resonatorsOf,
  WITH_CARD,
  type Resonator,
} from './bench/bench';
import { atReader, toReflection } from './bench/deembed';
import { cardOf, estimate } from './bench/estimates';
import { isExplained } from './bench/fittedBench';
import type { IdentifiedBench } from './bench/identifyBench';
import { levelDependenceOf, shapeOf, type LevelDependence } from './bench/shape';
import { lowestPeak, peakOf } from './readings/choosePeak';
import type { PreparedSweeps } from './sweeps/prepareSweeps';

export interface Card extends Record<'f0' | 'q' | 'f0Sigma' | 'qSigma', number> {
  misfit: number;
  /** A card on a reader is one of the bench's resonances. A resonator at the port is the pole of its impedance. */
  source: { resonator: Resonator; level: LevelDependence | null } | { pole: ResonanceFit };
}

export const ABSENCE = {
  none: 'no resonance in the sweep',
  outside: 'the peak lies outside the sweep',
  tooNarrow: 'the sweep is narrower than the resonance',
  outOfBand: 'no resonance within the band',
  swapped: 'sweep and reference seem swapped',
  inReference: 'no resonance that the reference lacks',
  matchedReader: "the only resonance is the matched reader's own",
} as const;

export function cardOnBench(bench: IdentifiedBench, index: number): Card {
  const { best } = bench;
  const resonator = resonatorsOf(best.bench)[index];
  const f0 = estimate(bench, (each) => cardOf(each, resonator.f0)?.f0 ?? NaN);
  const q = estimate(bench, (each) => cardOf(each, resonator.f0)?.q ?? NaN);
  return {
    f0: f0.value,
    q: q.value,
    f0Sigma: Math.hypot(f0.sigma, best.hypothesis.reader === 'unseen' ? pullOfUnseenReader(resonator) : 0),
    qSigma: q.sigma,
    misfit: shapeOf(best, resonator).misfit,
    source: { resonator, level: levelDependenceOf(best, index) },
  };
}

/** No bench has found a card on a reader. The resonance may still be that of the coil itself. */
export function cardWithoutResonator(
  sweeps: PreparedSweeps,
  bench: IdentifiedBench | null,
  poleFit: ResonanceFit | null,
  peaks: Resonance[],
  band: FrequencyBand | undefined,
): Card | null {
  if (!bench) return poleFit && cardAtPort(poleFit);
  // A mode that the reader shares with a card outside the band is neither's.
  if (bench.resonators.some((each) => peakOf(each, bench, peaks) === null)) return null;
  const { reader, cable } = bench.best.hypothesis;
  const isPlain = !sweeps.reference && reader === 'plain';
  if (isPlain && cable !== 'none' && isExplained(bench.best)) return cardBehindCable(sweeps, bench, band);
  const isUnknown = !isExplained(bench.best) && reader !== 'matched';
  return poleFit && (isPlain || isUnknown) ? cardAtPort(poleFit) : null;
}

function cardAtPort(pole: ResonanceFit): Card {
  return { ...pole.reading, misfit: pole.misfit, source: { pole } };
}

/** A resonator at the end of a cable. The bench has taken it for a reader that resonates by itself. */
export function cardBehindCable(
  { withCard }: PreparedSweeps,
  bench: IdentifiedBench,
  band: FrequencyBand | undefined,
): Card | null {
  const samples = withoutOutliers(withNoise(atReader(toReflection(withCard), bench.best.bench)));
  const peaks = findResonances(samples);
  const resonance = lowestPeak(peaks, band);
  const others = peaks.filter((other) => other !== resonance);
  const pole = resonance && fitResonance({ samples, size: magnitudesOf(samples), resonance, others });
  if (!pole || 'reason' in pole) return null;
  const card = cardAtPort(pole);
  // The cable's capacitance and the resonator's own are hard to tell apart.
  const own = estimate(bench, selfResonanceOf);
  const doubt = own.sigma / own.value || 0;
  return {
    ...card,
    f0Sigma: Math.hypot(card.f0Sigma, doubt * card.f0),
    qSigma: Math.hypot(card.qSigma, 2 * doubt * card.q),
  };
}

export function isWithinSweep({ f0, q }: Card, grid: Float64Array): boolean {
  return f0 / q < grid[grid.length - 1] - grid[0];
}

/** Why there is no card. */
export function absenceOf(
  { zprime, reference }: PreparedSweeps,
  bench: IdentifiedBench | null,
  peaks: Resonance[],
  band: FrequencyBand | undefined,
): string {
  const resonators = bench?.resonators ?? [];
  const [own, inReference] = [WITH_CARD, REFERENCE].map((sweep) =>
    resonators.filter((each) => each.sweep === sweep),
  );
  const sweep = { from: zprime.f[0], to: zprime.f[zprime.f.length - 1] };
  const isUnknown = !bench || !isExplained(bench.best);
  if (inReference.length > own.length || (reference && isUnknown && peaks.length === 0 && hasDip(zprime)))
    return ABSENCE.swapped;
  if (band && (own.length > 0 || peaks.length > 0) && !own.some(({ f0 }) => isInBand(f0, band)))
    return ABSENCE.outOfBand;
  if (inReference.length > 0) return ABSENCE.inReference;
  const isBeyond = !isUnknown && own.some(({ f0 }) => !isInBand(f0, sweep));
  if (isBeyond || resonanceBeyond(zprime, 1) || resonanceBeyond(zprime, -1)) return ABSENCE.outside;
  if (peaks.length === 0) return ABSENCE.none;
  if (reference) return ABSENCE.inReference;
  return bench?.best.hypothesis.reader === 'matched' ? ABSENCE.matchedReader : ABSENCE.none;
}

/** A closely coupled card in the reference can hide the reader from the fit, but it still makes Z′ dip. */
function hasDip(zprime: PreparedSweeps['zprime']): boolean {
  const [re, im] = [zprime.re, zprime.im].map((part) => part.map((value) => -value));
  return findResonances({ ...zprime, re, im }).some(isClear);
}

/** The 50 Ω at the port pull the resonance by ½·k²·X²/(X² + 50²), for a reader whose X is not known. */
function pullOfUnseenReader({ f0, coupled }: Resonator): Hertz {
  return (f0 * Math.PI * f0 * coupled) / PORT_OHMS;
}
