import { decodeText } from '../../formats/decodeText';
import type { DiagnosticCode } from '../../netlist/diagnosticCodes';
import { besideBundle, IS_IN_EXTENSION } from '../../node/host';
import { uriOf } from '../../node/filePaths';
import { readFile } from '../../node/readFile';

const PAGE = besideBundle('../docs/diagnostics.md');

let lines: string[] | undefined;

/** The address of a code's entry, or null if the page is not there. */
export function linkTo(code: DiagnosticCode): string | null {
  lines ??= readLines();
  const line = lines.indexOf(`### ${code}`) + 1;
  // VS Code opens the page as text, where it finds a line but no heading.
  return line === 0 ? null : `${uriOf(PAGE)}#${IS_IN_EXTENSION ? `L${line}` : code}`;
}

function readLines(): string[] {
  const content = readFile(PAGE);
  return 'error' in content ? [] : decodeText(content.bytes).split(/\r?\n/);
}
