import { FileRefusal, type Warnings } from '../problems';
import type { TablePreview } from '../sweep';
import { parseUnit, type Column } from './column';
import { withHeader, type GivenColumns } from './givenColumns';
import { countNumbers, isBlank, type CellGrid, type Row } from './grid';
import { parseHeader, rejoinNames } from './header';

/** One header with the rows below it. */
export interface Block {
  /** The header's row, or the first row where there is no header. */
  start: number;
  headers: string[];
  columns: Column[];
  rows: Row[];
}

interface Blocks {
  /** Titles and settings above the first table. */
  preamble: Row[];
  blocks: Block[];
}

const MOST_HEADER_LINES = 3;

/** Finds the tables in a grid. The Bode Analyzer Suite puts each memory in a table of its own. */
export function findBlocks(grid: CellGrid, warnings: Warnings): Blocks {
  const preamble: Row[] = [];
  const blocks: Block[] = [];
  for (let i = 0; i < grid.rows.length; i++) {
    const row = grid.rows[i];
    const block = blocks.at(-1);
    const started = startsWithNumber(row) ? undefined : headerAt(grid, i, block);
    if (started) {
      if (!continues(block, started.block, grid.rows[i + started.height])) blocks.push(started.block);
      i += started.height - 1;
    } else (block?.rows ?? preamble).push(row);
  }
  if (blocks.length === 0) return withoutKnownHeader(preamble);
  for (const row of preamble.filter(isData)) warnings.drop(row.number, 'it stands above the header');
  return { preamble, blocks };
}

/** What the user says goes before what the header says. */
export function withGivenColumns(
  block: Block,
  given: GivenColumns,
  separator: string | undefined,
  warnings: Warnings,
): Block {
  const table = previewOf(block);
  const width = table.headers.length;
  // Unquoted decimal commas would look like further columns.
  const mayBeSplit = separator === ',' && !table.firstRow.some((cell) => cell.includes('.'));
  if (given.length > width || (given.length < width && mayBeSplit))
    throw new FileRefusal(
      `${given.length} columns are named, but the table has ${width}: give each a role, or - to skip it.`,
      table,
    );
  // Alone among unknown headers, the x of "x, y1, y2" is no reactance.
  const known = block.columns.filter(({ header }) => header.length > 1 || block.columns.length > 1);
  const named = given.filter((column) => column !== null);
  const columns = named.map((column) => {
    const stated = known.find(({ index }) => index === column.index);
    return withHeader(column, table.headers[column.index], stated, warnings);
  });
  return { ...block, headers: table.headers, columns };
}

export function previewOf({ headers, rows }: Block): TablePreview {
  const cells = (rows.find(isData) ?? rows.at(0))?.cells ?? [];
  const length = Math.max(
    ...[headers, cells].map((list) => list.findLastIndex((cell) => !isBlank(cell)) + 1),
  );
  const filled = (list: string[]): string[] => Array.from({ length }, (_, i) => list[i]?.trim() ?? '');
  return { headers: filled(headers), firstRow: filled(cells) };
}

export function isData(row: Row | undefined): boolean {
  return row !== undefined && countNumbers(row.cells) >= 2 && !row.cells[0].trimEnd().endsWith(':');
}

function startsWithNumber(row: Row): boolean {
  return countNumbers([row.cells.find((cell) => !isBlank(cell)) ?? '']) === 1;
}

function headerAt(grid: CellGrid, i: number, above?: Block): { block: Block; height: number } | undefined {
  const row = grid.rows[i];
  const next = grid.rows.at(i + 1);
  const start = (headers: string[], height: number): ReturnType<typeof headerAt> => ({
    block: { start: row.number, headers, columns: parseHeader(headers), rows: [] },
    height,
  });
  if (row.isHeader) return start(row.cells, 1);
  const stacked = stackedAt(grid, i);
  if (stacked) return start(stacked.headers, stacked.height);
  const names = rejoinNames(row.cells, grid.separator ?? '');
  const units = next && isUnitRow(next) && !isUnitRow(row) ? next.cells : undefined;
  const headers = names.map((name, index) => (units?.[index]?.trim() ? `${name} ${units[index]}` : name));
  const columns = parseHeader(headers);
  const hasFrequency = columns.some(({ role }) => role === 'frequency');
  const isKnown = hasFrequency && (columns.length > 1 || (countNumbers(names) === 0 && isBelow(next, names)));
  // The rows under an unknown header must not run into the table above it.
  const isUnknown = above && row.number > grid.rows[i - 1].number + 1 && isNameRow(row) && isData(next);
  return isKnown || isUnknown ? start(headers, units ? 2 : 1) : undefined;
}

