/** A sweep as the fit takes it: as a reflection, with what is known of its noise before any model is. */
import { EVIDENCE } from '../../methods/fit/settlePoles';
import { RAYLEIGH_MEDIAN, roughnessAt } from '../../methods/measured/noise';
import { intervalOf, sliceSamples, type Samples } from '../../numeric/samples';
import { mean, median } from '../../numeric/statistics';
import type { Hertz } from '../../units/quantity';
import { toReflection } from './deembed';

export interface Observation extends Samples {
  /** The noise of each sample, up to one factor. */
  shape: Float64Array;
  /** That factor, as far as the noise changes from one sample to the next. */
  roughness: number;
  /** It is known to hold no resonance but the reader's own. */
  isEmpty?: boolean;
}

/** −140 dB. No analyser is this good, and it keeps a computed sweep from outweighing the priors without end. */
export const LEAST_NOISE = 1e-7;

/** |1 + Γ|² for about 0.8 Ω. Below it, noise that grows with |Z| falls no further. */
const NEAR_SHORT = 1e-3;

type NoiseLaw = (re: number, im: number) => number;

/** Even noise in the wave that a bridge of `ratio` times 50 Ω receives. */
const bridge =
  (ratio: number): NoiseLaw =>
  (re, im) =>
    ((1 + re + ratio * (1 - re)) ** 2 + (im * (1 - ratio)) ** 2) / (1 + ratio) ** 2;

const NOISE_LAWS: NoiseLaw[] = [
  // Port 1, shunt-through and series-through.
  bridge(1),
  bridge(0.5),
  bridge(2),
  // Even in ohms.
  bridge(1e6),
  // A fraction of |Z|.
  (re, im) => Math.sqrt(((1 - re) ** 2 + im * im) * ((1 + re) ** 2 + im * im + NEAR_SHORT)),
];
/** So many samples are enough to choose a law. */
const MOST_SAMPLES = 300;

export function observe(impedance: Samples): Observation {
  const reflection = toReflection(impedance);
  const { f, re, im } = reflection;
  const stride = Math.ceil(f.length / MOST_SAMPLES);
  const chosen = Array.from({ length: Math.ceil(f.length / stride) }, (_, at) => at * stride);
  const roughnesses = chosen.map((i) => roughnessAt(reflection, i));
  const costs = NOISE_LAWS.map((law, at) => {
    const logs = chosen.map((i, order) => Math.log((roughnesses[order] + LEAST_NOISE) / law(re[i], im[i])));
    const centre = mean(logs);
    return chosen.length * Math.log(mean(logs, (each) => (each - centre) ** 2)) + (at > 0 ? EVIDENCE : 0);
  });
  const law = NOISE_LAWS[costs.reduce((best, cost, at) => (cost < costs[best] ? at : best), 0)];
  const shape = re.map((value, i) => law(value, im[i]) + LEAST_NOISE);
  return {
    f,
    re,
    im,
    shape,
    roughness: median(chosen.map((i, at) => roughnesses[at] / shape[i])) / RAYLEIGH_MEDIAN,
  };
}

/** The samples from `from` to `to`, with the one beyond each end. */
export function within(observation: Observation, from: Hertz, to: Hertz): Observation {
  const { f, shape } = observation;
  const [first, last] = [intervalOf(f, from), intervalOf(f, to) + 1];
  return {
    ...observation,
    ...sliceSamples(observation, first, last),
    shape: shape.subarray(first, last + 1),
  };
}

/** By the sign of the area that the curve encloses with its chord. */
export function turnsAnticlockwise({ re, im }: Samples): boolean {
  let area = 0;
  for (let i = 1; i < re.length; i++)
    area += (re[i - 1] - re[0]) * (im[i] - im[0]) - (re[i] - re[0]) * (im[i - 1] - im[0]);
  return area > 0;
}
