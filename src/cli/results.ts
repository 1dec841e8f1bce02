import { QUANTITIES, type MeasuredFile, type Reading, type Results } from '../../server/protocol';
import { formatDeviation } from '../../server/units/format';
import { estimateCells, hasSigma } from '../figures/tables/cells';
import { fixtureCells } from '../figures/tables/fixture';
import { cellText, withoutEmptyColumns, type TableBlock } from '../figures/reportDocument';
import { resultsTable } from '../figures/tables/resultsTable';
import { alignColumns } from './terminal';

const MISSING = '–';

/** The table of f0 and Q by method. */
export function resultsLines(results: Results): string[] {
  const { rows, showsErrors, loading } = resultsTable(results);
  const errorCells = (errors: (number | null)[]): string[] =>
    showsErrors ? errors.map((error) => orMissing(error, formatDeviation, '')) : [];
  const isEstimated = rows.some(({ reading }) => hasSigma(reading));
  const numberCells = (reading: Reading): string[] =>
    QUANTITIES.flatMap((each) => estimateCells(reading, each).slice(0, isEstimated ? 2 : 1)).map(cellText);
  const numbers = isEstimated ? ['f0', '', 'Q', ''] : ['f0', 'Q'];
  const header = ['Method', '', ...numbers, ...(showsErrors ? ['f0 error', 'Q error'] : [])];
  const body = rows.map(({ method, label, reading, f0Error, qError, note }) => [
    method,
    label,
    ...numberCells(reading),
    ...errorCells([f0Error, qError]),
    note,
  ]);
  const table = alignColumns([header, ...body], showsErrors ? 'llrrrrl' : isEstimated ? 'llrlrll' : 'llrrl');
  if (!loading) return table;
  const [f0, q] = [loading.f0, loading.q].map((shift) => orMissing(shift, formatDeviation));
  return [...table, '', `Loading by the fixture: f0 ${f0}, Q ${q}`];
}

/** A table of a report, under its title. */
export function tableLines(table: TableBlock): string[] {
  return [table.title, ...untitledLines(table)];
}

export function untitledLines(table: Pick<TableBlock, 'columns' | 'rows'>): string[] {
  const { columns, rows } = withoutEmptyColumns({ kind: 'table', id: '', title: '', ...table });
  const cells = rows.map((row) => row.map(cellText));
  const alignment = columns.map(({ isNumeric, isSigma }) => (isNumeric && !isSigma ? 'r' : 'l')).join('');
  return alignColumns([columns.map(({ label, isSigma }) => (isSigma ? '' : label)), ...cells], alignment);
}

export function orMissing(
  value: number | null | undefined,
  format: (value: number) => string,
  missing = MISSING,
): string {
  return typeof value === 'number' ? format(value) : missing;
}

export function fixtureLines({ fixture }: Pick<MeasuredFile, 'fixture'>): string[] {
  if (!fixture) return [];
  const rows = fixtureCells(fixture).map(({ name, meaning, cells }) => [
    name,
    meaning,
    ...cells.map(({ text }) => text),
  ]);
  return [...alignColumns(rows, 'llrl'), ''];
}
