/** An instrument's export is a table with its own frame and its own words. A dialect puts it into the table reader's. */
import { checkSweepCount } from '../samples';
import { isBlank, type CellGrid, type Row } from './grid';

export interface Dialect {
  /** Found in the top of the file. Each pattern sees a row as one line, with its cells parted by single spaces. */
  signature: RegExp;
  /** The last row above a table's numbers. */
  opens: RegExp;
  /** The first row below them. */
  closes?: RegExp;
  /** From the cells of the row that opens the table, and all that stands outside the tables up to there. */
  header(cells: string[], above: string): string[];
}

const TOP_ROWS = 200;

/** Each header searches its frame anew, so no more than this is kept. */
const FRAME_CHARACTERS = 100_000;

/** The grid with plain headers and without frames, or as it is if it has none of the dialects. */
export function withoutDialect(grid: CellGrid, dialects: Dialect[]): CellGrid {
  // A plain export pays only for its few rows of words.
  const top = grid.rows.slice(0, TOP_ROWS).filter(mayBeWords).map(textOf).join('\n');
  const dialect = dialects.find(({ signature }) => signature.test(top));
  if (!dialect) return grid;
  const rows: Row[] = [];
  let above = '';
  let tables = 0;
  let table: Row | null = null;
  for (const row of grid.rows) {
    const text = mayBeWords(row) ? textOf(row) : '';
    if (dialect.opens.test(text)) {
      checkSweepCount(++tables);
      above = `${above}${text}\n`.slice(-FRAME_CHARACTERS);
      const cells = row.cells.map((cell) => cell.trim());
      rows.push((table = { number: row.number, cells: dialect.header(cells, above), isHeader: true }));
    } else if (table && !dialect.closes?.test(text)) {
      while (table.cells.length < row.cells.length) table.cells.push('');
      rows.push(row);
    } else {
      table = null;
      if (text) above += `${text}\n`;
    }
  }
  return rows.length > 0
    ? { ...grid, rows, preamble: grid.rows.filter(({ number }) => number < rows[0].number) }
    : grid;
}

/** What follows `key` on the last line that starts with it. */
export function lastValue(text: string, key: string): string {
  return [...text.matchAll(RegExp(`^[^\\w\\n]*${key}\\b[: ]*(.*?)"?$`, 'gim'))].at(-1)?.[1] ?? '';
}

function mayBeWords({ cells }: Row): boolean {
  return !/^\s*[-+]?[\d.,]+(e[-+]?\d+)?\s*$/i.test(cells[0]);
}

function textOf({ cells }: Row): string {
  return cells
    .filter((cell) => !isBlank(cell))
    .join(' ')
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .trim();
}
