/** The blocks that views and their exports are made of. */
import type { ComplexSeries } from '../../server/protocol';
import type { Drawn } from './drawing/Drawing';
import type { Palette } from './palette';
import type { FigureSpec, Range } from './plot/figureSpec';
import type { Style } from './style';

export interface ReportDocument {
  title: string;
  /** What it was made from: its files, or a measurement's reference and band. */
  subtitle: string;
  blocks: Block[];
  /** Not on the page, but saved each by itself. */
  attachments?: Block[];
}

export type Block =
  AnswerBlock | TextBlock | ListBlock | TableBlock | DataBlock | PictureBlock | SweepBlock | ControlBlock;

/** The numbers to quote. */
export interface AnswerBlock {
  kind: 'answer';
  title: string;
  status?: { text: string; tone: 'good' | 'warning' | 'bad'; explanation?: string };
  /** `detail` is a standard error, or the condition under which the number holds. */
  values: { label: string; text: string; detail?: string }[];
  remarks: string[];
}

/** Where a view has fields or buttons. Paper has nothing there. */
export interface ControlBlock {
  kind: 'control';
  id: string;
}

export interface TextBlock {
  kind: 'heading' | 'subheading' | 'text' | 'hint' | 'warning' | 'error' | 'listing';
  text: string;
  /** The id of a control that does what the text advises. */
  remedy?: string;
}

interface ListBlock {
  kind: 'list';
  id: string;
  items: string[];
}

export interface TableBlock {
  kind: 'table';
  /** Unique within its document, and fit for a file name. */
  id: string;
  title: string;
  columns: Column[];
  rows: Cell[][];
  /** One for each row, or for the first ones. */
  looks?: RowLook[];
  isData?: false;
}

/** How a view sets off a row. A marked row's note becomes a badge. */
export interface RowLook {
  key?: string;
  style?: Style;
  explanation?: string;
  isMarked?: boolean;
}

/** A table too long for a page, such as the traces. It is exported only as CSV, and a row is made only then. */
export interface DataBlock extends Omit<TableBlock, 'rows' | 'looks' | 'isData'> {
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

export type PictureBlock = FigureBlock | DrawingBlock;

/** How the user has set a picture. */
export interface PictureView {
  range?: Range;
  /** An end that is null follows the data. */
  yRange?: readonly (number | null)[];
  hidden?: readonly string[];
  markers?: { name: string; x: number }[];
}

export interface FigureBlock {
  kind: 'figure';
  spec: FigureSpec;
  view?: PictureView;
}

/** A picture that is no x–y plot, such as a Smith chart. */
export interface DrawingBlock {
  kind: 'drawing';
  id: string;
  title: string;
  view?: PictureView;
  /** An `<svg>` of this width, with its own legend and without the title. It may fill a `height` that is offered. */
  draw(width: number, palette: Palette, view?: PictureView & { height?: number }): Drawn;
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

export function control(id: string): ControlBlock {
  return { kind: 'control', id };
}

export function answerText({ title, status, values, remarks }: AnswerBlock): string {
  return [status ? `${title}: ${status.text}` : title, ...values.map(valueText), ...remarks].join('\n');
}

export function valueText({ label, text, detail }: AnswerBlock['values'][number]): string {
  return [label, text, detail].filter(Boolean).join(' ');
}
