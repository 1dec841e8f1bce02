/** The tables and plots of `.fit`. */
import {
  METHODS,
  type CircuitFitReport,
  type CircuitFitResult,
  type ComplexSeries,
  type FittedValue,
  type MeasurementReport,
} from '../../../server/protocol';
import { formatNumber, formatQuantity } from '../../../server/units/format';
import { answerShades, emptyFigure, residualFigure } from '../frequencyFigures';
import { cardRange } from '../measurement/sweepFigures';
import type { FigureSpec, Trace } from '../plot/figureSpec';
import { control, figureBlock, textBlocks, type Cell, type TableBlock } from '../reportDocument';
import { FITTED_STYLE, type Style } from '../style';
import { BLANK, cellsWithError, NOTE_COLUMN, numberCell } from '../tables/cells';
import { seriesBlock } from '../tables/seriesBlock';
import { EMPTY_VIEW, type View } from '../view';
import { resonanceAnswer } from './circuitAnswer';

export const FIT_NOTE =
  '± is one standard error. It holds only if the circuit, and the values that are not fitted, are right.';

export const NOTHING_TO_APPLY = 'There is nothing to change in the netlist.';

const START: Style = { ink: 'grey', dashes: '1 3', shape: 'cross', thin: true };
const SYMBOLS = { zprime: 'Z′', zin: 'Zin' };

/** `measurement` is the sweep that it was fitted to, and tells where the peak is. */
export function fitView(fit: CircuitFitResult, measurement: MeasurementReport | null, digits?: number): View {
  const view = { ...EMPTY_VIEW, title: 'Fit' };
  if ('error' in fit)
    return { ...view, notes: textBlocks('error', [`The circuit was not fitted. ${fit.error}`]) };
  const { f, quantity, measured, fitted, residual } = fit.traces;
  const symbol = SYMBOLS[quantity];
  const answer = resonanceAnswer('The fitted circuit', fit.results, digits);
  const blocks = fitFigures(fit).map(figureBlock);
  return {
    ...view,
    answer: [fit.warnings.length > 0 ? { ...answer, status: { text: 'Doubtful', tone: 'warning' } } : answer],
    notes: [
      ...textBlocks('warning', fitWarnings(fit)),
      fittedBlock(fit),
      control('apply'),
      ...textBlocks('text', [`${describeResidual(fit)}.`, ...fit.notices]),
      { kind: 'hint', text: FIT_NOTE },
    ],
    charts: [{ id: 'fit', label: symbol, blocks, focus: measurement && cardRange(measurement) }],
    data: [
      seriesBlock('fit-traces', 'Measured and fitted curves', f, [
        { symbol: `${symbol} measured`, unit: 'Ω', z: measured },
        { symbol: `${symbol} fitted`, unit: 'Ω', z: fitted },
        { symbol: 'residual', unit: 'Ω', z: residual },
      ]),
    ],
  };
}

export function fittedBlock({ parameters }: CircuitFitReport): TableBlock {
  return {
    kind: 'table',
    id: 'fit',
    title: 'Fitted values',
    columns: [
      { label: 'Name' },
      { label: 'Start', isNumeric: true },
      { label: 'Fitted', isNumeric: true },
      { label: 'Standard error', isNumeric: true },
      { label: 'Unit' },
      NOTE_COLUMN,
    ],
    rows: parameters.map(fittedRow),
  };
}

export function describeResidual({ residual: { rms, share } }: Pick<CircuitFitReport, 'residual'>): string {
  const percent = formatNumber(100 * share, { digits: 2 });
  return `Residual: ${formatQuantity(rms, 'Ω', { digits: 3 })} RMS of |measured − fitted|, ${percent} % of the peak`;
}

/** What cannot be parted comes first, since it says what to change. */
export function fitWarnings({ ambiguous, warnings }: CircuitFitReport): string[] {
  return [...ambiguous.map(({ advice }) => advice), ...warnings];
}

function fitFigures(fit: CircuitFitReport): FigureSpec[] {
  const { f, scale, quantity, measured, start, fitted, residual } = fit.traces;
  const symbol = SYMBOLS[quantity];
  const parts = (name: string, z: ComplexSeries, [re, im]: Style[]): Trace[] => [
    { key: `fit.${name}.re`, label: `Re ${symbol} ${name}`, style: re, x: f, y: z.re },
    { key: `fit.${name}.im`, label: `Im ${symbol} ${name}`, style: im, x: f, y: z.im },
  ];
  const samples = parts('measured', measured, [METHODS.real.style, METHODS.energy.style]);
  // Once the values are applied, the start lies under the fitted curve.
  const isApart = fit.edits.length > 0 || fit.withheld !== null;
  const circuits = [
    { key: 'fitted', label: 'Fitted', style: FITTED_STYLE, z: fitted },
    ...(isApart ? [{ key: 'start', label: 'Start values', style: START, z: start }] : []),
  ];
  const curves: FigureSpec = {
    ...emptyFigure({ scale }, 'fit-curves', symbol, 'the fitted circuit over the measurement'),
    aspect: 0.48,
    traces: [
      ...samples.map((trace) => ({ ...trace, sampled: true })),
      ...circuits.flatMap(({ key, style, z }) =>
        parts(key, z, [style, style]).map((trace) => ({ ...trace, groups: [key], isErratic: z === start })),
      ),
    ],
    legend: [...samples, ...circuits].map(({ key, label, style }) => ({ key, label, style })),
    shades: answerShades(fit.results.definition),
  };
  return [curves, residualFigure('fit-residual', { f, ...residual }, scale)];
}

function fittedRow({ name, unit, start, value, sigma, reason = '' }: FittedValue): Cell[] {
  return [
    name,
    numberCell(start, (each) => formatQuantity(each, unit, { digits: 6 })),
    ...(value === null || sigma === null
      ? [numberCell(null, String), BLANK]
      : cellsWithError(value, sigma, unit)),
    // Only the CSV, whose numbers are bare, needs the unit.
    { text: '', value: null, field: unit },
    reason,
  ];
}
