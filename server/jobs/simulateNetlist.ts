/** What `ecd simulate` and a script get of a netlist: every run of its study, and the JSON of that. */
import { DEFAULT_POINTS } from '../netlist/design';
import { formatCount } from '../netlist/sizeLimits';
import type { MeasuredOverlay, PlacementReport, Run, StudyReport, Traces } from '../protocol';
import { modelAt, type Model } from '../simulation/model';
import type { Progress } from '../simulation/progress';
import { allTraces } from '../simulation/simulate';
import { StepProblems } from '../simulation/study/steps';
import { runStudy } from '../simulation/study/runStudy';
import type { Files } from './files';
import { resultsJson } from './lotJson';
import { readMeasured } from './measuredLine';
import { inFile, type NetlistFile } from './netlistFile';
import type * as Public from './publicTypes';

/** These make 3 GB of JSON. */
const MOST_TRACED_POINTS = 20_000_000;

/** A netlist that compiles, and all that was worked out for it. */
export interface Outcome extends NetlistFile {
  model: Model;
  study: StudyReport;
  measured?: MeasuredOverlay;
  placements?: PlacementReport;
}

export const NO_RUNS = { runs: [], thresholds: [], loadingThresholds: [] };

/** Adds the diagnostics of the steps to those of the netlist as written. */
export async function simulateNetlist(
  netlist: NetlistFile & { model: Model },
  files: Files,
  progress: Progress,
): Promise<Outcome> {
  const { design } = netlist.model;
  const problems = new StepProblems(design);
  const study = runStudy(design, progress, problems);
  const diagnostics = inFile(netlist.name, problems.diagnostics(), netlist.diagnostics);
  return { ...netlist, diagnostics, study, measured: await readMeasured(design, netlist.uri, files) };
}

export function checkTracesSize({ design, values }: Model): void {
  const points = design.steps.reduce(
    (product, step) => product * step.values.length,
    values.grid?.points ?? DEFAULT_POINTS,
  );
  if (points <= MOST_TRACED_POINTS) return;
  throw new Error(
    `Steps × points come to ${formatCount(points)}, and --traces takes at most ${formatCount(MOST_TRACED_POINTS)}.`,
  );
}

export function outcomeJson(
  { model, study, measured, placements, diagnostics }: Outcome,
  withTraces = false,
): Record<string, unknown> & { runs: Iterable<Public.Run>; diagnostics: Public.FileDiagnostic[] } {
  // One run's curves at a time: those of a whole study may not fit in memory.
  function* runsWithTraces(): Generator<Public.Run> {
    for (const run of study.runs) yield { ...runJson(run), traces: tracesOf(model, run) };
  }
  return {
    runs: withTraces ? runsWithTraces() : study.runs.map(runJson),
    thresholds: study.thresholds,
    loadingThresholds: study.loadingThresholds,
    measured: measured && measuredJson(measured),
    placements: placements?.variants.map(({ placement, isWritten, results }) => ({
      placement,
      isWritten,
      results: resultsJson(results),
    })),
    diagnostics,
  };
}

function runJson({ step, results, noise }: Run): Public.Run & Record<string, unknown> {
  return {
    step,
    results: resultsJson(results),
    trials: noise?.errors,
    trialsReason: noise?.reason,
    bound: noise?.bound,
    noise: noise?.sigma,
  };
}

function measuredJson({ file, result }: MeasuredOverlay): object {
  if ('error' in result) return { file, error: result.error, results: {}, warnings: [], notices: [] };
  return { file, results: resultsJson(result.results), warnings: result.warnings, notices: result.notices };
}

function tracesOf({ design }: Model, { step }: Run): Traces | null {
  const model = modelAt(design, step);
  return 'errors' in model ? null : allTraces(model);
}
