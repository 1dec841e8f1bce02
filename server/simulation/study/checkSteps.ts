import type { Design, StepValues } from '../../netlist/design';
import { warning, type Diagnostic } from '../../netlist/diagnostic';
import { formatStep } from '../../units/formatStep';
import { violationOf } from '../../measurement/limits';
import type { Progress } from '../progress';
import { modelAt, type Model } from '../model';
import { readCircuit, type CircuitReadings } from '../readCircuit';
import { combinations } from './steps';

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

  note(step: StepValues, model: Model | { errors: Diagnostic[] }, results?: CircuitReadings): void {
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
