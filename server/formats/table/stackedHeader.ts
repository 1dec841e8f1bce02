/** A header over several lines, such as "FREQ S11" above "GHz Re. Im.". */
import { isBlank } from './grid';
import { parseHeader } from './header';

/** The two lines as one. Nothing if the upper is a title, or anything else that adds no meaning to the lower. */
export function stack(upper: string[], lower: string[], isSpaced: boolean): string[] | undefined {
  const spread = isSpaced ? spreadEvenly(upper, lower.length) : spreadToTheRight(upper, lower.length);
  // A colon marks a setting above, or a name below that is whole by itself.
  if (!spread || upper.every(isBlank) || [...upper, ...lower].some((cell) => cell.includes(':')))
    return undefined;
  const hasTwins = lower.some((name, at) => !isBlank(name) && lower.indexOf(name) !== at);
  const headers = spread.map((above, at) => {
    const below = lower[at] ?? '';
    const joined = `${above} ${below}`.trim();
    if (isBlank(above) || isBlank(below) || isKnown(joined)) return joined;
    if (!isKnown(below)) return joined;
    // Names of traces tell equal columns apart.
    if (!hasTwins) return undefined;
    return parseHeader([below])[0].role === 'frequency' ? below : `${above}: ${below}`;
  });
  if (!headers.every((header) => header !== undefined)) return undefined;
  const [columns, ...alone] = [headers, upper, lower].map((each) => parseHeader(each));
  const isComplete = columns.some(({ role }) => role === 'frequency') && columns.length > 1;
  return isComplete && alone.every(({ length }) => length <= columns.length) ? headers : undefined;
}

function isKnown(header: string): boolean {
  return parseHeader([header]).length > 0;
}

/** A merged cell stands above the first of its columns. One above the frequency is that column's alone. */
function spreadToTheRight(cells: string[], length: number): string[] {
  let current = '';
  return Array.from({ length: Math.max(length, cells.length) }, (_, at) => {
    const own = cells[at]?.trim() || current;
    current = at === 0 ? '' : own;
    return own;
  });
}

/** Spaces leave no empty cells, so the names after the frequency share the other columns. */
function spreadEvenly([first, ...names]: string[], length: number): string[] | undefined {
  const columnsEach = (length - 1) / names.length;
  return Number.isInteger(columnsEach) && columnsEach > 0
    ? [first, ...names.flatMap((name) => Array<string>(columnsEach).fill(name))]
    : undefined;
}
