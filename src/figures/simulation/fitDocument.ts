/** The tables and plots of `.fit`. */
import {
  METHODS,
  type CircuitFitReport,
  type CircuitFitResult,
  type ComplexSeries,
  type FittedValue,
  type MeasurementReport,
  type Results,
} from '../../../server/protocol';
import { formatNumber, formatQuantity } from '../../../server/units/format';
import { BLANK, cellsWithError, NOTE_COLUMN, numberCell } from '../tables/cells';
import { cropFigure, type FigureSpec, type Trace } from '../plot/figureSpec';
import { bandwidthShades, emptyFigure, peakMarks, residualFigure } from '../frequencyFigures';
import { focusRange } from '../measurement/sweepFigures';
import {
  figureBlock,
  remarkBlocks,
  textBlocks,
  type Block,
  type Cell,
  type TableBlock,
} from '../reportDocument';
import { FITTED_STYLE, type Style } from '../style';
import { seriesBlock } from '../tables/seriesBlock';

export const FIT_NOTE =
  '± is one standard error. It holds only if the circuit, and the values that are not fitted, are right.';

export const NOTHING_TO_APPLY = 'There is nothing to change in the netlist.';

const START: Style = { ink: 'grey', dashes: '1 3', shape: 'cross', thin: true };
const SYMBOLS = { zprime: 'Z′', zin: 'Zin' };

/** A fit's part of a report. `measurement` is the sweep that it was fitted to, and tells where the peak is. */
export function fitBlocks(fit: CircuitFitResult, measurement: MeasurementReport | null): Block[] {
  if ('error' in fit) return textBlocks('warning', [`The circuit was not fitted. ${fit.error}`]);
  const zoom = measurement && focusRange(measurement);
  const { f, quantity, measured, fitted, residual } = fit.traces;
  const symbol = SYMBOLS[quantity];
  return [
    fittedBlock(fit),
    ...textBlocks('text', [`${describeResidual(fit)}.`, FIT_NOTE]),
    ...remarkBlocks(fitWarnings(fit), fit.notices),
    ...fitFigures(fit, measurement).map((spec) => figureBlock(cropFigure(spec, zoom))),
    seriesBlock('fit-traces', 'Measured and fitted curves', f, [
      { symbol: `${symbol} measured`, unit: 'Ω', z: measured },
      { symbol: `${symbol} fitted`, unit: 'Ω', z: fitted },
      { symbol: 'residual', unit: 'Ω', z: residual },
    ]),
  ];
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

export function fitFigures(fit: CircuitFitReport, measurement: MeasurementReport | null): FigureSpec[] {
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
  // The methods read Z′ with the cable in it, and the fit without.
  const results: Results = measurement && !measurement.atReader ? measurement.results : {};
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
    widths:
      quantity === 'zprime'
        ? peakMarks('fit.measured.re', results.real, '').widths.map((mark) => ({ ...mark, label: undefined }))
        : [],
    shades: quantity === 'zin' ? bandwidthShades(results) : [],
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
