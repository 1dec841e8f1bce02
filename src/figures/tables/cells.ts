/** Numbers as the cells of a table. */
import {
  QUANTITIES,
  QUANTITY_NAMES,
  type Quantity,
  type Reading,
  type Results,
} from '../../../server/protocol';
import { formatF0, formatQ } from '../../../server/units/format';
import { formatEstimate } from '../../../server/units/formatEstimate';
import type { PrintedUnit, Unit } from '../../../server/units/quantity';
import type { Column, NumberCell } from '../reportDocument';

export const QUANTITY_LOOKS: Record<
  Quantity,
  { label: string; unit: Unit; format: (value: number) => string }
> = {
  f0: { label: QUANTITY_NAMES.f0, unit: 'Hz', format: formatF0 },
  q: { label: QUANTITY_NAMES.q, unit: '', format: formatQ },
};

export const BLANK: NumberCell = { text: '', value: null };

export const NOTE_COLUMN: Column = { label: 'Note', isNote: true };

/** Said once wherever a measured reading has its error. */
const SIGMA_NOTE =
  '± is one standard error. That of the card alone also covers what the sweep cannot tell about the fixture.';

export function numberCell(value: number | null | undefined, format: (value: number) => string): NumberCell {
  return value === null || value === undefined ? { text: '–', value: null } : { text: format(value), value };
}

export function readingColumn(quantity: Quantity, label = QUANTITY_LOOKS[quantity].label): Column {
  return { label, unit: QUANTITY_LOOKS[quantity].unit || undefined, isNumeric: true };
}

/** The columns of `estimateCells`. */
export function estimateColumns(quantity: Quantity, label?: string): Column[] {
  const column = readingColumn(quantity, label);
  return [column, { ...column, label: `σ of ${column.label}`, isSigma: true }];
}

/** f0 and Q, each with its standard error. */
export const ESTIMATE_COLUMNS = QUANTITIES.flatMap((quantity) => estimateColumns(quantity));

export function readingCell(reading: Reading | undefined, quantity: Quantity): NumberCell {
  return estimateCells(reading, quantity)[0];
}

/** A reading's number and its standard error, which is blank for a method that has none. */
export function estimateCells(reading: Reading | undefined, quantity: Quantity): [NumberCell, NumberCell] {
  const { unit, format } = QUANTITY_LOOKS[quantity];
  const [value, sigma] = [reading?.[quantity] ?? null, sigmaOf(reading, quantity)];
  return value === null || sigma === null
    ? [numberCell(value, format), BLANK]
    : cellsWithError(value, sigma, unit);
}

export function cellsWithError(value: number, sigma: number, unit: PrintedUnit): [NumberCell, NumberCell] {
  const text = formatEstimate(value, sigma, unit);
  return [
    { text: text.value, value },
    { text: text.error, value: sigma },
  ];
}

function sigmaOf(reading: Reading | undefined, quantity: Quantity): number | null {
  return reading?.[quantity === 'f0' ? 'f0Sigma' : 'qSigma'] ?? null;
}

/** `SIGMA_NOTE`, if any of these has a standard error. */
export function sigmaNotes(read: { results: Results }[]): string[] {
  return read.some(({ results }) => hasSigma(results.card) || hasSigma(results.fit)) ? [SIGMA_NOTE] : [];
}

export function hasSigma(reading: Reading | undefined): boolean {
  return sigmaOf(reading, 'f0') !== null;
}

/** Its value is in per cent, as its column's unit says. */
export function percentCell(ratio: number | null | undefined, format: (ratio: number) => string): NumberCell {
  const { text, value } = numberCell(ratio, format);
  return { text, value: value === null ? null : 100 * value };
}
