/** The plots over a study's first step. */
import {
  IMPEDANCE_METHODS,
  METHODS,
  QUANTITIES,
  QUANTITY_NAMES,
  readingError,
  TOLERATED_ERROR,
  type MethodKey,
  type Quantity,
  type Run,
  type StepValues,
  type StudyReport,
  type Threshold,
} from '../../../server/protocol';
import { formatStep } from '../../../server/units/formatStep';
import { NO_MARKS, type FigureSpec, type LegendEntry, type PointMark, type Trace } from '../plot/figureSpec';
import { figureBlock } from '../reportDocument';
import { seriesStyle, type Style } from '../style';
import { QUANTITY_LOOKS } from '../tables/cells';
import type { Chart } from '../view';
import { BOUND_LABEL, BOUND_STYLE } from './noiseTable';
import {
  agreesWith,
  chooseLines,
  hasLoading,
  judgedMethods,
  stepAxis,
  studyLines,
  type StudyLine,
} from './studyLines';
import { formatThreshold, TOLERANCE } from './thresholdWords';

/** One thing that is followed along each line of a family. */
interface Plotted extends LegendEntry {
  read: (run: Run) => number | null;
  thresholds?: Threshold[];
  isErratic?: boolean;
}

/** More dash patterns than these cannot be told apart. */
const MOST_LINES = 5;
/** With more lines, a label could not be matched to its threshold. */
const MOST_LABELLED = 3;
/** So few steps are each marked, since the line between them is not computed. */
const FEW_STEPS = 12;
/** Beyond this error a linear axis would leave little of the ±1 % band. */
const LINEAR_REACH = 5 * TOLERATED_ERROR;
const LOADING_STYLES: Record<Quantity, Style> = {
  f0: METHODS.definition.style,
  q: { ink: 'purple', dashes: '6 4', shape: 'diamond' },
};

/** Of a large family, the line through `picked` is among those drawn. */
export function studyCharts(study: StudyReport, picked?: StepValues): Chart[] {
  if (study.axes.length === 0) return [];
  const lines = chooseLines(studyLines(study), MOST_LINES, picked);
  const methods = judgedMethods(study);
  const isLoaded = hasLoading(study);
  const [axis] = study.axes;
  const isSparse = axis.kind === 'value' && axis.values.length > 1 && axis.values.length <= FEW_STEPS;
  const x = stepAxis(axis);
  const draw = (id: string, title: string, subtitle: string, plotted: Plotted[]): FigureSpec => ({
    id,
    title,
    subtitle,
    x: isSparse ? { ...x, title: `${x.title} (only the marked steps are computed)` } : x,
    y: { unit: '', scale: 'lin' },
    aspect: 0.38,
    ...NO_MARKS,
    ...drawLines(study, lines, plotted),
  });

  const valueFigure = (quantity: Quantity): FigureSpec => {
    const shown: MethodKey[] = ['definition', ...(isLoaded ? (['isolated'] as const) : []), ...methods];
    const plotted = shown.map((method): Plotted => ({
      ...methodEntry(method),
      read: ({ results }) => results[method]?.[quantity] ?? null,
      isErratic: METHODS[method].isErratic,
    }));
    const figure = draw(quantity, QUANTITY_NAMES[quantity], 'as each method reads it', plotted);
    return { ...figure, y: { unit: QUANTITY_LOOKS[quantity].unit, scale: 'lin' } };
  };
  const deviation = (method: MethodKey, quantity: Quantity): Pick<Plotted, 'read' | 'thresholds'> => ({
    read: ({ results }) => readingError(results, method, quantity),
    thresholds: [...study.thresholds, ...study.loadingThresholds].filter(
      (threshold) => threshold.method === method && threshold.quantity === quantity,
    ),
  });
  const errorFigure = (quantity: Quantity): FigureSpec => {
    const plotted = methods.map((method) => ({ ...methodEntry(method), ...deviation(method, quantity) }));
    return inPerCent(
      draw(`${quantity}-error`, `Error of ${QUANTITY_NAMES[quantity]}`, 'against the true value', plotted),
    );
  };
  const loadingFigure = (): FigureSpec => {
    const plotted = QUANTITIES.map((quantity) => ({
      key: `loading.${quantity}`,
      label: `Shift of ${QUANTITY_NAMES[quantity]}`,
      style: LOADING_STYLES[quantity],
      ...deviation('definition', quantity),
    }));
    return inPerCent(draw('loading', 'Loading', 'true value against the card alone', plotted));
  };
  const noiseFigure = (quantity: Quantity): FigureSpec => {
    const plotted: Plotted[] = [
      ...IMPEDANCE_METHODS.map((method) => ({
        ...methodEntry(method),
        read: ({ noise }: Run) => noise?.errors[method][quantity].rms ?? null,
      })),
      {
        key: 'bound',
        label: BOUND_LABEL,
        style: BOUND_STYLE,
        read: ({ noise }) => noise?.bound?.[quantity] ?? null,
      },
    ];
    const title = `RMS error of ${QUANTITY_NAMES[quantity]}`;
    const figure = draw(`${quantity}-noise`, title, 'under noise', plotted);
    return { ...figure, y: { unit: QUANTITY_LOOKS[quantity].unit, scale: 'log' }, aspect: 0.44 };
  };
  const failureFigure = (): FigureSpec => {
    const plotted = IMPEDANCE_METHODS.map((method) => ({
      ...methodEntry(method),
      read: ({ noise }: Run) => (noise?.count ? noise.errors[method].failed / noise.count : null),
    }));
    const figure = draw('failed', 'Failed trials', 'the share that gave no Q', plotted);
    return { ...figure, y: { unit: '%', scale: 'lin' }, aspect: 0.26 };
  };
  const trials = study.runs.flatMap(({ noise }) => (noise ? Object.values(noise.errors) : []));
  const failures = trials.some(({ failed }) => failed > 0) ? [failureFigure()] : [];
  const chart = (id: string, label: string, figures: FigureSpec[]): Chart[] =>
    figures.length > 0 ? [{ id, label, blocks: figures.map(figureBlock) }] : [];
  return [
    ...chart('noise', 'Noise', trials.length > 0 ? [...QUANTITIES.map(noiseFigure), ...failures] : []),
    ...chart('errors', 'Errors', QUANTITIES.map(errorFigure)),
    ...chart('values', 'f0 and Q', QUANTITIES.map(valueFigure)),
    ...chart('loading', 'Loading', isLoaded ? [loadingFigure()] : []),
  ];
}

