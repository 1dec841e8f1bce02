import { uriOf } from '../../server/lsp/files/filePaths';
import { UNWATCHED } from '../../server/simulation/progress';
import { compileNetlist, type Model } from '../../server/simulation/model';
import { checkPhysics } from '../../server/simulation/study/checkPhysics';
import { decodeText } from '../../server/formats/decodeText';
import { checkMeasured } from '../../server/lsp/files/measuredLine';
import { readFile } from '../../server/lsp/files/readFile';
import { error, type Diagnostic, type Severity } from '../../server/netlist/diagnostic';
import type { MeasuredOverlay, PlacementReport, StudyReport } from '../../server/protocol';
import { EXIT, type ExitStatus } from './terminal';

/** A diagnostic as the command line gives it, counted from 1. */
export interface FileDiagnostic {
  file: string;
  line: number;
  column: number;
  severity: Severity;
  code: string;
  message: string;
}

export interface NetlistFile {
  /** All that the editor would show. */
  diagnostics: FileDiagnostic[];
  model: Model | null;
  text: string;
}

/** A netlist that compiles, and all that was worked out for it. */
export interface Outcome extends NetlistFile {
  file: string;
  model: Model;
  study: StudyReport;
  measured?: MeasuredOverlay;
  placements?: PlacementReport;
}

/** `check` simulates. By default it goes through every step. */
export function openNetlist(
  file: string,
  check = (model: Model): Diagnostic[] => checkPhysics(model, UNWATCHED),
): NetlistFile {
  const content = readFile(file);
  if ('error' in content) {
    const unreadable = error('unreadable-file', { line: 0, start: 0, end: 0 }, content.error);
    return { diagnostics: [locate(file, unreadable)], model: null, text: '' };
  }
  const text = decodeText(content.bytes);
  const { diagnostics, model } = compileNetlist(text);
  const simulated = model ? [...check(model), ...checkMeasured(model, uriOf(file))] : [];
  return { diagnostics: withDiagnostics([], file, [...diagnostics, ...simulated]), model, text };
}

/** In the order of the text. */
export function withDiagnostics(known: FileDiagnostic[], file: string, more: Diagnostic[]): FileDiagnostic[] {
  return [...known, ...more.map((diagnostic) => locate(file, diagnostic))].sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
}

/** In the form that compilers use, which terminals turn into a link. */
export function describeDiagnostic({ file, line, column, severity, code, message }: FileDiagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}

export function statusOf(diagnostics: FileDiagnostic[]): ExitStatus {
  const fails = diagnostics.some(({ severity, code }) => severity === 'error' || code === 'limit-missed');
  return fails ? EXIT.badInput : EXIT.fine;
}

function locate(file: string, { span, severity, code, message }: Diagnostic): FileDiagnostic {
  return { file, line: span.line + 1, column: span.start + 1, severity, code, message };
}
