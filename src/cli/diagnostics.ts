import type { FileDiagnostic } from '../../server/jobs/publicTypes';
import { EXIT, printMessage, type ExitStatus } from './terminal';

/** In the form that compilers use, which terminals turn into a link. */
export function describeDiagnostic({ file, line, column, severity, code, message }: FileDiagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}

export function printDiagnostics(diagnostics: FileDiagnostic[]): void {
  for (const diagnostic of diagnostics) printMessage(describeDiagnostic(diagnostic));
}

/** Errors and warnings alone. */
export function printProblems(diagnostics: FileDiagnostic[]): void {
  printDiagnostics(diagnostics.filter(({ severity }) => severity !== 'info'));
}

export function statusOf(diagnostics: FileDiagnostic[]): ExitStatus {
  const fails = diagnostics.some(({ severity, code }) => severity === 'error' || code === 'limit-missed');
  return fails ? EXIT.badInput : EXIT.fine;
}
