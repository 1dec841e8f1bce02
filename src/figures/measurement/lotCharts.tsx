/** f0 and Q of a lot as histograms, and as bars of each file by each method. */
import { scaleLinear } from 'd3-scale';
import type { VNode } from 'preact';
import {
  limitEnds,
  METHODS,
  QUANTITIES,
  valueOf,
  type LotReport,
  type MethodKey,
  type Quantity,
  type Reading,
} from '../../../server/protocol';
import { bar, drawing, legendRows, ROW_HEIGHT, upright, ValueFrame, type Drawn } from '../drawing/Drawing';
import type { Palette } from '../palette';
import { createScale, extent, type Scale } from '../plot/axis';
import type { Axis, Range } from '../plot/figureSpec';
import { BASELINE, textWidth, type Box } from '../plot/labels';
import { Marker } from '../plot/Marker';
import type { DrawingBlock } from '../reportDocument';
import { estimateCells, QUANTITY_LOOKS } from '../tables/cells';
import { methodsOf } from '../tables/resultsTable';
import { shortened } from './wording';

interface Chart {
  lot: LotReport;
  quantity: Quantity;
  title: string;
  /** The method of a histogram, and the one that sets a bar chart's axis. */
  method: MethodKey;
}

const MOST_FILES_AS_BARS = 16;
const BAR_PITCH = 13;
const BAR_HEIGHT = 8;
const GROUP_GAP = 10;
const HISTOGRAM = { height: 130, leastHeight: 50, bins: 30, left: 68, headroom: 1.08 };
const AXIS_HEIGHT = 22;
/** The axis spans at least this fraction of its values, and this fraction of that span more on either side. */
const [LEAST_SPAN, MARGIN] = [1e-3, 0.06];

export function lotHistograms(lot: LotReport, method: MethodKey): DrawingBlock[] {
  // Scripts know the histogram of a large lot by the name of the bars.
  const name = lot.files.length > MOST_FILES_AS_BARS ? 'bars' : 'histogram';
  return chartsOf(lot, method, name, (label) => `Number of cards by ${label}`, histogram);
}

/** None for a large lot. */
export function lotBars(lot: LotReport, method: MethodKey): DrawingBlock[] {
  return lot.files.length > MOST_FILES_AS_BARS
    ? []
    : chartsOf(lot, method, 'bars', (label) => `${label} by method`, bars);
}

/** One for f0 and one for Q, as far as any file has them. */
function chartsOf(
  lot: LotReport,
  method: MethodKey,
  name: string,
  titleOf: (label: string) => string,
  draw: typeof histogram,
): DrawingBlock[] {
  return QUANTITIES.filter((quantity) => valuesOf(lot, method, quantity).length > 0).map((quantity) => {
    const title = titleOf(QUANTITY_LOOKS[quantity].label);
    return {
      kind: 'drawing',
      id: `${quantity}-${name}`,
      title,
      draw: (width, palette, view) => draw({ lot, quantity, method, title }, width, palette, view?.height),
    };
  });
}

/** Bars of f0 from zero would all look alike, so they start at the baseline's f0. */
function bars(chart: Chart, width: number, palette: Palette): Drawn {
  const { lot, quantity, method: leading } = chart;
  const methods = methodsOf(lot.files).filter((method) => valuesOf(lot, method, quantity).length > 0);
  const baseline =
    lot.baseline === null
      ? lot.statistics[leading]?.f0?.median
      : valueOf(lot.files[lot.baseline], leading, 'f0');
  const origin = quantity === 'q' ? null : (baseline ?? null);
  const start = origin ?? (quantity === 'q' ? 0 : Math.min(...valuesOf(lot, leading, quantity)));
  const legend = legendOf(chart, methods, width, palette);
  const files = lot.files.filter(({ error }) => error === undefined);
  const names = files.map(({ file }) => shortened(file, Math.floor(width / 28)));
  const pitch = methods.length * BAR_PITCH + GROUP_GAP;
  const left = Math.round(Math.max(...names.map(textWidth), 40) + 10);
  const top = legend.height + (origin === null ? 4 : ROW_HEIGHT);
  const cells = files.flatMap(({ results }) =>
    methods.map((method) => estimateCells(results[method], quantity)),
  );
  const [valueWidth, sigmaWidth] = [0, 1].map((i) =>
    Math.max(...cells.map((pair) => textWidth(pair[i].text))),
  );
  const valueEnd = Math.round(width - 1 - (sigmaWidth > 0 ? sigmaWidth + 4 : 0));
  const area = {
    left,
    right: Math.round(valueEnd - valueWidth - 10),
    top,
    bottom: top + names.length * pitch,
  };
  // One erratic reading must not flatten the rest. Its bar is cut off, and its number still stands beside it.
  const most = 2 * Math.max(...valuesOf(lot, leading, quantity));
  const values = methods
    .flatMap((method) => files.map(({ results }) => estimateCells(results[method], quantity)))
    .flatMap(([{ value }, sigma]) =>
      value === null ? [] : [value - (sigma.value ?? 0), value + (sigma.value ?? 0)],
    )
    .map((value) => Math.min(value, most));
  const [from, to] = rangeOf(chart, [start, ...values]);
  const scale = createScale(axisOf(chart), [quantity === 'q' ? 0 : from, to], [area.left, area.right]);

  const errorBar = (value: number, sigma: number, y: number): string => {
    const [low, high] = [value - sigma, value + sigma].map((end) =>
      Math.min(Math.max(scale(end), area.left), area.right).toFixed(1),
    );
    return `M${low},${y - 3}v6M${high},${y - 3}v6M${low},${y}H${high}`;
  };
  const row = (reading: Reading | undefined, method: MethodKey, y: number): VNode => {
    const [{ value, text }, sigma] = estimateCells(reading, quantity);
    const style = METHODS[method].style;
    const [base, end] = [scale(start), Math.min(scale(value ?? start), area.right)];
    return (
      <g data-method={method} fill={palette[style.ink]}>
        {bar(base, end, y, BAR_HEIGHT)}
        {value !== null && value <= to && <Marker style={style} palette={palette} x={end} y={y} />}
        {value !== null && value <= to && sigma.value !== null && (
          <path class="error-bar" d={errorBar(value, sigma.value, y)} stroke={palette.text} />
        )}
        <text x={valueEnd} y={y + BASELINE} text-anchor="end">
          {text}
        </text>
        <text x={valueEnd + 4} y={y + BASELINE}>
          {sigma.text}
        </text>
      </g>
    );
  };
  return drawing({ width, height: area.bottom + AXIS_HEIGHT }, chart.title, palette, [
    legend.svg,
    frame(chart, area, scale, palette),
    origin !== null && (
      <g>
        <path d={upright({ ...area, top: top - 3 }, scale(origin))} stroke={palette.text} opacity={0.7} />
        <text x={Math.round(scale(origin))} y={top - 6} text-anchor="middle" fill={palette.grey}>
          {lot.baseline === null ? 'median' : 'baseline'}
        </text>
      </g>
    ),
    ...files.map((file, i) => (
      <g class="bars">
        {i > 0 && (
          <path d={`M${left},${top + i * pitch + 0.5}H${width}`} stroke={palette.text} opacity={0.11} />
        )}
        <text x={left - 7} y={top + (i + 0.5) * pitch + BASELINE} text-anchor="end">
          {names[i]}
        </text>
        {methods.map((method, j) =>
          row(file.results[method], method, top + i * pitch + GROUP_GAP / 2 + (j + 0.5) * BAR_PITCH),
        )}
      </g>
    )),
  ]);
}

