/** The tables of a simulation, as data. */
import {
  METHOD_KEYS,
  METHODS,
  QUANTITIES,
  QUANTITY_NAMES,
  readingError,
  TOLERATED_ERROR,
  type MethodKey,
  type PlacementReport,
  type Quantity,
  type Reading,
  type Results,
  type StudyReport,
  type Traces,
} from '../../../server/protocol';
import { formatDeviation } from '../../../server/units/format';
import { formatStepValue } from '../../../server/units/formatStep';
import { lazyRows, type Cell, type Column, type DataBlock, type TableBlock } from '../reportDocument';
import {
  BLANK,
  estimateCells,
  estimateColumns,
  NOTE_COLUMN,
  percentCell,
  readingCell,
  readingColumn,
} from '../tables/cells';
import { methodsOf, resultsTable, rowLook } from '../tables/resultsTable';
import { seriesBlock } from '../tables/seriesBlock';
import { NOISE_COLUMNS, noiseCells } from './noiseTable';
import { PLACEMENT_STYLES, placementLabel } from './variantFigures';

export function resultsBlock(results: Results): TableBlock {
  const { rows, loading } = resultsTable(results);
  const cells = rows.map((row): Cell[] => [
    row.label,
    readingCell(row.reading, 'f0'),
    deviationCell(row.f0Error),
    readingCell(row.reading, 'q'),
    deviationCell(row.qError),
    row.note,
  ]);
  if (loading) {
    const shifts = QUANTITIES.flatMap((quantity) => [BLANK, deviationCell(loading[quantity])]);
    cells.push(['Loading by the fixture', ...shifts, 'true value against the card alone']);
  }
  return {
    kind: 'table',
    id: 'results',
    title: 'f0 and Q by method',
    columns: [{ label: 'Method' }, ...readingColumns('', 'error'), NOTE_COLUMN],
    rows: cells,
    looks: rows.map(({ method, recommended }) => rowLook(method, recommended)),
  };
}

/** A table of one step names it in a column that only its CSV shows, so that it cannot pass for the circuit as written. */
export function withStepColumn(table: TableBlock, at: string): TableBlock {
  return {
    ...table,
    columns: [...table.columns, { label: 'Step' }],
    rows: table.rows.map((row) => [...row, { text: '', value: null, field: at }]),
  };
}

/** A table to be saved by itself. `at` names its step, if it has one. */
export function savedAtStep(table: TableBlock, at: string | undefined): TableBlock {
  return at ? { ...withStepColumn(table, at), id: `${table.id}-of-step` } : table;
}

/** One row for each run. */
export function runsBlock({ axes, runs }: StudyReport): DataBlock {
  const hasTrials = runs.some(({ noise }) => noise);
  const methods = METHOD_KEYS.filter((method) => runs.some(({ results }) => results[method]));
  const columnsOf = (method: MethodKey): Column[] => [
    ...(method === 'isolated'
      ? QUANTITIES.map((quantity) => readingColumn(quantity, `${method} ${QUANTITY_NAMES[quantity]}`))
      : readingColumns(`${method} `, method === 'definition' ? 'loading' : 'error')),
    { label: `${method} reason` },
  ];
  const cellsOf = (results: Results, method: MethodKey): Cell[] => [
    ...QUANTITIES.flatMap((quantity) => [
      readingCell(results[method], quantity),
      ...(method === 'isolated' ? [] : [deviationCell(readingError(results, method, quantity))]),
    ]),
    results[method]?.reason ?? '',
  ];
  const units = axes.map((axis) => (axis.kind === 'value' ? axis.unit : undefined));
  return {
    kind: 'table',
    id: 'runs',
    title: 'Every run',
    isData: true,
    columns: [
      ...axes.map(({ name, kind }, i) => ({
        label: name,
        unit: units[i] || undefined,
        isNumeric: kind === 'value',
      })),
      ...methods.flatMap(columnsOf),
      ...(hasTrials ? NOISE_COLUMNS : []),
    ],
    rows: lazyRows(runs, ({ step, results, noise }) => [
      ...axes.map(({ name }, i): Cell => {
        const value = step[name];
        return typeof value === 'string' ? value : { text: formatStepValue(value, units[i]), value };
      }),
      ...methods.flatMap((method) => cellsOf(results, method)),
      ...(hasTrials ? noiseCells(noise) : []),
    ]),
  };
}

