import { uriOf } from '../../../server/lsp/files/filePaths';
import { UNWATCHED } from '../../../server/simulation/progress';
import { modelAt, type Model } from '../../../server/simulation/model';
import { allTraces } from '../../../server/simulation/simulate';
import { checkAsWritten } from '../../../server/simulation/study/checkPhysics';
import { StepProblems } from '../../../server/simulation/study/checkSteps';
import { runStudy } from '../../../server/simulation/study/runStudy';
import { comparePlacements } from '../../../server/simulation/study/variants';
import { readMeasured } from '../../../server/lsp/files/measuredLine';
import { DEFAULT_POINTS } from '../../../server/netlist/design';
import { formatCount } from '../../../server/netlist/sizeLimits';
import type { MeasuredOverlay, Run, Traces } from '../../../server/protocol';
import {
  describeDiagnostic,
  openNetlist,
  statusOf,
  withDiagnostics,
  type FileDiagnostic,
  type Outcome,
} from '../netlistFile';
import { wantsExport, type ExportOptions } from '../options';
import { withProgress } from '../progressLine';
import { resultsJson } from '../results';
import { outcomeLines } from '../simulationTables';
import { print, printJson, printMessage, streamJson, type ExitStatus } from '../terminal';

/** These make 3 GB of JSON. */
const MOST_TRACED_POINTS = 20_000_000;

export interface SimulateOptions extends ExportOptions {
  json?: boolean;
  traces?: boolean;
  placements?: boolean;
}

export async function simulate(file: string, options: SimulateOptions): Promise<ExitStatus> {
  if (options.traces && !options.json)
    printMessage('ecd: --traces adds to the JSON, and does nothing without --json.');
  const { diagnostics: early, model, text } = openNetlist(file, checkAsWritten);
  printDiagnostics(early);
  if (!model) {
    if (options.json) printJson({ runs: [], thresholds: [], loadingThresholds: [], diagnostics: early });
    if (wantsExport(options)) printMessage('ecd: Nothing was written, since the netlist has errors.');
    return statusOf(early);
  }
  if (options.traces && options.json) checkTracesSize(model);
  const hasNothingToPlace = options.placements && model.values.placements.size === 0;
  // A script gets its JSON also with status 1, but a person need not wait for the study.
  if (hasNothingToPlace && !options.json) throw new Error(nothingToPlace(file));
  const problems = new StepProblems(model.design);
  const study = withProgress('Simulating', (progress) => runStudy(model.design, progress, problems));
  printDiagnostics(withDiagnostics([], file, problems.diagnostics()));
  const diagnostics = withDiagnostics(early, file, problems.diagnostics());
  const outcome: Outcome = {
    file,
    text,
    diagnostics,
    model,
    study,
    measured: readMeasured(model.design, uriOf(file)),
    placements: options.placements ? comparePlacements(model, UNWATCHED) : undefined,
  };
  if (options.json) await printOutcome(outcome, options);
  else for (const line of outcomeLines(outcome)) print(line);
  if (hasNothingToPlace) throw new Error(nothingToPlace(file));
  if (wantsExport(options)) await (await import('../exportSimulation')).exportSimulation(outcome, options);
  return statusOf(diagnostics);
}

function nothingToPlace(file: string): string {
  return `${file} has no capacitance to place. Add a line such as "Cc K1 9.5pF at=coils".`;
}

function printDiagnostics(diagnostics: FileDiagnostic[]): void {
  for (const diagnostic of diagnostics) printMessage(describeDiagnostic(diagnostic));
}

function checkTracesSize({ design, values }: Model): void {
  const points = design.steps.reduce(
    (product, step) => product * step.values.length,
    values.grid?.points ?? DEFAULT_POINTS,
  );
  if (points <= MOST_TRACED_POINTS) return;
  throw new Error(
    `Steps × points come to ${formatCount(points)}, and --traces takes at most ${formatCount(MOST_TRACED_POINTS)}.`,
  );
}

function printOutcome(outcome: Outcome, { traces }: SimulateOptions): Promise<void> {
  const { model, study, measured, placements, diagnostics } = outcome;
  // One run's curves at a time: those of a whole study may not fit in memory.
  function* runsWithTraces(): Generator<object> {
    for (const run of study.runs) yield { ...runJson(run), traces: tracesOf(model, run) };
  }
  return streamJson({
    runs: traces ? runsWithTraces() : study.runs.map(runJson),
    thresholds: study.thresholds,
    loadingThresholds: study.loadingThresholds,
    measured: measured && measuredJson(measured),
    placements: placements?.variants.map(({ placement, isWritten, results }) => ({
      placement,
      isWritten,
      results: resultsJson(results),
    })),
    diagnostics,
  });
}

function runJson({ step, results, noise }: Run): object {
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
