import type { Design, StepAxis, StepValues } from '../../netlist/design';
import type { Progress } from '../progress';
import { modelAt } from '../model';
import { noReadings, readCircuit, type CircuitReadings } from '../readCircuit';
import type { StepProblems } from './checkSteps';

export interface ReadStep {
  step: StepValues;
  results: CircuitReadings;
}

/** Every combination of the axes' values, the first axis varying fastest. No axis gives one empty step. */
export function combinations(axes: readonly StepAxis[]): StepValues[] {
  if (axes.length === 0) return [{}];
  const [{ name, values }, ...slower] = axes;
  return combinations(slower).flatMap((others) => values.map((value) => ({ [name]: value, ...others })));
}

export function readSteps(design: Design, progress: Progress, problems?: StepProblems): ReadStep[] {
  return combinations(design.steps).map((step, index, all) => {
    progress(index / all.length);
    return { step, results: readStep(design, step, problems) };
  });
}

/** A step whose circuit cannot be solved has its error as the reason, and the study goes on. */
export function readStep(design: Design, step: StepValues, problems?: StepProblems): CircuitReadings {
  const model = modelAt(design, step);
  const results = 'errors' in model ? noReadings(model.errors[0].message) : readCircuit(model);
  problems?.note(step, model, results);
  return results;
}
