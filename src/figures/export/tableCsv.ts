import Papa from 'papaparse';
import type { Cell, DataBlock, TableBlock } from '../reportDocument';
import { BYTE_ORDER_MARK } from './isExportedTable';

const LINE_END = '\r\n';
const FORMULA_START = /^(?=[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Where the list separator is a semicolon, a spreadsheet overlooks our quotes and starts new cells here. */
const INNER_FORMULA_START = /(?<=[;\r\n])(?="*[=+\-@])/g;

/** A table with its numbers at full precision and their units in the header. A missing number is an empty cell. */
export function tableCsv(table: TableBlock | DataBlock): string {
  return BYTE_ORDER_MARK + tableText(table, ',');
}

/** With tabs, a spreadsheet takes it from the clipboard. */
export function tableText({ columns, rows }: TableBlock | DataBlock, delimiter: ',' | '\t'): string {
  const header = columns.map(({ label, unit }) => asText(unit ? `${label} (${unit})` : label));
  const lines = Array.from(rows, (row) => Papa.unparse([row.map(toField)], { delimiter }));
  return [Papa.unparse([header], { delimiter }), ...lines, ''].join(LINE_END);
}

function toField(cell: Cell): string | number | null {
  if (typeof cell === 'string') return asText(cell);
  if (cell.field !== undefined) return asText(cell.field);
  return Number.isFinite(cell.value) ? cell.value : null;
}

/** An apostrophe keeps a spreadsheet from taking text for a formula. */
function asText(text: string): string {
  return text.replace(INNER_FORMULA_START, "'").replace(FORMULA_START, "'");
}
