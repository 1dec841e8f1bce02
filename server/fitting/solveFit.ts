import { findCardParts } from '../circuit/cardParts';
import { Response } from '../circuit/response';
import type { FitName } from '../netlist/design';
import { dot, numericColumns } from '../numeric/leastSquares';
import type { Measurement } from '../measurement/measure';
import { hertz, percent, WEAK_CARD_HINT } from '../measurement/wording';
import { readLowestPole } from '../methods/isolatedMethod';
import { partOf, type Progress } from '../simulation/progress';
import type { Model } from '../simulation/model';
import { choosePeak, correctedSubject, isOneCoil, measuredSubject, type Subject } from './subject';
import { MOST_MISFIT, search, refine, type Problem, type Refined } from './search';
import {
  targetsOf,
  differences,
  isSystematic,
  samplesOf,
  misfitAtPeak,
  weigh,
  weighted,
  type Weighing,
} from './target';
import { uncertaintyOf, type Linearised, type Uncertainty } from './uncertainty';
import { boundReached, modelWith, unknownsOf } from './unknowns';

export type Failure = { error: string };

export interface CircuitSolution extends Uncertainty {
  subject: Subject;
  problem: Problem;
  fitted: Model;
  /** These two have one entry for each of the problem's curves. */
  differences: Float64Array[];
  weighings: Weighing[];
  /** The ranges of `.fit` keep the circuit off the measurement. */
  isKeptOff: boolean;
}

/** The weights come from the last round's residuals. */
const ROUNDS = 2;
/** About as many circuits as a fit tries. The fraction that is done is only guessed from it. */
const USUAL_TRIALS = 400;
const ASSUMED_Q = 20;
/** The steps of two numerical derivatives: along a direction on the axes, and of the loss as a fraction. */
const [NUDGE, LOSS_NUDGE] = [1e-4, 1e-6];
/** The sweeps as they are win if they leave this many times less that is not noise. */
const CLEAR_GAIN = 2;

/**
 * The values of `names` with which the circuit lies on the measurement, or why there are none. A circuit that does
 * not give the card's own result on the sweeps as they are is fitted to them with the bench's other parts taken out.
 */
export function solveFit(
  model: Model,
  names: FitName[],
  measurement: Measurement,
  progress: Progress,
): CircuitSolution | Failure {
  const solveFor = (subject: Subject, from: number, to: number): CircuitSolution | Failure => {
    const problem = pose(model, names, subject, partOf(progress, from, to));
    return 'error' in problem ? problem : solve(problem, subject);
  };
  const asMeasured = solveFor(measuredSubject(measurement), 0, 0.5);
  if (
    systematicErrorOf(asMeasured) === 0 &&
    !('error' in asMeasured) &&
    givesCard(asMeasured.fitted, measurement)
  )
    return asMeasured;
  const subject = correctedSubject(measurement, isOneCoil(model.circuit));
  if (!subject) return asMeasured;
  const corrected = solveFor(subject, 0.5, 1);
  // The netlist may have the cable written into it.
  return CLEAR_GAIN * systematicErrorOf(asMeasured) < systematicErrorOf(corrected) ? asMeasured : corrected;
}

/** What is left that is not noise, as a fraction of the curves' size. */
export function systematicErrorOf(solution: CircuitSolution | Failure): number {
  if ('error' in solution) return Infinity;
  return Math.max(0, ...solution.weighings.filter(isSystematic).map(({ modelError }) => modelError));
}

/** Within its standard errors. A doubtful answer is no test. */
export function givesCard({ circuit }: Model, { card, summary }: Measurement): boolean {
  if (!card || summary.results.card.trust !== 'good') return true;
  const { f0, q } = readLowestPole(new Response(circuit).isolatedPoles());
  return Math.abs((f0 ?? NaN) - card.f0) <= card.f0Sigma && Math.abs((q ?? NaN) - card.q) <= card.qSigma;
}

