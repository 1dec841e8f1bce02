/** The numbers of a lot as cells, for the view and the report alike. */
import {
  QUANTITIES,
  type LotFile,
  type LotReport,
  type MethodKey,
  type Quantity,
  type Spread,
} from '../../../server/protocol';
import { formatDeviation, formatQuantity } from '../../../server/units/format';
import type { Column, NumberCell } from '../reportDocument';
import { estimateCells, estimateColumns, numberCell, percentCell, QUANTITY_LOOKS } from '../tables/cells';

/** f0 and Q, each with its standard error and its deviation from the baseline. */
export const READING_COLUMNS: Column[] = QUANTITIES.flatMap((quantity) => [
  ...estimateColumns(quantity),
  { label: `Δ${QUANTITY_LOOKS[quantity].label}`, unit: '%', isNumeric: true },
]);

const STATISTICS: { label: string; key: keyof Spread }[] = [
  { label: 'Mean', key: 'mean' },
  { label: 'Median', key: 'median' },
  { label: 'Standard deviation', key: 'sigma' },
  { label: 'Lowest', key: 'min' },
  { label: 'Highest', key: 'max' },
  { label: 'Files with a reading', key: 'count' },
];

export function readingCells(file: LotFile, method: MethodKey): NumberCell[] {
  return QUANTITIES.flatMap((quantity) => [
    ...estimateCells(file.results[method], quantity),
    percentCell(file.deviations[method]?.[quantity], formatDeviation),
  ]);
}

/** Each row has a cell for f0 and one for Q. The count is left out where every file has both. */
export function statisticsRows(
  { statistics, files }: LotReport,
  method: MethodKey,
): { label: string; cells: NumberCell[] }[] {
  const isComplete = QUANTITIES.every((quantity) => statistics[method]?.[quantity]?.count === files.length);
  const cell = (key: keyof Spread, quantity: Quantity): NumberCell => {
    const { unit, format } = QUANTITY_LOOKS[quantity];
    const value = statistics[method]?.[quantity]?.[key];
    if (key === 'count') return numberCell(value ?? 0, String);
    return numberCell(
      value,
      key === 'sigma' ? (sigma) => formatQuantity(sigma, unit, { digits: 3, padded: true }) : format,
    );
  };
  return STATISTICS.filter(({ key }) => key !== 'count' || !isComplete).map(({ label, key }) => ({
    label,
    cells: QUANTITIES.map((quantity) => cell(key, quantity)),
  }));
}

/** Why a file fails, or else why it lacks a number. */
export function remarkOn({ error, failures, results }: LotFile, method: MethodKey): string {
  return error ?? (failures.join(' ') || (results[method]?.reason ?? ''));
}
