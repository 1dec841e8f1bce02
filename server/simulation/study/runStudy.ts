import type { Design, StepAxis } from '../../netlist/design';
import { partOf, type Progress } from '../progress';
import { modelAt } from '../model';
import type { CircuitReadings } from '../readCircuit';
import type { Run, StudyReport } from './report';
import { combinations, readStep, type StepProblems } from './steps';
import { findThresholds } from './thresholds';
import { runTrials } from './trials';

type ReadStep = Run & { results: CircuitReadings };

/** Rough parts of the time, for the progress: all that comes before the trials, and of that the steps' readings. */
const [BEFORE_TRIALS, READING] = [0.01, 0.8];

/** The readings at every step, and the places where an error passes 1 %. */
export function runStudy(design: Design, progress: Progress, problems?: StepProblems): StudyReport {
  const fraction = design.trials ? BEFORE_TRIALS : 1;
  const steps = combinations(design.steps).map((step, index, all): ReadStep => {
    progress(READING * fraction * (index / all.length));
    return { step, results: readStep(design, step, problems) };
  });
  const found = findThresholds(design, steps, partOf(progress, READING * fraction, fraction));
  const runs = design.trials ? withTrials(design, steps, partOf(progress, fraction, 1)) : steps;
  return {
    axes: design.steps.map(withoutSpan),
    runs,
    thresholds: found.filter(({ method }) => method !== 'definition'),
    loadingThresholds: found.filter(({ method }) => method === 'definition'),
  };
}

function withTrials(design: Design, steps: ReadStep[], progress: Progress): Run[] {
  return steps.map((run, index) => {
    const model = modelAt(design, run.step);
    if ('errors' in model || !model.values.trials) return run;
    const part = partOf(progress, index / steps.length, (index + 1) / steps.length);
    return { ...run, noise: runTrials(model, run.results, model.values.trials, part) };
  });
}

function withoutSpan(axis: StepAxis): StepAxis {
  const { kind, name } = axis;
  return kind === 'placement'
    ? { kind, name, values: axis.values }
    : { kind, name, unit: axis.unit, scale: axis.scale, values: axis.values };
}