function histogram(chart: Chart, width: number, palette: Palette, room = 0): Drawn {
  const { lot, method, quantity } = chart;
  const values = valuesOf(lot, method, quantity);
  const legend = legendOf(chart, [method], width, palette);
  const area = {
    left: HISTOGRAM.left,
    right: width - 24,
    top: legend.height + 6,
    bottom:
      room > 0
        ? Math.max(room - AXIS_HEIGHT, legend.height + HISTOGRAM.leastHeight)
        : legend.height + HISTOGRAM.height,
  };
  const edges = scaleLinear().domain(rangeOf(chart, values)).nice(HISTOGRAM.bins).ticks(HISTOGRAM.bins);
  const scale = createScale(axisOf(chart), [edges[0], edges[edges.length - 1]], [area.left, area.right]);
  const counts = edges
    .slice(1)
    .map((to, i) => values.filter((value) => value >= edges[i] && value < to).length);
  const height = scaleLinear([0, HISTOGRAM.headroom * Math.max(...counts)], [area.bottom, area.top]);
  return drawing({ width, height: area.bottom + AXIS_HEIGHT }, chart.title, palette, [
    legend.svg,
    frame(chart, area, scale, palette),
    ...height
      .ticks(4)
      .filter(Number.isInteger)
      .map((count) => (
        <text x={area.left - 5} y={Math.round(height(count)) + BASELINE} text-anchor="end">
          {count}
        </text>
      )),
    ...counts.map((count, i) => {
      // A single outlier among a thousand has to show.
      const size = count === 0 ? 0 : Math.max(area.bottom - height(count), 2);
      const [from, to] = [scale(edges[i]), scale(edges[i + 1])];
      return (
        <rect
          class="bin"
          data-count={count}
          x={(from + 0.5).toFixed(1)}
          y={(area.bottom - size).toFixed(1)}
          width={(to - from - 1).toFixed(1)}
          height={size.toFixed(1)}
          fill={palette[METHODS[method].style.ink]}
          opacity={0.7}
        />
      );
    }),
  ]);
}

/** The frame, the value axis and the limits. */
function frame(chart: Chart, area: Box, scale: Scale, palette: Palette): VNode {
  const limits = limitEnds(chart.lot.limits, chart.quantity).map(scale);
  return (
    <g>
      <ValueFrame area={area} axis={axisOf(chart)} scale={scale} palette={palette} />
      <path
        class="limits"
        d={limits.map((x) => upright(area, x)).join('')}
        stroke={palette.text}
        stroke-dasharray="4 3"
      />
    </g>
  );
}

function legendOf({ lot, quantity }: Chart, methods: MethodKey[], width: number, palette: Palette): Drawn {
  const entries = methods.map((method) => METHODS[method]);
  const limit = {
    label: 'limit',
    style: { ink: 'grey', dashes: '4 3', shape: 'cross', thin: true },
  } as const;
  return legendRows(
    limitEnds(lot.limits, quantity).length > 0 ? [...entries, limit] : entries,
    width,
    palette,
  );
}

function axisOf({ quantity }: Pick<Chart, 'quantity'>): Axis {
  return { unit: QUANTITY_LOOKS[quantity].unit, scale: 'lin' };
}

/** The values and the limits, with some room on either side. */
export function rangeOf(chart: Pick<Chart, 'lot' | 'quantity'>, values: number[]): Range {
  const [from, to] = extent(
    axisOf(chart),
    [...values, ...limitEnds(chart.lot.limits, chart.quantity)],
    LEAST_SPAN,
  );
  return [from - MARGIN * (to - from), to + MARGIN * (to - from)];
}

function valuesOf({ files }: LotReport, method: MethodKey, quantity: Quantity): number[] {
  return files.map((file) => valueOf(file, method, quantity)).filter((value) => value !== null);
}