function solve(problem: Problem, subject: Subject): CircuitSolution | Failure {
  const { unknowns, curves, peak } = problem;
  const modelled = subject.modelled ? targetsOf(subject.modelled, peak, curves.length > 1) : curves;
  const aims = modelled.map(({ re, im }, at) => ({ ...curves[at], re, im }));
  const aimed = { ...problem, curves: aims };
  let fit = search(aimed);
  let weighings: Weighing[] = [];
  for (let round = 0; round < ROUNDS && fit; round++) {
    weighings = differences(fit.model, curves).map((difference, at) => weigh(curves[at], difference));
    fit = refine(aimed, weighings, fit.values);
  }
  if (!fit) return { error: 'The circuit cannot be solved near these values. Start from others.' };

  const { model: fitted, values } = fit;
  const left = differences(fitted, curves);
  const misfits = differences(fitted, aims).map((each, at) =>
    misfitAtPeak(aims[at], each, at === 0 ? peak : null),
  );
  const isKeptOff = misfits.some((misfit) => misfit > MOST_MISFIT);
  // A range that keeps the fit away is best shown by the value that ends on it.
  const isHeld = unknowns.some((unknown, at) => boundReached(unknown, values[at]));
  if (isKeptOff && !isHeld) return { error: explainMisfit(problem, misfits) };
  const rows = fit.residuals.length / curves.length;
  const uncertainty = uncertaintyOf({
    unknowns,
    ...fit,
    residuals: weighted(left, weighings).map(
      (each, row) => each * Math.sqrt(weighings[Math.floor(row / rows)].correlation),
    ),
    ...impedanceLevel(problem, fit, weighings),
    varianceFromBench: (influence) =>
      subject.varianceOf?.((each) => dot(influence, weighted(samplesOf(each, curves.length), weighings))) ??
      0,
  });
  // Along a direction that the sweep does not fix, there is nothing to settle on.
  if (!fit.isConverged && !isHeld && uncertainty.estimates.every(({ sigma }) => sigma < Infinity)) {
    return {
      error: 'The fit does not settle. Fit fewer values at once, or start nearer to the measurement.',
    };
  }
  return { ...uncertainty, subject, problem, fitted, differences: left, weighings, isKeptOff };
}

function pose(model: Model, names: FitName[], subject: Subject, progress: Progress): Problem | Failure {
  const { design } = model;
  const { curves: sweeps } = subject;
  if (sweeps.zref && !(design.reader && design.transponders.length > 0)) {
    const lacking = design.reader ? '.transponder' : '.reader';
    return {
      error: `A sweep with a reference shows a card on a reader, but the netlist has no ${lacking}. Add one, or remove the reference.`,
    };
  }
  const peak = choosePeak(model, subject);
  const { f } = sweeps.zprime;
  const scale = peak ? { f: peak.f, q: peak.f / peak.bandwidth } : { f: f[f.length >> 1], q: ASSUMED_Q };
  const unknowns = unknownsOf(model, names, scale);
  if (!peak && design.reader && design.transponders.length > 0) {
    const hint = sweeps.zref ? '' : ` ${WEAK_CARD_HINT}`;
    return { error: `The measurement shows no card to fit to: ${subject.absence}.${hint}` };
  }
  const withReader = unknowns.some(({ isOfReader }) => isOfReader);
  let trials = 0;
  return {
    design,
    unknowns,
    peak,
    curves: targetsOf(sweeps, peak, withReader),
    reader: sweeps.zref ?? sweeps.zprime,
    tick: () => progress(++trials / (trials + USUAL_TRIALS)),
  };
}

function explainMisfit({ peak, curves, unknowns }: Problem, [main, reader]: number[]): string {
  const what =
    main <= MOST_MISFIT
      ? `the reference by ${percent(reader)}`
      : peak
        ? `the resonance at ${hertz(peak.f)} by ${percent(main)} of its height`
        : `the sweep by ${percent(main)}`;
  const hint =
    curves[0].quantity === 'zin' ? ' Without a reference, everything at the port must be right too.' : '';
  return (
    `No fit was found: the nearest circuit misses ${what}. Check the circuit and the values that are not ` +
    `fitted, or name more of them in .fit.${hint}${unknowns.some(({ bounds }) => bounds) ? ' The bounds in .fit may keep the fit away.' : ''}`
  );
}

function impedanceLevel(
  { design, unknowns, curves }: Problem,
  { model: fitted, values, axes }: Refined,
  weighings: Weighing[],
): Pick<Linearised, 'givenLoss' | 'coilChange'> {
  const { circuit } = fitted;
  const coilOf = (model: Model | null): number => (model && findCardParts(model.circuit).coil?.value) ?? NaN;
  const coilChange = (direction: number[]): number => {
    const nudged = axes.map((axis, at) =>
      axis.toValue(Math.max(axis.toPosition(values[at]) + NUDGE * direction[at], axis.low)),
    );
    return Math.abs(coilOf(modelWith(design, unknowns, nudged)) / coilOf(fitted) - 1) / NUDGE;
  };
  const given = circuit.branches.filter(
    ({ kind, section, name }) =>
      kind === 'R' && section === circuit.cards[0]?.section && !unknowns.some((each) => each.name === name),
  );
  if (!circuit.reader || given.length === 0) return { givenLoss: null, coilChange };
  const residualsAt = ([factor]: number[]): Float64Array => {
    const branches = circuit.branches.map((each) =>
      given.includes(each) ? { ...each, value: each.value * factor } : each,
    );
    return weighted(differences({ ...fitted, circuit: { ...circuit, branches } }, curves), weighings);
  };
  return { givenLoss: numericColumns(residualsAt, [1], [LOSS_NUDGE], residualsAt([1]))[0], coilChange };
}
