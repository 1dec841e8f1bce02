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
  const table = alignColumns(
    [
      [
        'Method',
        '',
        ...(isEstimated ? ['f0', '', 'Q', ''] : ['f0', 'Q']),
        ...(showsErrors ? ['f0 error', 'Q error'] : []),
      ],
      ...rows.map(({ method, label, reading, f0Error, qError, note }) => [
        method,
        label,
        ...(isEstimated
          ? estimateTexts(reading)
          : QUANTITIES.map((each) => estimateCells(reading, each)[0].text)),
        ...errorCells([f0Error, qError]),
        note,
      ]),
    ],
    showsErrors ? 'llrrrrl' : isEstimated ? 'llrlrll' : 'llrrl',
  );
  if (!loading) return table;
  const [f0, q] = [loading.f0, loading.q].map((shift) => orMissing(shift, formatDeviation));
  return [...table, '', `Loading by the fixture: f0 ${f0}, Q ${q}`];
}

/** f0, its standard error, Q and its standard error. */
function estimateTexts(reading: Reading | undefined): string[] {
  return QUANTITIES.flatMap((quantity) => estimateCells(reading, quantity).map(cellText));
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
