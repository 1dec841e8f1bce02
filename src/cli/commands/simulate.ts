import { openNetlist } from '../../../server/jobs/netlistFile';
import { checkTracesSize, NO_RUNS, outcomeJson, simulateNetlist } from '../../../server/jobs/simulateNetlist';
import { DISK, namedFile } from '../../../server/node/diskFiles';
import { UNWATCHED } from '../../../server/simulation/progress';
import { checkAsWritten } from '../../../server/simulation/study/checkPhysics';
import { comparePlacements } from '../../../server/simulation/study/variants';
import {
  print,
  printDiagnostics,
  printJson,
  printMessage,
  statusOf,
  streamJson,
  withProgress,
  type ExitStatus,
} from '../terminal';
import { wantsExport, type ExportOptions } from '../options';
import { outcomeLines } from '../simulationTables';

export interface SimulateOptions extends ExportOptions {
  json?: boolean;
  traces?: boolean;
  placements?: boolean;
}

export async function simulate(file: string, options: SimulateOptions): Promise<ExitStatus> {
  if (options.traces && !options.json)
    printMessage('ecd: --traces adds to the JSON, and does nothing without --json.');
  const netlist = await openNetlist(namedFile(file), DISK, checkAsWritten);
  const { diagnostics: early, model } = netlist;
  printDiagnostics(early);
  if (!model) {
    if (options.json) printJson({ ...NO_RUNS, diagnostics: early });
    if (wantsExport(options)) printMessage('ecd: Nothing was written, since the netlist has errors.');
    return statusOf(early);
  }
  if (options.traces && options.json) checkTracesSize(model);
  const hasNothingToPlace = options.placements && model.values.placements.size === 0;
  // A script gets its JSON also with status 1, but a person need not wait for the study.
  if (hasNothingToPlace && !options.json) throw new Error(nothingToPlace(file));
  const outcome = await withProgress('Simulating', (progress) =>
    simulateNetlist({ ...netlist, model }, DISK, progress),
  );
  printDiagnostics(outcome.diagnostics.filter((diagnostic) => !early.includes(diagnostic)));
  if (options.placements) outcome.placements = comparePlacements(model, UNWATCHED);
  if (options.json) await streamJson(outcomeJson(outcome, options.traces));
  else for (const line of outcomeLines(outcome)) print(line);
  if (hasNothingToPlace) throw new Error(nothingToPlace(file));
  if (wantsExport(options)) await (await import('../exportSimulation')).exportSimulation(outcome, options);
  return statusOf(outcome.diagnostics);
}

function nothingToPlace(file: string): string {
  return `${file} has no capacitance to place. Add a line such as "Cc K1 9.5pF at=coils".`;
}
