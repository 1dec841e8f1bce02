import { DEGREE } from '../conversions';
import { isNumber } from '../numbers';
import { fitsRole, parseUnit, type Column, type ColumnUnit } from './column';

/** Parts "13.56 MHz" into its number and unit. */
export function splitUnit(cell: string): { number: string; unit: ColumnUnit } | undefined {
  const last = cell.charAt(cell.length - 1);
  if (last >= '0' && last <= '9') return undefined;
  const match = /^(.*\d)\s*([\p{L}°]+)\s*$/u.exec(cell);
  const unit = match && isNumber(match[1]) && parseUnit(match[2]);
  return unit ? { number: match[1], unit } : undefined;
}

/** A column whose header names no unit, but whose every number does, gets the first of those. */
export function withUnitOfCells(column: Column, rows: { cells: string[] }[]): Column {
  if (column.unit || rows.some(({ cells }) => isNumber(cells[column.index] ?? ''))) return column;
  const unit = rows.map(({ cells }) => splitUnit(cells[column.index] ?? '')).find(Boolean)?.unit;
  return unit && fitsRole(unit, column.role) ? { ...column, unit } : column;
}

/** A cell's number, and the factor from its own unit to the column's. A unit that does not fit is left on. */
export function withoutUnit(cell: string, { role, unit }: Column): { text: string; factor: number } {
  const split = splitUnit(cell);
  const base = split?.unit.base;
  const fits =
    split && (unit ? unit.base === base : fitsRole(split.unit, role) && base !== 'dB' && base !== 'S');
  if (!fits) return { text: cell, factor: 1 };
  return {
    text: split.number,
    factor: split.unit.factor / (unit?.factor ?? (role === 'phase' ? DEGREE : 1)),
  };
}
