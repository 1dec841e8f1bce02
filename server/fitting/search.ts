/**
 * From start values far off to the right valley. Where two peaks do not overlap, least squares only flattens the
 * simulated one. So the pole and the height are matched first, in logarithms, which have a slope everywhere.
 */
import { Response } from '../circuit/response';
import type { NoisySamples } from '../methods/measured/noise';
import { frequencyOfPole } from '../methods/isolatedMethod';
import type { Peak } from '../methods/measured/resonance';
import type { Design } from '../netlist/design';
import { abs, divide, type Complex } from '../numeric/complex';
import { gaussianNoise } from '../numeric/random';
import { sampleAt } from '../numeric/samples';
import type { Model } from '../simulation/model';
import { CONSTANT_CURRENT } from '../simulation/readCircuit';
import { fitWithinBounds, type BoundedFit, type Residuals } from './fitWithinBounds';
import { differences, misfitAtPeak, thinned, weighted, weightsOf, isMereNoise, type Target } from './target';
import { logarithmicAxis, modelWith, refiningAxis, type Unknown, type Axis } from './unknowns';

export interface Problem {
  design: Design;
  unknowns: Unknown[];
  curves: Target[];
  /** What shows the reader best: the reference, or Zin without one. */
  reader: NoisySamples;
  peak: Peak | null;
  /** Called for each circuit that is tried. It throws to stop. */
  tick(): void;
}

export type Refined = BoundedFit & { axes: Axis[]; model: Model };
type Stage = (values: number[]) => number[];

/** Beyond this fraction of the peak's height, a circuit is not a fit. */
export const MOST_MISFIT = 0.2;
/** The pull towards the start, which decides among values that match equally well. */
const ANCHOR = 1e-3;
const ASSUMED_MODEL_ERROR = 0.01;
const SCATTERED_STARTS = 8;
/** With a larger misfit, the scattered starts are tried too. */
const GOOD_MISFIT = MOST_MISFIT / 4;
/** Of the best Σr². A start that ends less far below it has found the same minimum. */
const IMPROVEMENT = 0.999;
/** A scattered k starts clear of its bound of 1. */
const MOST_START_COUPLING = 0.9;
/** Of ω. It gives a pole without loss a finite ln Q. */
const LEAST_DAMPING = 1e-9;

/** The best values on a thinned sweep. Null if no circuit near the start can be solved. */
export function search(problem: Problem): Refined | null {
  const { unknowns, peak } = problem;
  const curves = problem.curves.map((curve) => thinned(curve, peak));
  const weighings = curves.map((curve) => ({ weights: weightsOf(curve, ASSUMED_MODEL_ERROR) }));
  const routes = routesOf(problem);
  const start = unknowns.map((unknown) => unknown.start);
  const noise = gaussianNoise(1);
  let best: Refined | null = null;
  let misfit = Infinity;
  for (let attempt = 0; attempt < routes.length + (misfit > GOOD_MISFIT ? SCATTERED_STARTS : 0); attempt++) {
    const from = attempt < routes.length ? start : scattered(unknowns, noise);
    const near = routes[attempt < routes.length ? attempt : 0].reduce((values, stage) => stage(values), from);
    const reached = refine({ ...problem, curves }, weighings, near);
    if (!reached || (best && reached.sumOfSquares > IMPROVEMENT * best.sumOfSquares)) continue;
    best = reached;
    const left = differences(reached.model, curves);
    misfit = misfitAtPeak(curves[0], left[0], peak);
    if (curves.every((curve, at) => isMereNoise(curve, left[at]))) break;
  }
  return best;
}

/** The least squares of the problem's curves, from `start` on. */
export function refine(
  problem: Problem,
  weighings: { weights: Float64Array }[],
  start: number[],
): Refined | null {
  const { design, unknowns, curves } = problem;
  const axes = unknowns.map((unknown, at) => refiningAxis(unknown, start[at]));
  const residuals = residualsOf(problem, (model) => weighted(differences(model, curves), weighings));
  const fit = fitWithinBounds(residuals, axes, start);
  const model = fit && modelWith(design, unknowns, fit.values);
  return model && { ...fit, axes, model };
}

function residualsOf(problem: Problem, of: (model: Model) => Float64Array | null): Residuals {
  return (values) => {
    problem.tick();
    const model = modelWith(problem.design, problem.unknowns, values);
    return model && of(model);
  };
}

