import { violationOf } from '../../measurement/limits';
import type { Design, StepAxis, StepValues } from '../../netlist/design';
import { warning, type Diagnostic } from '../../netlist/diagnostic';
import { formatStep } from '../../units/formatStep';
import type { Progress } from '../progress';
import { modelAt, type ModelResult } from '../model';
import { noReadings, readCircuit, type CircuitReadings } from '../readCircuit';

/** Every combination of the axes' values, the first axis varying fastest. No axis gives one empty step. */
export function combinations(axes: readonly StepAxis[]): StepValues[] {
  if (axes.length === 0) return [{}];
  const [{ name, values }, ...slower] = axes;
  return combinations(slower).flatMap((others) => values.map((value) => ({ [name]: value, ...others })));
}

/** A step whose circuit cannot be solved has its error as the reason, and the study goes on. */
export function readStep(design: Design, step: StepValues, problems?: StepProblems): CircuitReadings {
  const model = modelAt(design, step);
  const results = 'errors' in model ? noReadings(model.errors[0].message) : readCircuit(model);
  problems?.note(step, model, results);
  return results;
}

/** Steps whose circuit cannot be solved, and limits that are missed. Without `.step` there is one step. */
export function checkSteps(design: Design, progress: Progress): Diagnostic[] {
  const problems = new StepProblems(design);
  combinations(design.steps).forEach((step, index, all) => {
    progress(index / all.length);
    problems.note(step, modelAt(design, step));
  });
  return problems.diagnostics();
}

/** Gathers what `checkSteps` reports, also from a study that runs through the steps anyway. */
export class StepProblems {
  private readonly firstByLine = new Map<
    number,
    { diagnostic: Diagnostic; step: StepValues; count: number }
  >();
  private steps = 0;

  constructor(private readonly design: Design) {}

  note(step: StepValues, model: ModelResult, results?: CircuitReadings): void {
    this.steps++;
    if ('errors' in model) {
      this.add(warning('step-fails', this.design.steps[0].span, model.errors[0].message), step);
    } else if (model.values.limits.length > 0) {
      const { definition } = results ?? readCircuit(model);
      for (const limit of model.values.limits) {
        const violation = violationOf(definition, limit);
        if (violation) this.add(warning('limit-missed', limit.span, violation), step);
      }
    }
  }

  diagnostics(): Diagnostic[] {
    const axes = this.design.steps;
    return [...this.firstByLine.values()].map(({ diagnostic, step, count }) => {
      if (axes.length === 0) return diagnostic;
      const where = `In ${count} of ${this.steps} steps, first at ${formatStep(step, axes)}`;
      return { ...diagnostic, message: `${where}: ${diagnostic.message}` };
    });
  }

  private add(diagnostic: Diagnostic, step: StepValues): void {
    const first = this.firstByLine.get(diagnostic.span.line) ?? { diagnostic, step, count: 0 };
    this.firstByLine.set(diagnostic.span.line, { ...first, count: first.count + 1 });
  }
}
