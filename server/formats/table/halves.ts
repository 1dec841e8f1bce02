/** Magnitude and phase that were saved apart, as two tables or two files, make one table. */
import { formatQuantity } from '../../units/format';
import { FileRefusal } from '../problems';
import type { Table } from './cells';
import { isValue, type Column } from './column';
import { componentOf, sourcesOf } from './components';

/** Frequencies that are printed twice may differ in their last digit. */
const SAME_FREQUENCY = 1e-7;
/** Of the rows. Either half may have lost a few to damage. */
const LEAST_MATCHED = 0.9;

/** Whether the table has values, but no complex one. */
function isHalf({ columns }: Table): boolean {
  const values = columns.filter(isValue);
  const isAll = (pair: string[]): boolean =>
    pair.every((wanted) => values.some(({ role }) => role === wanted));
  if (values.length === 0 || isAll(['magnitude', 'phase']) || isAll(['real', 'imaginary'])) return false;
  return sourcesOf(values.map(componentOf)).every((source) => source.length < 2);
}

/** Joins neighbours that complete each other on one grid. */
export function withHalvesJoined(tables: Table[]): Table[] {
  const joined: Table[] = [];
  for (const table of tables) {
    const last = joined.at(-1);
    const whole =
      last && isHalf(last) && isHalf(table) && !gridMismatch(last, table) && sideBySide(last, table);
    if (whole && isWhole(whole)) joined[joined.length - 1] = whole;
    else joined.push(table);
  }
  return joined;
}

/** The same for two files that the user has named, so a failure is an error. */
export function joinHalves(first: Table[], second: Table[]): Table[] {
  if (![...first, ...second].every(isHalf) || first.length !== second.length)
    throw new FileRefusal(
      'One of the two files holds a whole sweep, so they are not two halves: open it by itself.',
    );
  return first.map((table, at) => {
    const mismatch = gridMismatch(table, second[at]);
    if (mismatch) throw new FileRefusal(`The two files are not of one sweep: ${mismatch}.`);
    const whole = sideBySide(table, second[at]);
    if (isWhole(whole)) return whole;
    const [own, other] = [table, second[at]].map(({ columns }) => columns.find(isValue)?.header);
    throw new FileRefusal(
      `The two files hold "${own}" and "${other}", which make no complex value: take a magnitude and its phase.`,
    );
  });
}

/** Of two halves side by side. The magnitude of S11 and the phase of S21 are none. */
function isWhole(table: Table): boolean {
  const phases = table.columns.filter(({ role }) => role === 'phase');
  const fits = ({ quantity, parameter }: Column): boolean =>
    !quantity ||
    table.columns.some(
      (other) =>
        other.role === 'magnitude' &&
        (other.quantity ?? quantity) === quantity &&
        (other.parameter ?? parameter) === parameter,
    );
  return !isHalf(table) && phases.every(fits);
}

function gridOf({ columns, values }: Table): number[] {
  const column = columns.find(({ role }) => role === 'frequency');
  return (values.get(column?.index ?? 0) ?? []).map((f) => f * (column?.unit?.factor ?? 1));
}

/** Null if each row of the shorter table has its frequency in the other, and few are missing. */
function gridMismatch(first: Table, second: Table): string | null {
  const matched = rowsOf(second, first).filter((row) => row >= 0).length;
  const grids = [first, second].map(gridOf);
  if (matched >= LEAST_MATCHED * Math.max(...grids.map(({ length }) => length))) return null;
  const [own, other] = grids.map(
    (f) =>
      `${f.length} points from ${formatQuantity(f[0], 'Hz')} to ${formatQuantity(f[f.length - 1], 'Hz')}`,
  );
  return `one has ${own}, and the other ${other} at other frequencies`;
}

/** For each row of `first`, that of `second` at its frequency, or −1. */
function rowsOf(second: Table, first: Table): number[] {
  const key = (f: number): number => Math.round(Math.log(f) / SAME_FREQUENCY);
  const rows = new Map(gridOf(second).map((f, row) => [key(f), row]));
  return gridOf(first).map((f) => rows.get(key(f)) ?? rows.get(key(f) + 1) ?? rows.get(key(f) - 1) ?? -1);
}

function sideBySide(first: Table, second: Table): Table {
  const offset = first.rows.reduce((width, { cells }) => Math.max(width, cells.length), first.headers.length);
  const padded = (cells: string[]): string[] => Array.from({ length: offset }, (_, at) => cells[at] ?? '');
  const matching = rowsOf(second, first);
  const added = second.columns.filter(isValue);
  const values = new Map(first.values);
  for (const { index } of added)
    values.set(
      index + offset,
      matching.map((row) => second.values.get(index)?.[row] ?? NaN),
    );
  return {
    ...first,
    headers: [...padded(first.headers), ...second.headers],
    columns: [...first.columns, ...added.map((column) => ({ ...column, index: column.index + offset }))],
    rows: first.rows.map(({ number, cells }, at) => ({
      number,
      cells: [...padded(cells), ...(second.rows[matching[at]]?.cells ?? [])],
    })),
    values,
  };
}
