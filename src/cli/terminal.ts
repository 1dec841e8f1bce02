import type { FileDiagnostic } from '../../server/jobs/publicTypes';
import { UNWATCHED, type Progress } from '../../server/simulation/progress';
import { jsonPieces } from './jsonPieces';

const WRITE_SIZE = 65_536;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export const EXIT = { fine: 0, badInput: 1, wrongUsage: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${asPlainText(line)}\n`).join(''));
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** For an object that may be too long for one string. A generator in it is printed as an array, item by item. */
export async function streamJson(value: object): Promise<void> {
  const write = (text: string): Promise<unknown> => new Promise((done) => process.stdout.write(text, done));
  let pending = '';
  for (const piece of jsonPieces(value)) {
    pending += piece;
    if (pending.length < WRITE_SIZE) continue;
    const failure = await write(pending);
    if (failure) return;
    pending = '';
  }
  await write(`${pending}\n`);
}

export function printMessage(message: string): void {
  process.stderr.write(`${asPlainText(message)}\n`);
}

/** Runs work with its progress on one line of the terminal. A pipe or a log file gets none. */
export async function withProgress<Result>(
  label: string,
  work: (progress: Progress) => Result | Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work(UNWATCHED);
  let drawnAt = -Infinity;
  try {
    return await work((done) => {
      if (performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      process.stderr.write(`${CLEAR_LINE}${label}: ${Math.floor(100 * done)} %`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

/** The lines of a table. `alignment` has one letter for each column: l for left, r for right. */
export function alignColumns(rows: string[][], alignment: string): string[] {
  const widths = [...alignment].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) =>
        alignment[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]),
      )
      .join('  ')
      .trimEnd(),
  );
}

/** Titles and names come from files, and must not steer the terminal. */
function asPlainText(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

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
