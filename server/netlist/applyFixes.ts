import type { Edit } from './diagnostic';

/** The text with these edits made. They must not overlap. Line ends stay as they are. */
export function applyFixes(text: string, edits: readonly Edit[]): string {
  // The odd entries are the line ends.
  const pieces = text.split(/(\r\n|\r|\n)/);
  const lineEnd = pieces[1] ?? '\n';
  for (const { span, text: replacement } of edits.toSorted((a, b) => b.span.start - a.span.start)) {
    const line = pieces[2 * span.line];
    pieces[2 * span.line] =
      line.slice(0, span.start) + replacement.replaceAll('\n', lineEnd) + line.slice(span.end);
  }
  return pieces.join('');
}
