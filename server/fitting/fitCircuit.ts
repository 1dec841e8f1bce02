import type { Measurement } from '../measurement/measure';
import type { Fix } from '../netlist/diagnostic';
import type { SyntaxTree } from '../netlist/syntax/tree';
import { isPlainNumber, valueEdits } from '../netlist/valueEdits';
import { dot } from '../numeric/leastSquares';
import { scaleOf } from '../numeric/samples';
import { toComplexSeries, type ComplexSeries } from '../numeric/series';
import type { Model } from '../simulation/model';
import type { Progress } from '../simulation/progress';
import { readCircuit } from '../simulation/readCircuit';
import { ambiguityOf, isHeldByBound, listed, namesOf, residualOf, warningsOf } from './findings';
import type { CircuitFitResult, FittedValue, FitTraces } from './report';
import { solveFit, type CircuitSolution } from './solveFit';
import { differences, weighted } from './target';
import { lastDigitOf, rounded, type Estimate } from './uncertainty';
import { boundReached, modelWith } from './unknowns';

export const NOTHING_TO_FIT = 'The netlist names nothing to fit. Add a line such as ".fit C2 RL K1".';

/** In variances of one sample, for each value that is left as written: three standard errors. */
const TOLERATED_LOSS = 9;
/** Of a weighted sample, so that a sweep without noise asks for no more than rounding allows. */
const LEAST_VARIANCE = 1e-2;

const EDIT_TITLE = 'Apply fitted values';

/** Adjusts the names of `.fit` to the complex sweep of `.measured`. */
export function fitCircuit(
  { model, tree }: { model: Model; tree: SyntaxTree },
  measurement: Measurement,
  progress: Progress,
): CircuitFitResult {
  if (!model.design.fit) return { error: NOTHING_TO_FIT };
  const solution = solveFit(model, model.design.fit.names, measurement, progress);
  if ('error' in solution) return solution;
  const { estimates, groups } = solution;
  const { takenOut } = solution.subject;
  const doubtful = groups.flat();
  const known = estimates.filter((estimate) => !doubtful.includes(estimate));
  const withheld = solution.isKeptOff
    ? 'The values cannot be applied: within the bounds of .fit, the netlist does not lie on the measurement.'
    : fitsWithout(doubtful, solution)
      ? null
      : `The values cannot be applied: with ${listed(namesOf(doubtful))} left as written, the netlist would not lie on the measurement.`;
  return {
    results: readCircuit(solution.fitted),
    parameters: estimates.map((estimate) => describe(estimate, groups)),
    ambiguous: groups.map(ambiguityOf),
    residual: residualOf(solution),
    warnings: warningsOf(solution),
    notices: [
      ...(takenOut.length > 0
        ? [`The netlist is fitted to the measurement without ${listed(takenOut)}.`]
        : []),
      ...namesOf(known.filter(replacesFormula)).map(
        (name) =>
          `${name} is written as a formula. Applying the fit puts a number in its place, and the formula in a ` +
          'comment. To keep it, fit a parameter in it instead.',
      ),
    ],
    traces: tracesOf(model, solution),
    edits: withheld ? [] : editsFor(tree, known),
    withheld,
  };
}

function describe(estimate: Estimate, groups: Estimate[][]): FittedValue {
  const { name, unit, written: start } = estimate.unknown;
  const others = groups.find((group) => group.includes(estimate))?.filter((other) => other !== estimate);
  const { value, sigma } = estimate;
  const bound = boundReached(estimate.unknown, value);
  if (!others)
    return { name, unit, start, value, sigma, ...(bound && { bound, reason: `on its ${bound} bound` }) };
  const alone = isHeldByBound(estimate) ? 'runs to its bound' : 'too little effect on the sweep';
  const reason = others.length > 0 ? `cannot be parted from ${listed(namesOf(others))}` : alone;
  return { name, unit, start, value: null, sigma: null, reason };
}

/** Whether the circuit fits as well with the `skipped` values as they are written. */
function fitsWithout(skipped: Estimate[], solution: CircuitSolution): boolean {
  if (skipped.length === 0) return true;
  const { design, unknowns, curves } = solution.problem;
  const values = solution.estimates.map((each) =>
    skipped.includes(each) ? each.unknown.written : each.value,
  );
  const model = modelWith(design, unknowns, values);
  if (!model) return false;
  const [best, partial] = [solution.differences, differences(model, curves)].map((each) =>
    weighted(each, solution.weighings),
  );
  const variance = Math.max(dot(best, best) / best.length, LEAST_VARIANCE);
  return dot(partial, partial) - dot(best, best) <= TOLERATED_LOSS * skipped.length * variance;
}

function tracesOf(
  start: Model,
  { problem, fitted, subject: { curves: sweeps } }: CircuitSolution,
): FitTraces {
  // With its outliers, as it was measured.
  const curve = { ...problem.curves[0], ...sweeps.rawZprime };
  const { f, re, im } = curve;
  const [[before], [after]] = [start, fitted].map((model) => differences(model, [curve]));
  const simulated = (left: Float64Array): ComplexSeries =>
    toComplexSeries({
      re: re.map((each, i) => each - left[i]),
      im: im.map((each, i) => each - left[f.length + i]),
    });
  return {
    quantity: sweeps.zref ? 'zprime' : 'zin',
    scale: scaleOf(f),
    f: Array.from(f),
    measured: toComplexSeries(curve),
    start: simulated(before),
    fitted: simulated(after),
    residual: toComplexSeries({ re: after.subarray(0, f.length), im: after.subarray(f.length) }),
  };
}

/** In the netlist's own notation. No edits if every value stands there already, to its last digit. */
function editsFor(tree: SyntaxTree, estimates: Estimate[]): Fix[] {
  const changed = estimates.filter((each) => Math.abs(each.value - each.unknown.written) > lastDigitOf(each));
  const values = changed.map((each) => ({ ...each.unknown, value: rounded(each) }));
  return valueEdits(tree, values).map((edit) => ({ title: EDIT_TITLE, ...edit }));
}

function replacesFormula({ unknown }: Estimate): boolean {
  return !isPlainNumber(unknown.definition);
}
