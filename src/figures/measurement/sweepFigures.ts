/** The plots of one measured sweep. */
import {
  METHODS,
  QUANTITIES,
  type FrequencyBand,
  type ListedResonance,
  type MeasurementReport,
  type Reading,
  type Series,
} from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import { inputSymbol } from '../export/sweepBlocks';
import {
  answerShades,
  emptyFigure,
  inputImpedance,
  inputMagnitude,
  residualFigure,
  transformedImpedance,
  withMethodMarks,
} from '../frequencyFigures';
import type { Axis, FigureSpec, Guide, Range, ShadeMark, Trace } from '../plot/figureSpec';
import { portCharts } from '../portCharts';
import { figureBlock } from '../reportDocument';
import { FITTED_STYLE, type Ink, type Style } from '../style';
import { readingCell } from '../tables/cells';
import type { Chart } from '../view';

export interface ChartOptions {
  /** Z′ also carries the marks of the other methods. */
  showsMethods?: boolean;
  /** A frequency to mark. */
  carrier?: number | null;
}

const READER_STYLE: Style = { ink: 'teal', shape: 'cross' };
/** In bandwidths, each way. */
const FOCUS_REACH = 3;
/** In bandwidths. */
const VISIBLE_SHIFT = 0.2;
/** A peak is hard to see if it is lower than this fraction of another. */
const LEAST_HEIGHT = 0.3;
/** Below the lowest peak, as a factor. Noise about zero would stretch the axis over many more decades. */
const LOG_RANGE = 300;

/** Z′ with the answer, the fit and its residual; the port; and the reader as R in series with L. */
export function sweepCharts(report: MeasurementReport, { showsMethods, carrier }: ChartOptions): Chart[] {
  const { traces, reader, scale, results, connection } = report;
  const { zin, zref } = traces;
  const [symbol, focus] = [inputSymbol(connection), cardRange(report)];
  const guides = carrier
    ? [{ x: carrier, label: `carrier ${formatQuantity(carrier, 'Hz')}`, minor: true }]
    : [];
  const sweep = { f: traces.f, scale, sampled: true, guides };
  const zprime = {
    ...transformedImpedance(
      sweep,
      traces.zprime,
      zref ? `= ${symbol} − Zref` : `= ${symbol}, with no reference`,
    ),
    shades: answerShades(results.card, answerLabel(results.card)),
    guides: [...shiftedPeak(report), ...guides],
  };
  const marked = showsMethods ? withMethodMarks(zprime, results) : zprime;
  const impedance = zref ? inputImpedance(sweep, zin, zref, symbol) : inputMagnitude(sweep, zin, symbol);
  const subtitle = traces.zref ? 'of the reader alone' : `of ${symbol}, as there is no reference`;
  const series = (id: string, title: string, label: string, unit: Axis['unit'], y: Series): FigureSpec => ({
    ...emptyFigure({ scale }, id, title, subtitle),
    y: { unit, scale: 'lin' },
    aspect: 0.2,
    traces: [{ key: id, label, style: READER_STYLE, x: traces.f, y, sampled: true }],
  });
  const coil = [
    // With zero on the axis, the noise of a flat curve does not fill the plot.
    { ...series('series-resistance', 'Series resistance', 'Rs', 'Ω', reader.resistance), levels: [{ y: 0 }] },
    series('series-inductance', 'Series inductance', 'Ls', 'H', reader.inductance),
  ];
  return [
    { id: 'zprime', label: 'Z′', focus, blocks: withFit(marked, report).map(figureBlock) },
    ...portCharts({ sweep, zin, zref, impedance, answer: results.card, focus }),
    { id: 'reader', label: 'Reader', blocks: coil.map(figureBlock) },
  ];
}

/** Names the peak where the fixture has moved it visibly away from the answer. */
function shiftedPeak({ resonances, results: { card } }: MeasurementReport): Guide[] {
  const peak = resonances.find(({ isChosen }) => isChosen);
  const isShifted = peak && card.f0 && Math.abs(peak.f - card.f0) > VISIBLE_SHIFT * peak.bandwidth;
  return isShifted ? [{ x: peak.f, label: 'peak on the coil' }] : [];
}

function answerLabel(card: Reading): string {
  const [f0, q] = QUANTITIES.map((quantity) => readingCell(card, quantity).text);
  return `${METHODS.card.label}: ${f0}, Q ${q}`;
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
  const shades = band ? [shadeOver([band.from, band.to], 'search range', 'blue')] : [];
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

/** The range around the resonance that is read, clear of any that would dwarf it. It holds the answer, however far the fixture shifts it. */
export function cardRange({ resonances, results, traces: { f } }: MeasurementReport): Range | null {
  const chosen = resonances.find(({ isChosen }) => isChosen);
  if (!chosen) return null;
  const taller = resonances.filter(({ height }) => LEAST_HEIGHT * height > chosen.height);
  const reach = Math.min(
    FOCUS_REACH * chosen.bandwidth,
    ...taller.map((other) => Math.max(Math.abs(other.f - chosen.f) / 3, chosen.bandwidth)),
  );
  const answer = results.card.f0 ?? chosen.f;
  const from = Math.min(chosen.f - reach, answer - chosen.bandwidth);
  const to = Math.max(chosen.f + reach, answer + chosen.bandwidth);
  return [Math.max(from, f[0]), Math.min(to, f[f.length - 1])];
}
