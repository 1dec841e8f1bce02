import type { VNode } from 'preact';
import { THEME_PALETTE } from '../../figures/palette';
import { Swatch } from '../../figures/plot/Marker';
import {
  cellText,
  withoutEmptyColumns,
  type Cell,
  type Column,
  type TableBlock,
} from '../../figures/reportDocument';
import { valueColumns, ValueWithSigma } from './ValueWithSigma';

interface DataTableProps {
  table: TableBlock;
  /** What stands in place of a cell that can be edited. */
  fieldAt?: (row: number, column: number) => VNode | false;
}

/** The first column names the row. A note stands below its row, and a standard error below its value. */
export function DataTable({ table, fieldAt }: DataTableProps): VNode {
  const { id, title, columns, rows, looks = [] } = withoutEmptyColumns(table);
  const noteAt = columns.findIndex(({ isNote }) => isNote);
  const shown = valueColumns(columns).filter((i) => i !== noteAt);
  return (
    <table class="results" data-table={id} aria-label={title}>
      <thead>
        <tr>
          {shown.map((i) => (
            <th scope="col" class={classOf('', columns[i])}>
              {columns[i].label}
            </th>
          ))}
        </tr>
      </thead>
      {rows.map((row, index) => {
        const [name, note] = [cellText(row[0]), cellText(row[noteAt] ?? '')];
        const { key = name, style, explanation, isMarked } = looks[index] ?? {};
        return (
          <tbody key={key} data-row={key} class={isMarked ? 'marked' : undefined}>
            <tr>
              <th scope="row" title={explanation}>
                <span class={style && 'name'}>
                  {style && <Swatch style={style} palette={THEME_PALETTE} />}
                  {name}
                </span>{' '}
                {isMarked && <span class="badge">{note}</span>}
              </th>
              {shown.slice(1).map((i) => (
                <td class={classOf(row[i], columns[i])}>
                  {fieldAt?.(index, i) || <ValueWithSigma columns={columns} row={row} at={i} />}
                </td>
              ))}
            </tr>
            {note && !isMarked && (
              <tr>
                <td class="reason" colSpan={shown.length}>
                  {note}
                </td>
              </tr>
            )}
          </tbody>
        );
      })}
    </table>
  );
}

function classOf(cell: Cell, { unit, isNumeric }: Column): string {
  const isAlarming = typeof cell !== 'string' && cell.isAlarming;
  return [isNumeric && 'numeric', unit === '%' && 'deviation', isAlarming && 'notable']
    .filter(Boolean)
    .join(' ');
}