/** What the plots leave out of a large family, or null. */
export function describeOmission({ axes, runs }: StudyReport): string | null {
  const count = runs.length / (axes[0]?.values.length ?? 1);
  return count > MOST_LINES ? `The plots show ${MOST_LINES} of the ${count} curves of each method.` : null;
}

/** In a family, colour and shape tell the method and the dashes tell the line. */
function drawLines(
  { axes }: StudyReport,
  lines: StudyLine[],
  plotted: Plotted[],
): Pick<FigureSpec, 'traces' | 'points' | 'legend'> {
  const isFamily = lines.length > 1;
  const isUnjoined = axes[0].kind === 'placement';
  const lineEntries = lines.map(({ others }, index): LegendEntry => {
    const label = formatStep(others, axes);
    return { key: `line.${label}`, label, style: { ...seriesStyle(index), ink: 'text', thin: !isUnjoined } };
  });
  const traces: Trace[] = [];
  const points: PointMark[] = [];
  plotted.forEach(({ key, label, style, read, thresholds = [], isErratic }, order) => {
    lines.forEach(({ x, runs, others }, index) => {
      const line = lineEntries[index];
      const y = runs.map(read);
      const trace: Trace = {
        key,
        label,
        style,
        x,
        y,
        isErratic,
        marked: x.length <= FEW_STEPS && !style.thin,
      };
      if (isFamily) {
        trace.key = `${key}.${index}`;
        trace.label = `${label}, ${line.label}`;
        trace.groups = [key, line.key];
        trace.style = { ...style, dashes: line.style.dashes, shape: (isUnjoined ? line.style : style).shape };
      }
      // One marker on each line, staggered, shows a method that lies under another.
      const at = Math.floor((x.length * (order + 1)) / (plotted.length + 1));
      if (!trace.marked && !isErratic && !style.thin && y[at] !== null)
        points.push({ trace: trace.key, x: x[at], y: y[at] });
      traces.push(trace);
      for (const threshold of thresholds.filter(({ step }) => agreesWith(step, others))) {
        const { value, error } = threshold;
        points.push({
          trace: trace.key,
          x: value,
          y: error,
          label: lines.length <= MOST_LABELLED ? formatThreshold(threshold, axes) : undefined,
          hollow: true,
        });
      }
    });
  });
  if (!isFamily) return { traces, points };
  const entries = plotted.map(({ key, label, style }) => ({
    key,
    label,
    style: { ...style, dashes: undefined },
  }));
  return { traces, points, legend: [...entries, ...lineEntries] };
}

function methodEntry(method: MethodKey): LegendEntry {
  return { key: `method.${method}`, label: METHODS[method].label, style: METHODS[method].style };
}

function inPerCent(figure: FigureSpec): FigureSpec {
  const isWide = figure.traces.some(({ y }) => y.some((error) => Math.abs(error ?? 0) > LINEAR_REACH));
  return {
    ...figure,
    subtitle: isWide ? `${figure.subtitle}; the axis is compressed beyond ±${TOLERANCE}` : figure.subtitle,
    y: { unit: '%', scale: isWide ? 'symlog' : 'lin' },
    aspect: 0.44,
    levels: [{ y: -TOLERATED_ERROR, to: TOLERATED_ERROR, label: `±${TOLERANCE}` }],
  };
}
