/** How well a resonance has the shape that the bench gives it. */
import { misfitOf } from '../../methods/measured/misfit';
import { intervalOf, magnitudesOf, subtractSamples } from '../../numeric/samples';
import { resonatorsOf, withResonators, type Resonator } from './bench';
import type { FittedBench } from './fittedBench';
import { reflect } from './model';
import { LEAST_NOISE } from './observation';

export interface Shape {
  /** Its height, which is the most by which it changes the reflection, in σ of one sample. */
  overNoise: number;
  /** The RMS of what noise does not explain around it, as a fraction of that height. */
  misfit: number;
}

/** The samples count as far as the resonance reaches this fraction of its height. */
const REACH = 0.25;
const LEAST_SAMPLES_PER_SIDE = 3;
/** Standard deviations of the noise's own sum of squares. */
const SIGNIFICANT = 4;

export function shapeOf({ bench, residuals }: FittedBench, resonator: Resonator): Shape {
  const { f, re, im, sigma, observed, rms, correlation, isSystematic } = residuals[resonator.sweep];
  const others = resonatorsOf(bench).filter(({ f0 }) => f0 !== resonator.f0);
  const [whole, rest] = [bench, withResonators(bench, others)].map((each) =>
    reflect(f, each, resonator.sweep),
  );
  const sizes = magnitudesOf(subtractSamples(whole, rest));
  const height = sizes.reduce((a, b) => Math.max(a, b));
  const centre = intervalOf(f, resonator.f0);
  let [squares, noise, count] = [0, 0, 0];
  for (let i = 0; i < f.length; i++) {
    if (sigma[i] === Infinity || (sizes[i] < REACH * height && Math.abs(i - centre) > LEAST_SAMPLES_PER_SIDE))
      continue;
    squares += re[i] ** 2 + im[i] ** 2;
    noise += 2 * ((isSystematic ? Math.min(observed.roughness, rms) : rms) * observed.shape[i]) ** 2;
    count++;
  }
  const chance = SIGNIFICANT * Math.sqrt((isSystematic ? 1 : correlation) / count);
  return {
    overNoise: height / Math.max(rms * observed.shape[centre], LEAST_NOISE),
    misfit: squares > (1 + chance) * noise ? misfitOf(squares - noise, count, height) : 0,
  };
}
