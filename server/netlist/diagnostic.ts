import type { DiagnosticCode } from './diagnosticCodes';

/** A stretch of one line. All three count from 0, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  line: number;
  start: number;
  end: number;
}

/** For what concerns no one place. */
export const START_OF_TEXT: Span = { line: 0, start: 0, end: 0 };

export type Severity = 'error' | 'warning' | 'info';

/** Puts `text` in place of `span`. */
export interface Edit {
  span: Span;
  text: string;
}

/** An edit that is offered to the user. */
export interface Fix extends Edit {
  title: string;
}

export interface Diagnostic {
  code: DiagnosticCode;
  severity: Severity;
  span: Span;
  /** What is wrong, and what to write instead. */
  message: string;
  fixes?: Fix[];
}

export function error(code: DiagnosticCode, span: Span, message: string, fixes?: Fix[]): Diagnostic {
  return { code, severity: 'error', span, message, ...(fixes && { fixes }) };
}

export function warning(code: DiagnosticCode, span: Span, message: string, fixes?: Fix[]): Diagnostic {
  return { ...error(code, span, message, fixes), severity: 'warning' };
}

export function information(code: DiagnosticCode, span: Span, message: string): Diagnostic {
  return { ...error(code, span, message), severity: 'info' };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(isError);
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}
