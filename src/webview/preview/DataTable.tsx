import type { VNode } from 'preact';
import { Swatch } from '../../figures/plot/Marker';
import { THEME_PALETTE } from '../../figures/palette';
import {
  cellText,
  withoutEmptyColumns,
  type Cell,
  type Column,
  type TableBlock,
} from '../../figures/reportDocument';
import type { Style } from '../../figures/style';
import { valueColumns, ValueWithSigma } from '../shared/ValueWithSigma';

interface DataTableProps {
  /** Its first column names the row. A note stands below its row, and a standard error below its value. */
  table: TableBlock;
  /** One for each row. */
  styles?: Style[];
  /** The row to highlight, whose note becomes a badge. */
  marked?: number;
}

export function DataTable({ table, styles, marked }: DataTableProps): VNode {
  const { id, title, columns, rows } = withoutEmptyColumns(table);
  const noteAt = columns.findIndex(({ isNote }) => isNote);
  const shown = valueColumns(columns).filter((i) => i !== noteAt);
  return (
    <table class="results data" data-table={id} aria-label={title}>
      <thead>
        <tr>
          {shown.map((i) => (
            <th scope="col">{columns[i].label}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => {
          const [name, note] = [cellText(row[0]), cellText(row[noteAt] ?? '')];
          return (
            <>
              <tr data-row={name} class={index === marked ? 'marked' : undefined}>
                <th scope="row">
                  <span class="name">
                    {styles?.[index] && <Swatch style={styles[index]} palette={THEME_PALETTE} />}
                    {name}
                  </span>{' '}
                  {index === marked && <span class="badge">{note}</span>}
                </th>
                {shown.slice(1).map((i) => (
                  <td class={classOf(row[i], columns[i])}>
                    <ValueWithSigma columns={columns} row={row} at={i} />
                  </td>
                ))}
              </tr>
              {note && index !== marked && (
                <tr>
                  <td class="reason" colSpan={shown.length}>
                    {note}
                  </td>
                </tr>
              )}
            </>
          );
        })}
      </tbody>
    </table>
  );
}

function classOf(cell: Cell, { unit }: Column): string | undefined {
  const classes = [unit === '%' && 'deviation', typeof cell !== 'string' && cell.isAlarming && 'notable'];
  return classes.filter(Boolean).join(' ') || undefined;
}
