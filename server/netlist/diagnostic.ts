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

/** Every code has one entry in docs/diagnostics.md. */
export const DIAGNOSTIC_CODES = [
  // The text
  'syntax',
  'unknown-name',
  'duplicate-name',
  'wrong-unit',
  'ambiguous-value',
  'cycle',
  'doubtful-unit',
  'out-of-range',
  'not-finite',
  'too-large',
  'missing-section',
  'wrong-section',
  'repeated-directive',
  'invalid-coupling',
  'missing-placement',
  'ignored-text',
  'missing-measurement',
  // The circuit
  'dangling-node',
  'shared-node',
  'shorted-element',
  'shorted-port',
  'open-port',
  'impossible-coupling',
  'uncoupled-card',
  'unplaceable-capacitance',
  // The results
  'magnitude-misreads',
  'fixture-loads-card',
  'ac-misses-resonance',
  'limit-missed',
  'step-fails',
  // Files
  'unreadable-file',
  'doubtful-measurement',
] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];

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
