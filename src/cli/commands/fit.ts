import { chmodSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { decodeText } from '../../../server/formats/decodeText';
import { fitNetlist } from '../../../server/lsp/files/fitFiles';
import { readFile } from '../../../server/lsp/files/readFile';
import { applyFixes } from '../../../server/netlist/applyFixes';
import type { CircuitFitReport, CircuitFitResult } from '../../../server/protocol';
import { describeResidual, FIT_NOTE, fittedBlock } from '../../figures/simulation/fitDocument';
import { describeDiagnostic, openNetlist } from '../netlistFile';
import { wantsExport, type ExportOptions } from '../options';
import { withProgress } from '../progressLine';
import { tableLines } from '../results';
import { EXIT, print, printJson, printMessage, type ExitStatus } from '../terminal';
import { cannotWrite, writeOutputs } from '../writeOutputs';

export interface FitOptions extends ExportOptions {
  json?: boolean;
  write?: boolean;
}

export async function fit(file: string, options: FitOptions): Promise<ExitStatus> {
  const { diagnostics, model, text } = openNetlist(file);
  // Remarks on the start values are of no use here.
  const problems = diagnostics.filter(({ severity }) => severity !== 'info');
  for (const problem of problems) printMessage(describeDiagnostic(problem));
  const report: CircuitFitResult =
    model && !diagnostics.some(({ severity }) => severity === 'error')
      ? withProgress('Fitting', (progress) => fitNetlist(model, text, pathToFileURL(file).href, progress))
      : { error: 'The netlist has errors.' };
  if ('error' in report) {
    if (options.json)
      printJson({ parameters: {}, ambiguous: [], residual: null, error: report.error, diagnostics });
    throw new Error(`${report.error}${options.write || wantsExport(options) ? ' Nothing was written.' : ''}`);
  }
  if (options.json) printJson({ ...reportJson(report), diagnostics });
  else print(...reportLines(report));
  for (const warning of [...report.warnings, ...report.ambiguous.map(({ advice }) => advice)]) {
    printMessage(`${file}: warning: ${warning}`);
  }
  for (const notice of report.notices) printMessage(`${file}: info: ${notice}`);
  if (model && wantsExport(options))
    await (await import('../exportSimulation')).exportFit({ file, text, model }, report, options);
  if (!options.write) return EXIT.fine;
  if (report.withheld) throw new Error(`${report.withheld} Nothing was written to ${file}.`);
  if (report.edits.length > 0) await replaceText(file, text, applyFixes(text, report.edits));
  printMessage(
    report.edits.length > 0
      ? `Wrote the fitted values to ${file}.`
      : `There is nothing to change in ${file}.`,
  );
  return EXIT.fine;
}

/** Replaces the file in one step and in its own encoding, if it still holds `old`. */
export async function replaceText(file: string, old: string, text: string): Promise<void> {
  let mode = 0;
  const make = (): Promise<Uint8Array> => {
    const content = readFile(file);
    if ('error' in content || decodeText(content.bytes) !== old)
      throw cannotWrite(file, 'it changed during the fit');
    mode = statSync(file).mode;
    for (const encode of ENCODERS) {
      for (const mark of ['', '\ufeff']) {
        if (encode(mark + old).equals(content.bytes)) return Promise.resolve(encode(mark + text));
      }
    }
    throw cannotWrite(file, 'it has bytes that are not text, and they would be lost');
  };
  await writeOutputs([{ path: file, make }]);
  // The umask takes permissions from a new file.
  if (statSync(file).mode !== mode) chmodSync(file, mode);
}

const ENCODERS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text, 'utf8'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => {
    const windows1252 = Array.from({ length: 256 }, (_, byte) =>
      byte < 128 ? String.fromCharCode(byte) : decodeText(Uint8Array.of(byte)),
    );
    return Buffer.from(Array.from(text, (character) => windows1252.indexOf(character)));
  },
];

function reportJson({ parameters, ambiguous, residual, warnings, notices }: CircuitFitReport): object {
  return {
    parameters: Object.fromEntries(
      parameters.map(({ name, value, sigma, reason }) => [name, { value, sigma, reason }]),
    ),
    ambiguous: ambiguous.map(({ names }) => names),
    residual: residual.rms,
    residualShare: residual.share,
    warnings: [...warnings, ...ambiguous.map(({ advice }) => advice)],
    notices,
  };
}

function reportLines(report: CircuitFitReport): string[] {
  return [...tableLines(fittedBlock(report)).slice(1), '', describeResidual(report), FIT_NOTE];
}