/** The lines from here to the first numbers, if they make one header. */
function stackedAt(
  { rows, separator }: CellGrid,
  i: number,
): { headers: string[]; height: number } | undefined {
  const height = rows.slice(i, i + MOST_HEADER_LINES + 1).findIndex(({ cells }) => countNumbers(cells) > 0);
  if (height < 2 || !isData(rows[i + height])) return undefined;
  const [first, ...others] = rows.slice(i, i + height).map(({ cells }) => withoutCommentMark(cells));
  const below = others.reduceRight((lower, upper) => upper.map((cell, at) => `${cell} ${lower[at] ?? ''}`));
  const headers = isUnitRow(rows[i + 1]) ? undefined : stack(first, below, separator === ' ');
  return headers && { headers, height };
}

function withoutCommentMark([first, ...others]: string[]): string[] {
  return [first.replace(/^\s*[#!%]\s*/, ''), ...others];
}

/** Tells a header with only its frequency known from a title or a setting that says "Frequency". */
function isBelow(next: Row | undefined, names: string[]): boolean {
  if (!next) return true;
  const isSingle = names.filter((name) => !isBlank(name)).length === 1;
  return isSingle ? !isData(next) && startsWithNumber(next) : isData(next) || isUnitRow(next);
}

function isUnitRow({ cells }: Row): boolean {
  const units = cells.map((cell) => cell.replace(/[\s()[\]-]/g, '')).filter((cell) => cell !== '');
  return units.length > 0 && units.every((unit) => parseUnit(unit) !== undefined);
}

function isNameRow({ cells }: Row): boolean {
  return (
    countNumbers(cells) === 0 && cells.filter((cell) => /^\s*(?!nan|n\/a)\p{L}/iu.test(cell)).length >= 2
  );
}

/** A header that is repeated in the middle of a sweep, as at the top of each page, starts no new table. */
function continues(above: Block | undefined, block: Block, next: Row | undefined): boolean {
  if (!above || !next || above.headers.join().trim() !== block.headers.join().trim()) return false;
  const index = block.columns.find(({ role }) => role === 'frequency')?.index ?? 0;
  const frequency = (row?: Row): number => Number(row?.cells[index]?.replace(',', '.'));
  return frequency(next) > frequency(above.rows.at(-1)) && frequency(next) > frequency(above.rows[0]);
}

function withoutKnownHeader(rows: Row[]): Blocks {
  // Without a header to vouch for it, a line of prose with a few numbers starts no table.
  const hasFewWords = ({ cells }: Row): boolean =>
    cells.filter((cell) => !isBlank(cell)).length - countNumbers(cells) <= 1;
  let first = rows.findIndex((row) => isData(row) && (startsWithNumber(row) || hasFewWords(row)));
  if (first < 0) return { preamble: rows, blocks: [] };
  // A broken first row is to be reported, not taken for the header.
  while (first > 0 && startsWithNumber(rows[first - 1])) first--;
  const above = rows[first - 1] as Row | undefined;
  const header = above && above.cells.filter((cell) => !isBlank(cell)).length >= 2 ? above : undefined;
  const headers = header?.cells ?? [];
  const start = (header ?? rows[first]).number;
  return {
    preamble: rows.slice(0, first),
    blocks: [{ start, headers, columns: parseHeader(headers), rows: rows.slice(first) }],
  };
}

/**
 * A header over several lines, such as "FREQ S11" above "GHz Re. Im.".
 * The two lines as one. Nothing if the upper is a title, or anything else that adds no meaning to the lower.
 */
function stack(upper: string[], lower: string[], isSpaced: boolean): string[] | undefined {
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
