/** How well a resonance has the shape that the bench gives it, and whether its level bends it. */
import { misfitOf } from '../../methods/measured/misfit';
import { NormalEquations } from '../../numeric/leastSquares';
import { intervalOf, magnitudesOf, subtractSamples } from '../../numeric/samples';
import { resonatorsOf, withResonators, slotsOf, type Resonator } from './bench';
import { fitBench, LEAST_DAMPING } from './fitBench';
import type { FittedBench } from './fittedBench';
import { reflect } from './model';
import { LEAST_NOISE } from './observation';
import { binsOf } from './residual';

export interface Shape {
  /** Its height, which is the most by which it changes the reflection, in σ of one sample. */
  overNoise: number;
  /** The RMS of what noise does not explain around it, as a fraction of that height. */
  misfit: number;
}

export interface LevelDependence {
  /** By how much the two terms lower χ². */
  gain: number;
  /** By what fraction f0 and Q would differ at no level at all. */
  f0Shift: number;
  qShift: number;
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

/**
 * Whether a card's f0 and Q change with the voltage at its chip. Two terms in |U2|² are added to the fitted bench,
 * to first order. The reflection's derivative by f0 has the size of |U2|², so no further model is needed.
 */
export function levelDependenceOf(fitted: FittedBench, card: number): LevelDependence | null {
  const bins = binsOf(fitted.bench, fitted.residuals);
  const fit = fitBench(fitted, bins);
  if (!fit) return null;
  const { columns, residuals } = fit.linearisation;
  const slots = slotsOf(card);
  const own = [slots.f0, slots.logQ].map((slot) => fit.priors.findIndex(({ index }) => index === slot));
  const [{ weights }] = bins;
  const count = weights.length;
  const byF0 = columns[own[0]];
  const level = weights.map((weight, i) => weight && Math.hypot(byF0[i], byF0[count + i]) / weight);
  const highest = level.reduce((a, b) => Math.max(a, b));
  const terms = own.map((at) =>
    columns[at].map((slope, row) => (row < 2 * count ? (slope * level[row % count]) / highest : 0)),
  );
  const normal = new NormalEquations([...columns, ...terms], residuals);
  const [linear, driven] = [normal.all.slice(0, -terms.length), normal.all].map((chosen) =>
    normal.solve(chosen, LEAST_DAMPING),
  );
  if (!linear || !driven) return null;
  return {
    gain: driven.explained - linear.explained,
    f0Shift: driven.solution[own[0]] / fit.bench.values[slots.f0],
    qShift: driven.solution[own[1]],
  };
}
