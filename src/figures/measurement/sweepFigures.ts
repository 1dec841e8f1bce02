/** The plots of one measured sweep. */
import {
  METHODS,
  type FrequencyBand,
  type ListedResonance,
  type MeasurementReport,
  type Series,
} from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import { fractionOfAxis } from '../plot/axis';
import type { Axis, FigureSpec, Range, ShadeMark, Trace } from '../plot/figureSpec';
import { inputSymbol } from '../export/sweepBlocks';
import {
  emptyFigure,
  inputImpedance,
  inputMagnitude,
  residualFigure,
  transformedImpedance,
} from '../frequencyFigures';
import { FITTED_STYLE, type Ink, type Style } from '../style';

const READER_STYLE: Style = { ink: 'teal', shape: 'cross' };
/** In bandwidths, each way. */
const FOCUS_REACH = 4;
/** A peak is hard to see if it is narrower than this fraction of the plot, or lower than this fraction of another. */
const [LEAST_WIDTH, LEAST_HEIGHT] = [0.025, 0.3];
/** Below the lowest peak, as a factor. Noise about zero would stretch the axis over many more decades. */
const LOG_RANGE = 300;

/** Z′ with the fit and its residual, Zin, then the reader as R in series with L. */
export function sweepFigures(report: MeasurementReport): FigureSpec[] {
  const { traces, reader, scale } = report;
  const subtitle = traces.zref
    ? 'of the reader alone'
    : `of ${inputSymbol(report.connection)}, as there is no reference`;
  const series = (id: string, title: string, label: string, unit: Axis['unit'], y: Series): FigureSpec => ({
    ...emptyFigure({ scale }, id, title, subtitle),
    y: { unit, scale: 'lin' },
    aspect: 0.2,
    traces: [{ key: id, label, style: READER_STYLE, x: traces.f, y, sampled: true }],
  });
  const [zprime, zin] = measurementFigures(report);
  return [
    ...withFit(zprime, report),
    // The reference is a backdrop, and its dots would outweigh the card's curves.
    { ...zin, traces: zin.traces.map((trace) => (trace.style.thin ? { ...trace, sampled: false } : trace)) },
    // With zero on the axis, the noise of a flat curve does not fill the plot.
    { ...series('series-resistance', 'Series resistance', 'Rs', 'Ω', reader.resistance), levels: [{ y: 0 }] },
    series('series-inductance', 'Series inductance', 'Ls', 'H', reader.inductance),
  ];
}

function measurementFigures({ traces, results, scale, connection }: MeasurementReport): FigureSpec[] {
  const symbol = inputSymbol(connection);
  const sweep = { f: traces.f, scale, sampled: true, guides: [] };
  const { zprime, zin, zref } = traces;
  return [
    transformedImpedance(
      sweep,
      zprime,
      results,
      zref ? `= ${symbol} − Zref` : `= ${symbol} as measured, with no reference`,
    ),
    zref ? inputImpedance(sweep, zin, zref, results, symbol) : inputMagnitude(sweep, zin, results, symbol),
  ];
}

function withFit(zprime: FigureSpec, { fitted, scale }: MeasurementReport): FigureSpec[] {
  if (!fitted) return [zprime];
  const { curve, residual, rms } = fitted;
  const entry = { key: 'zprime.fit', label: 'Fitted', style: FITTED_STYLE };
  const parts = (['re', 'im'] as const).map((part): Trace => ({
    ...entry,
    key: `${entry.key}.${part}`,
    groups: [entry.key],
    x: curve.f,
    y: curve[part],
  }));
  const legend = [...zprime.traces.map(({ key, label, style }) => ({ key, label, style })), entry];
  const left = residualFigure('residual', residual, scale);
  return [
    { ...zprime, traces: [...zprime.traces, ...parts], legend },
    {
      ...left,
      subtitle: `${left.subtitle}, ${formatQuantity(rms, 'Ω', { digits: 3 })} RMS on each of Re and Im`,
    },
  ];
}

/** The whole sweep on a logarithmic axis, where no resonance dwarfs another. */
export function overviewFigure(
  { traces, scale, resonances }: MeasurementReport,
  band?: FrequencyBand,
): FigureSpec {
  const { f, zprime } = traces;
  const floor = Math.min(...resonances.map(({ height }) => height / LOG_RANGE));
  const y = zprime.re.map((value) => (resonances.length > 0 && (value ?? 0) < floor ? null : value));
  const shades = band ? [shadeOver([band.from, band.to], 'band', 'blue')] : [];
  const chosenFirst = resonances.toSorted((a, b) => Number(b.isChosen) - Number(a.isChosen));
  return {
    ...emptyFigure({ scale }, 'overview', 'Whole sweep', 'Re Z′ on a logarithmic axis'),
    y: { unit: 'Ω', scale: resonances.length > 0 ? 'log' : 'lin' },
    aspect: 0.2,
    traces: [{ key: 'overview', label: 'Re Z′', style: METHODS.real.style, x: f, y }],
    shades,
    guides: chosenFirst.map((each) => ({ x: each.f, label: resonanceName(each), minor: !each.isChosen })),
  };
}

/** A shaded stretch with no peak in it. */
export function shadeOver([lower, upper]: Range, label: string, ink: Ink): ShadeMark {
  return { x: -Infinity, lower, upper, label, style: { ink, shape: 'square' } };
}

export function resonanceName({ f, isReadersOwn }: ListedResonance): string {
  return `${formatQuantity(f, 'Hz', { padded: true })}${isReadersOwn ? ', the reader’s own' : ''}`;
}

/** A band that holds this resonance and no other. */
export function bandAround({ f, bandwidth }: ListedResonance, all: ListedResonance[]): FrequencyBand {
  const halfGaps = all.filter((other) => other.f !== f).map((other) => Math.abs(other.f - f) / 2);
  const reach = Math.min(2 * bandwidth, f / 2, ...halfGaps);
  return roundedBand([f - reach, f + reach]);
}

/** With no more digits than its width calls for. */
export function roundedBand([from, to]: Range): FrequencyBand {
  const round = (end: number): number =>
    Number(end.toPrecision(Math.max(Math.ceil(Math.log10(end / (to - from))) + 2, 3)));
  return { from: round(from), to: round(to) };
}

/** The range around the resonance that is read, if it would be hard to see in the whole sweep. */
export function focusRange({ resonances, traces: { f }, scale }: MeasurementReport): Range | null {
  const chosen = resonances.find(({ isChosen }) => isChosen);
  if (!chosen) return null;
  const full: Range = [f[0], f[f.length - 1]];
  const width = fractionOfAxis({ unit: 'Hz', scale }, full, [chosen.f, chosen.f + chosen.bandwidth]);
  const taller = resonances.filter(({ height }) => LEAST_HEIGHT * height > chosen.height);
  if (taller.length === 0 && width > LEAST_WIDTH) return null;
  const reach = Math.min(
    FOCUS_REACH * chosen.bandwidth,
    ...taller.map((other) => Math.max(Math.abs(other.f - chosen.f) / 3, chosen.bandwidth)),
  );
  return [Math.max(chosen.f - reach, full[0]), Math.min(chosen.f + reach, full[1])];
}
