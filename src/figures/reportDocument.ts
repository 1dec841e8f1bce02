/** A view's content, which every kind of export is made from. */
import type { ComplexSeries } from '../../server/protocol';
import type { Drawn } from './drawing/Drawing';
import type { FigureSpec } from './plot/figureSpec';
import type { Palette } from './palette';

export interface ReportDocument {
  title: string;
  /** What it was made from: its files, or a measurement's reference and band. */
  subtitle: string;
  blocks: Block[];
}

export type Block = TextBlock | TableBlock | DataBlock | FigureBlock | DrawingBlock | SweepBlock;

export interface TextBlock {
  kind: 'heading' | 'text' | 'warning' | 'listing';
  text: string;
}

export interface TableBlock {
  kind: 'table';
  /** Unique within its document, and fit for a file name. */
  id: string;
  title: string;
  columns: Column[];
  rows: Cell[][];
  isData?: false;
}

/** A table too long for a page, such as the traces. It is exported only as CSV, and a row is made only then. */
export interface DataBlock extends Omit<TableBlock, 'rows' | 'isData'> {
  isData: true;
  rows: Iterable<Cell[]>;
}

/** An impedance that can go on to other tools. It is exported only as Touchstone. */
export interface SweepBlock {
  kind: 'sweep';
  id: string;
  title: string;
  f: number[];
  z: ComplexSeries;
}

export interface Column {
  label: string;
  /** That of the cells' values, for the header of a CSV file. */
  unit?: string;
  isNumeric?: boolean;
  /** It holds the standard errors of the column before it. */
  isSigma?: boolean;
  /** A view shows its cells below their rows. */
  isNote?: boolean;
}

export type Cell = string | NumberCell;

/** A number as people read it, together with its value at full precision. */
export interface NumberCell {
  text: string;
  value: number | null;
  isAlarming?: boolean;
  /** What a CSV file holds in place of the value. */
  field?: string;
}

export interface FigureBlock {
  kind: 'figure';
  spec: FigureSpec;
}

/** A picture that is no x–y plot, such as a Smith chart. */
export interface DrawingBlock {
  kind: 'drawing';
  id: string;
  title: string;
  /** An `<svg>` of this width, with its own legend and without the title. */
  draw(width: number, palette: Palette): Drawn;
}

export function cellText(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

/** The rows of a `DataBlock`, one for each item. */
export function lazyRows<Item>(
  items: Item[],
  toRow: (item: Item, index: number) => Cell[],
): Iterable<Cell[]> {
  return {
    *[Symbol.iterator]() {
      for (const [index, item] of items.entries()) yield toRow(item, index);
    },
  };
}

/** A CSV file keeps its columns for scripts, but a reader has no use for an empty one. */
export function withoutEmptyColumns(table: TableBlock): TableBlock {
  const { columns, rows } = table;
  const isUsed = columns.map(
    (_, i) => rows.length === 0 || rows.some((row) => cellText(row[i] ?? '') !== ''),
  );
  const used = <Item>(items: Item[]): Item[] => items.filter((_, i) => isUsed[i]);
  return { ...table, columns: used(columns), rows: rows.map(used) };
}

export function textBlocks(kind: TextBlock['kind'], texts: string[]): TextBlock[] {
  return texts.map((text) => ({ kind, text }));
}

export function remarkBlocks(warnings: string[], notices: string[]): TextBlock[] {
  return [...textBlocks('warning', warnings), ...textBlocks('text', notices)];
}

export function figureBlock(spec: FigureSpec): FigureBlock {
  return { kind: 'figure', spec };
}
