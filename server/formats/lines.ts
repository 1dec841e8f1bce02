import { MAX_LINE_LENGTH, MAX_LINES } from './limits';
import { checkLimit } from './problems';

/** Splits what `decodeInPieces` gives at any line end, also the CR CR LF of a file that was converted twice. */
export function splitLines(pieces: string[]): string[] {
  const lines: string[] = [];
  for (let at = 0; at < pieces.length && lines.length <= MAX_LINES; at++) {
    // The piece before has left the empty start of this one's first line.
    lines.pop();
    for (const line of pieces[at].split(/\r{0,2}\n|[\r\u0085\u2028]/, MAX_LINES + 1)) lines.push(line);
  }
  checkLimit(lines.length, MAX_LINES, 'The file has', 'lines');
  const long = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) checkLimit(lines[long].length, MAX_LINE_LENGTH, `Line ${long + 1} has`, 'characters');
  return lines;
}