export function tracesBlock({ f, zprime, zin, zref, u2 }: Traces): DataBlock {
  return seriesBlock('traces', 'Curves over frequency', f, [
    { symbol: 'Z′', unit: 'Ω', z: zprime },
    { symbol: 'Zin', unit: 'Ω', z: zin },
    { symbol: 'Zref', unit: 'Ω', z: zref },
    { symbol: 'U2', unit: 'V', z: u2 },
  ]);
}

/** The true f0 and Q of each placement, and how far they lie from those with no capacitance. */
export function placementsBlock({ variants }: PlacementReport): TableBlock {
  const bare = variants.find(({ placement }) => placement === 'none')?.results.definition;
  return {
    kind: 'table',
    id: 'placements',
    title: 'True f0 and Q by placement, and their shift against no Cc',
    columns: [{ label: 'Placement' }, ...readingColumns('', 'shift'), NOTE_COLUMN],
    looks: variants.map(({ placement, isWritten }) => ({
      style: PLACEMENT_STYLES[placement],
      isMarked: isWritten,
    })),
    rows: variants.map((variant) => {
      const reading = variant.results.definition;
      return [
        placementLabel(variant),
        ...QUANTITIES.flatMap((quantity) => [
          readingCell(reading, quantity),
          reading === bare ? BLANK : deviationCell(ratio(reading, bare, quantity)),
        ]),
        [variant.isWritten && 'as written', reading?.reason].filter(Boolean).join('; '),
      ];
    }),
  };
}

/** What each method reads off the measured sweep, and how far that lies from what it reads off the simulation. */
export function measuredBlock(ofNetlist: Results, measured: Results): TableBlock {
  const simulated: Results = { ...ofNetlist, card: ofNetlist.isolated };
  return {
    kind: 'table',
    id: 'measured',
    title: 'Measured against simulated',
    columns: [
      { label: 'Method' },
      ...QUANTITIES.flatMap((quantity) => [
        readingColumn(quantity, `${QUANTITY_NAMES[quantity]} simulated`),
        ...estimateColumns(quantity, `${QUANTITY_NAMES[quantity]} measured`),
        { label: `${QUANTITY_NAMES[quantity]} off by`, unit: '%', isNumeric: true },
      ]),
      NOTE_COLUMN,
    ],
    looks: methodsOf([{ results: measured }]).map((method) => rowLook(method)),
    rows: methodsOf([{ results: measured }]).map((method) => [
      METHODS[method].label,
      ...QUANTITIES.flatMap((quantity) => [
        // With the digits of the measured number, so that the two can be compared.
        readingCell({ ...measured[method], f0: null, q: null, ...simulated[method] }, quantity),
        ...estimateCells(measured[method], quantity),
        deviationCell(ratio(measured[method], simulated[method], quantity)),
      ]),
      measured[method]?.reason ?? (measured[method]?.trust === 'doubtful' ? 'doubtful' : ''),
    ]),
  };
}

function readingColumns(prefix: string, deviation: string): Column[] {
  return QUANTITIES.flatMap((quantity) => {
    const label = prefix + QUANTITY_NAMES[quantity];
    return [readingColumn(quantity, label), { label: `${label} ${deviation}`, unit: '%', isNumeric: true }];
  });
}

function deviationCell(deviation: number | null): Cell {
  if (deviation === null) return BLANK;
  return { ...percentCell(deviation, formatDeviation), isAlarming: Math.abs(deviation) > TOLERATED_ERROR };
}

function ratio(reading: Reading | undefined, base: Reading | undefined, quantity: Quantity): number | null {
  const [value, against] = [reading?.[quantity], base?.[quantity]];
  return value && against ? value / against - 1 : null;
}
