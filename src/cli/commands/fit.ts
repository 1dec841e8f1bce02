import { fitNetlist } from '../../../server/jobs/fitFiles';
import { openNetlist } from '../../../server/jobs/netlistFile';
import { applyFixes } from '../../../server/netlist/applyFixes';
import { DISK, namedFile } from '../../../server/node/diskFiles';
import type { CircuitFitReport, CircuitFitResult } from '../../../server/protocol';
import { describeResidual, FIT_NOTE, fittedBlock } from '../../figures/simulation/fitView';
import { wantsExport, type ExportOptions } from '../options';
import { replaceText } from '../replaceText';
import { untitledLines } from '../results';
import {
  EXIT,
  print,
  printJson,
  printMessage,
  printProblems,
  withProgress,
  type ExitStatus,
} from '../terminal';

export interface FitOptions extends ExportOptions {
  json?: boolean;
  write?: boolean;
}

export async function fit(file: string, options: FitOptions): Promise<ExitStatus> {
  const netlist = await openNetlist(namedFile(file), DISK);
  const { diagnostics, model, text } = netlist;
  // Remarks on the start values are of no use here.
  printProblems(diagnostics);
  const report: CircuitFitResult =
    model && !diagnostics.some(({ severity }) => severity === 'error')
      ? await withProgress('Fitting', (progress) => fitNetlist({ ...netlist, model }, DISK, progress))
      : { error: 'The netlist has errors.' };
  if ('error' in report) {
    if (options.json)
      printJson({ parameters: {}, ambiguous: [], residual: null, error: report.error, diagnostics });
    throw new Error(`${report.error}${options.write || wantsExport(options) ? ' Nothing was written.' : ''}`);
  }
  if (options.json) printJson({ ...reportJson(report), diagnostics });
  else print(...untitledLines(fittedBlock(report)), '', describeResidual(report), FIT_NOTE);
  for (const warning of [...report.warnings, ...report.ambiguous.map(({ advice }) => advice)]) {
    printMessage(`${file}: warning: ${warning}`);
  }
  for (const notice of report.notices) printMessage(`${file}: info: ${notice}`);
  if (model && wantsExport(options))
    await (await import('../exportSimulation')).exportFit({ ...netlist, model }, report, options);
  if (!options.write) return EXIT.fine;
  if (report.withheld) throw new Error(`${report.withheld} Nothing was written to ${file}.`);
  const isChanged = report.edits.length > 0;
  if (isChanged) await replaceText(file, text, applyFixes(text, report.edits));
  printMessage(isChanged ? `Wrote the fitted values to ${file}.` : `There is nothing to change in ${file}.`);
  return EXIT.fine;
}

function reportJson({ parameters, ambiguous, residual, warnings, notices }: CircuitFitReport): object {
  return {
    parameters: Object.fromEntries(
      parameters.map(({ name, value, sigma, reason, bound }) => [name, { value, sigma, reason, bound }]),
    ),
    ambiguous: ambiguous.map(({ names }) => names),
    residual: residual.rms,
    residualShare: residual.share,
    warnings: [...warnings, ...ambiguous.map(({ advice }) => advice)],
    notices,
  };
}