/** The ways to approach the measurement, the most reliable first. The empty one trusts the start. */
function routesOf(problem: Problem): Stage[][] {
  const { peak, design } = problem;
  const reader = thinned(problem.reader, null);
  const ofCard = ({ isOfReader }: Unknown): boolean => !isOfReader;
  const atPort = (quantity: 'zin' | 'zref', isMoved: (unknown: Unknown) => boolean): Stage =>
    matching(problem, isMoved, (response) => logRatios(reader, (f) => response.solve(f, false)[quantity]()));
  if (!peak || design.transponders.length === 0) return [[atPort('zin', () => true)], []];
  const readerAlone = atPort('zref', ({ isOfReader }) => isOfReader);
  const cardAlone = matching(problem, ofCard, (response) =>
    poleErrors(lowestPair(response.isolatedPoles()), peak),
  );
  const together = matching(problem, ofCard, (response) => {
    const pole = nearestPole(response, peak);
    const errors = pole && poleErrors([pole, pole], peak);
    const height = pole && abs(response.solve(frequencyOfPole(pole), false).zprime());
    return errors && height ? [...errors, Math.log(peak.height / height)] : null;
  });
  return [[readerAlone, cardAlone, together], [], [together], [cardAlone, together]];
}

/** A stage that moves the chosen values until `errors` vanish, and no further than that takes. */
function matching(
  problem: Problem,
  isMoved: (unknown: Unknown) => boolean,
  errors: (response: Response) => number[] | null,
): Stage {
  const moved = problem.unknowns.filter(isMoved);
  const axes = moved.map(logarithmicAxis);
  const errorsAt = residualsOf(problem, ({ circuit }) => {
    const found = errors(new Response(circuit));
    return found && Float64Array.from(found);
  });
  return (values) => {
    if (moved.length === 0) return values;
    const start = values.filter((_, at) => isMoved(problem.unknowns[at]));
    const merged = (part: number[]): number[] =>
      problem.unknowns.map((unknown, at) => part[moved.indexOf(unknown)] ?? values[at]);
    const residuals: Residuals = (part) => {
      const found = errorsAt(merged(part));
      const pulls = axes.map((axis, at) => ANCHOR * (axis.toPosition(start[at]) - axis.toPosition(part[at])));
      return found && Float64Array.of(...found, ...pulls);
    };
    return merged(fitWithinBounds(residuals, axes, start)?.values ?? start);
  };
}

function logRatios(samples: NoisySamples, simulated: (f: number) => Complex): number[] {
  return Array.from(samples.f).flatMap((f, i) => {
    const ratio = divide(sampleAt(samples, i), simulated(f));
    return abs(ratio) === 0 ? [0, 0] : [Math.log(abs(ratio)), Math.atan2(ratio.im, ratio.re)];
  });
}

/** In f0 and Q. Two real poles have both too, so an overdamped start is no obstacle. */
function poleErrors(pair: Complex[], { f, bandwidth }: Peak): number[] | null {
  if (pair.length < 2) return null;
  const omega = Math.sqrt(abs(pair[0]) * abs(pair[1]));
  const q = omega / Math.max(-pair[0].re - pair[1].re, LEAST_DAMPING * omega);
  return [Math.log((2 * Math.PI * f) / omega), Math.log(f / bandwidth / q)];
}

function lowestPair(poles: Complex[]): Complex[] {
  const rising = poles.toSorted((a, b) => abs(a) - abs(b));
  const ringing = rising.find(({ im }) => im > 0);
  return ringing ? [ringing, ringing] : rising.slice(0, 2);
}

/** The ringing pole of Zin that lies nearest to the peak, in rad/s. */
export function nearestPole(response: Response, { f }: Peak): Complex | undefined {
  const distance = (pole: Complex): number => Math.abs(Math.log(frequencyOfPole(pole) / f));
  return response
    .poles(CONSTANT_CURRENT)
    .filter(({ im }) => im > 0)
    .sort((a, b) => distance(a) - distance(b))[0];
}

function scattered(unknowns: Unknown[], noise: () => number): number[] {
  return unknowns.map(({ start, range }) => {
    const value = start * Math.exp(noise());
    return range === 'coupling' ? Math.sign(value) * Math.min(Math.abs(value), MOST_START_COUPLING) : value;
  });
}
