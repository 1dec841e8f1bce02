import type { VNode } from 'preact';
import { cellText, type Cell, type Column } from '../../figures/reportDocument';

/** The indexes of the columns that a view shows, since a standard error stands in the cell of its value. */
export function valueColumns(columns: Column[]): number[] {
  return [...columns.keys()].filter((i) => !columns[i].isSigma);
}

/** The content of a row's cell in the column `at`. */
export function ValueWithSigma({ columns, row, at }: { columns: Column[]; row: Cell[]; at: number }): VNode {
  return (
    <>
      {cellText(row[at] ?? '–')}
      {columns[at + 1]?.isSigma && <span class="sigma">{cellText(row[at + 1] ?? '')}</span>}
    </>
  );
}
