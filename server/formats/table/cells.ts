import { rescale } from '../conversions';
import {
  isAmbiguous,
  isMinusInfinity,
  isNumber,
  markOf,
  parseClearNumber,
  parseNumber,
  type DecimalMark,
} from '../numbers';
import { FileRefusal, quote, type Warnings } from '../problems';
import { CUT_SHORT, looksCut, ROWS_COMPARED } from '../truncation';
import { previewOf, type Block } from './blocks';
import { withoutUnit, type Column } from './column';
import { countNumbers, isBlank, type CellGrid, type Row } from './grid';

/** A block's numbers as written, by column index and row; NaN where a cell holds none. */
export type ColumnValues = Map<number, number[]>;

export interface Table extends Block {
  values: ColumnValues;
  warnings: Warnings;
}

/** The rows whose cells can be trusted to stand under their headers. */
export function usableRows(block: Block, grid: CellGrid, warnings: Warnings): Row[] {
  const width = block.headers.length;
  const isTooLong = ({ cells }: Row): boolean =>
    grid.separator !== undefined && cells.length > width && cells.slice(width).some(isNumber);
  const tooLong = block.rows.filter(isTooLong);
  if (tooLong.length > block.rows.length / 2) {
    const hint =
      grid.separator === ',' ? ', as happens when a comma both separates cells and stands in numbers' : '';
    throw new FileRefusal(
      `From ${warnings.place(tooLong[0].number)} on there are more cells than the header's ${width}${hint}.`,
      previewOf(block),
    );
  }
  const gap = grid.separator === undefined ? undefined : block.rows.find((_, i) => lacksACell(block.rows, i));
  if (gap)
    warnings.add(
      `There are fewer cells on ${warnings.place(gap.number)} than around it, so its values may stand in the wrong columns.`,
    );
  return block.rows.filter((row) => {
    if (isTooLong(row)) warnings.drop(row.number, `it has ${row.cells.length} cells, not ${width}`);
    else if (row === grid.unfinished && isCut(block)) warnings.drop(row.number, CUT_SHORT);
    else return true;
    return false;
  });
}

/** Reads the cells. A number such as 1,234 follows the decimal mark of its column, or else of its table. */
export function readValues(columns: Column[], rows: Row[], grid: CellGrid, warnings: Warnings): ColumnValues {
  const cells = columns.map((column) =>
    rows.map((row): Cell => {
      const { text, factor } = withoutUnit(row.cells[column.index] ?? '', column);
      return { text, factor, row: row.number, clear: parseClearNumber(text) };
    }),
  );
  const evidence = cells.map((column) => evidenceIn(column, warnings));
  const marks = new Set(evidence.flatMap((found) => [...found.marks]));
  const isGrouped = evidence.some((found) => found.isGrouped);
  return new Map(
    columns.map((column, i) => {
      const { doubtful, marks: own } = evidence[i];
      const proven = [own, marks].find((set) => set.size === 1);
      const [mark = '.'] = proven ?? [];
      if (doubtful) {
        const { text, row } = doubtful;
        const cell = `${quote(text)} on ${warnings.place(row)}`;
        // Another column's decimal mark is too little to make this number a thousand times larger.
        const isGuess = proven
          ? !text.includes(mark) && own.size === 0 && !isGrouped
          : marks.size > 0 || text.includes(',');
        if (isGuess)
          throw new FileRefusal(
            `${cell} is ambiguous, since its mark may stand before decimals or between thousands: save the numbers with more decimals and without thousands separators.`,
          );
        const isSure = text.includes(mark) ? proven || grid.separator !== ';' : isGrouped;
        if (!isSure) warnings.add(`${cell} is ambiguous, and was read as ${parseNumber(text, mark)}.`);
      }
      const isLevel = column.unit?.base === 'dB';
      const numberOf = ({ text, factor, clear }: Cell): number => {
        if (!Number.isNaN(clear)) return rescale(clear, factor);
        return isLevel && isMinusInfinity(text) ? -Infinity : rescale(parseNumber(text, mark), factor);
      };
      return [column.index, cells[i].map(numberOf)];
    }),
  );
}

/** Why a cell gave no number. */
export function describeBadCell(row: Row, column: Column): string {
  const cell = row.cells[column.index];
  if (isBlank(cell)) return `it has no value for ${quote(column.header)}`;
  return `${quote(cell)} is not a number`;
}

interface Cell {
  text: string;
  /** From the cell's own unit to the column's. */
  factor: number;
  row: number;
  /** Its number, if that needs no knowledge of the decimal mark. */
  clear: number;
}

interface Evidence {
  marks: Set<DecimalMark>;
  isGrouped: boolean;
  /** The first number such as 1,234. */
  doubtful?: Cell;
}

function evidenceIn(cells: Cell[], warnings: Warnings): Evidence {
  const marks = new Set<DecimalMark>();
  let grouped: Cell | undefined;
  let doubtful: Cell | undefined;
  for (const cell of cells) {
    if (!Number.isNaN(cell.clear)) {
      if (cell.text.includes('.')) marks.add('.');
      continue;
    }
    const found = markOf(cell.text);
    if (found) marks.add(found.mark);
    else if (!doubtful && isAmbiguous(cell.text)) doubtful = cell;
    if (found?.grouped) grouped ??= cell;
  }
  if (grouped && marks.size > 1)
    throw new FileRefusal(
      `${quote(grouped.text)} on ${warnings.place(grouped.row)} parts thousands with the decimal mark of the other rows, as happens when a spreadsheet with other regional settings saves a file: use the original export.`,
    );
  return { marks, isGrouped: grouped !== undefined, doubtful };
}

function isCut({ rows, columns }: Block): boolean {
  const above = rows.slice(-ROWS_COMPARED - 1, -1);
  const { cells } = rows[rows.length - 1];
  if (!cells.some(isNumber)) return false;
  if (above.length === 0) return columns.some(({ index }) => index >= cells.length);
  if (above.every((row) => row.cells.length > cells.length)) return true;
  const index = cells.length - 1;
  const numbers = above.map((row) => row.cells[index] ?? '').filter(isNumber);
  return looksCut(cells[index], numbers);
}

/** The suite's rows may all be shorter than their header, or become so from some row on. A single one has lost a cell. */
function lacksACell(rows: Row[], i: number): boolean {
  const { cells } = rows[i];
  const goesOn = (row: Row | undefined): boolean =>
    row !== undefined && row.cells.length > cells.length && isNumber(row.cells[cells.length]);
  return goesOn(rows[i + 1]) && i > 0 && goesOn(rows[i - 1]) && countNumbers(cells) >= 3;
}
