/** The outcome of `.trials`, as a table and in words. */
import {
  IMPEDANCE_METHODS,
  METHODS,
  QUANTITIES,
  type ImpedanceMethodKey,
  type NoiseStudy,
  type Quantity,
} from '../../../server/protocol';
import { formatNumber, formatQuantity } from '../../../server/units/format';
import type { Cell, Column, NumberCell, TableBlock } from '../reportDocument';
import type { Style } from '../style';
import { BLANK, numberCell, QUANTITY_LOOKS, readingColumn } from '../tables/cells';
import { rowLook } from '../tables/resultsTable';

export const BOUND_LABEL = 'Cramér–Rao bound';
export const BOUND_STYLE: Style = { ink: 'text', dashes: '4 3', shape: 'cross', thin: true };

/** A row for each method, then the bound. `at` names the step. */
export function noiseBlock(noise: NoiseStudy, at?: string): TableBlock {
  return {
    kind: 'table',
    id: 'noise',
    title: `${describeTrials(noise)}${at ? `, at ${at}` : ''}${noise.reason ? `: ${noise.reason}` : ''}`,
    columns: [{ label: 'Method' }, ...methodColumns('')],
    looks: [...IMPEDANCE_METHODS.map((method) => rowLook(method)), { style: BOUND_STYLE }],
    rows: [
      ...IMPEDANCE_METHODS.map((method) => [METHODS[method].label, ...methodCells(noise, method)]),
      [BOUND_LABEL, ...QUANTITIES.flatMap((quantity) => [BLANK, boundCell(noise, quantity)]), BLANK],
    ],
  };
}

export function explainTrials({ count }: NoiseStudy): string {
  if (count === 0) return 'A trial is judged by the true f0 and Q, so a circuit without them gets none.';
  const scatter = formatNumber(100 / Math.sqrt(2 * count), { digits: 1 });
  return (
    'Errors are against the true value, over the trials that gave a number. A failed trial gave no Q. ' +
    'The bound is the least RMS error of any method without bias. ' +
    `With this many trials, an RMS error is itself uncertain by about ${scatter} % or more.`
  );
}

/** The same numbers in one row, for the table of runs. */
export const NOISE_COLUMNS: Column[] = [
  { label: 'noise', unit: 'Ω', isNumeric: true },
  ...QUANTITIES.map((quantity) => readingColumn(quantity, `${QUANTITY_LOOKS[quantity].label} bound`)),
  ...IMPEDANCE_METHODS.flatMap((method) => methodColumns(`${method} `)),
];

export function noiseCells(noise: NoiseStudy | undefined): Cell[] {
  if (!noise) return NOISE_COLUMNS.map(() => BLANK);
  return [
    numberCell(noise.sigma, formatNoise),
    ...QUANTITIES.map((quantity) => boundCell(noise, quantity)),
    ...IMPEDANCE_METHODS.flatMap((method) => methodCells(noise, method)),
  ];
}

export function formatScatter(error: number, quantity: Quantity): string {
  return formatQuantity(error, QUANTITY_LOOKS[quantity].unit, { digits: 3, padded: true });
}

function describeTrials({ count, sigma }: NoiseStudy): string {
  if (count === 0) return 'No trials';
  return `${count === 1 ? '1 trial' : `${count} trials`} with ${formatNoise(sigma)} of noise`;
}

function formatNoise(sigma: number): string {
  return formatQuantity(sigma, 'Ω', { digits: 3 });
}

function methodColumns(prefix: string): Column[] {
  return [
    ...QUANTITIES.flatMap((quantity) =>
      ['bias', 'RMS error'].map((kind) =>
        readingColumn(quantity, `${prefix}${QUANTITY_LOOKS[quantity].label} ${kind}`),
      ),
    ),
    { label: prefix ? `${prefix}failed` : 'Failed', isNumeric: true },
  ];
}

function methodCells({ errors, count }: NoiseStudy, method: ImpedanceMethodKey): Cell[] {
  const { failed } = errors[method];
  return [
    ...QUANTITIES.flatMap((quantity) => {
      const { bias, rms } = errors[method][quantity];
      const signed = (value: number): string =>
        (value > 0 ? '+' : '') +
        formatQuantity(value, QUANTITY_LOOKS[quantity].unit, { digits: 2, padded: true });
      return [numberCell(bias, signed), numberCell(rms, (value) => formatScatter(value, quantity))];
    }),
    { ...numberCell(count > 0 ? failed : null, String), isAlarming: failed > 0 },
  ];
}

function boundCell({ bound }: NoiseStudy, quantity: Quantity): NumberCell {
  return numberCell(bound?.[quantity], (value) => formatScatter(value, quantity));
}
