import type { PictureView } from '../reportDocument';
import { createScale, createTicks, extent, isDrawable, type Scale, type Tick } from './axis';
import { isShown, type Axis, type FigureSpec, type Guide, type Range, type Trace } from './figureSpec';
import { LINE_HEIGHT, textWidth, type Box, type Label, type Pixel } from './labels';
import { withMarkers } from './markers';
import { isInView, labelGuides, labelMarks, visibleWidth, type PlacedMarks } from './marks';
import { clipHeights, thinTrace, type Vertex } from './thinTrace';

/** In pixels. Figures are laid out at their real size, so that text keeps its own. */
export interface Viewport extends PictureView {
  width: number;
  /** By default it follows from the width. */
  height?: number;
}

export interface Curve {
  trace: Trace;
  runs: Pixel[][];
  dots: Pixel[];
  markers: Pixel[];
}

/** A figure in pixels. */
export interface Layout extends PlacedMarks {
  width: number;
  height: number;
  area: Box;
  xScale: Scale;
  yScale: Scale;
  xTitle?: string;
  xTicks: Tick[];
  yTicks: Tick[];
  curves: Curve[];
  guides: Guide[];
  labels: Label[];
}

/** The same for all figures, so that stacked ones line up. The left one holds "13.565 MHz". */
const MARGIN = { left: 68, right: 24, top: 18, bottom: 22 };
const LEAST_WIDTH = 180;
const HEIGHTS = { strip: 64, least: 150, most: 340 };
/** In pixels: closer samples would merge into a thick line. */
const LEAST_DOT_SPACING = 4;
/** Finer detail than this fraction of a value would need longer tick labels than the margin holds. */
const LEAST_Y_SPAN = 2e-3;
/** How far an erratic trace may widen the y axis each way, as a fraction of what the others span. */
const ERRATIC_REACH = 0.3;
/** Of its highest value. What is never negative and comes this near to zero stands on it. */
const NEAR_ZERO = 0.15;

export function layOut(plain: FigureSpec, viewport: Viewport): Layout {
  const spec = withMarkers(plain, viewport);
  const { yRange } = viewport;
  const width = Math.max(Math.floor(viewport.width), LEAST_WIDTH);
  const titleHeight = spec.x.title ? LINE_HEIGHT + 2 : 0;
  const untitled = Math.round(
    viewport.height === undefined
      ? Math.min(Math.max(width * spec.aspect, HEIGHTS.least), HEIGHTS.most)
      : Math.max(viewport.height - titleHeight, HEIGHTS.strip),
  );
  const height = untitled + titleHeight;
  const area = { ...MARGIN, right: width - MARGIN.right, bottom: untitled - MARGIN.bottom };
  const xScale = createScale(spec.x, viewport.range ?? fullRange(spec), [area.left, area.right]);

  const traces = spec.traces.filter((trace) => isShown(trace, viewport.hidden ?? []));
  const thinned = traces.map((trace) => thinTrace(trace, xScale, spec.y));
  const onTraces = <Mark extends { trace: string; y: number }>(
    marks: Mark[],
  ): (Mark & Pick<Trace, 'style'>)[] =>
    marks.flatMap((mark) => {
      const trace = traces.find(({ key }) => key === mark.trace);
      return trace && isDrawable(spec.y, mark.y) ? { ...mark, style: trace.style } : [];
    });
  const pointMarks = onTraces(spec.points).filter(({ x }) => isInView(xScale, x));
  const widthMarks = onTraces(spec.widths).flatMap((mark) => {
    const visible = visibleWidth(mark, xScale);
    return visible ? { ...mark, ...visible } : [];
  });

  // A bandwidth with both edges out of view must not hold the y axis open.
  const marked = [...pointMarks, ...widthMarks.filter(({ edges }) => edges.length > 0)];
  const heightsOf = (isErratic: boolean): number[] =>
    flatten(flatten(thinned.filter((_, i) => Boolean(traces[i].isErratic) === isErratic))).map(({ y }) => y);
  const levelHeights = (spec.levels ?? []).flatMap(({ y, to }) => [y, to ?? y]);
  const heights = withErratic(
    spec.y,
    [...heightsOf(false), ...marked.map(({ y }) => y), ...levelHeights],
    heightsOf(true),
  );
  const headroom = pointMarks.some(({ label }) => label) ? LINE_HEIGHT + 8 : 8;
  const fitted = fitHeights(spec.y, heights, area, headroom);
  const [low, high] = fitted.domain().map((end, i) => yRange?.[i] ?? end);
  // The data may have moved beyond the one end that was typed.
  const yScale = yRange && low < high ? createScale(spec.y, [low, high], [area.bottom, area.top]) : fitted;
  const isWithin = ({ y }: { y: number }): boolean => y >= area.top - 1 && y <= area.bottom + 1;
  const within = (y: number): number => Math.min(Math.max(yScale(y), area.top), area.bottom);

  const curves = traces.map((trace, i) =>
    toCurve(yRange ? { ...trace, isErratic: true } : trace, thinned[i], yScale, area, spec.x),
  );
  const points = pointMarks
    .map((mark) => ({ ...mark, x: xScale(mark.x), y: yScale(mark.y) }))
    .filter(isWithin);
  const widths = widthMarks.map((mark) => ({ ...mark, y: yScale(mark.y) })).filter(isWithin);
  const shades = spec.shades.flatMap((mark) => {
    const visible = visibleWidth(mark, xScale);
    return visible ? { ...mark, ...visible, peak: isInView(xScale, mark.x) ? xScale(mark.x) : null } : [];
  });
  const levels = (spec.levels ?? [])
    .filter(({ y, to }) => isDrawable(spec.y, y) && isDrawable(spec.y, to ?? y))
    .map(({ y, to = y, label }) => ({
      label,
      top: within(Math.max(y, to)),
      bottom: within(Math.min(y, to)),
    }))
    .filter(({ top, bottom }) => top < area.bottom && bottom > area.top);
  const marks = { points, widths, shades, levels };
  const guides = spec.guides
    .filter(({ x }) => isInView(xScale, x))
    .map((guide) => ({ ...guide, x: xScale(guide.x) }));
  const lines = curves.flatMap(({ runs }) => runs);
  return {
    width,
    height,
    area,
    xScale,
    yScale,
    xTitle: spec.x.title,
    xTicks: createTicks(spec.x, xScale, (label) => textWidth(label) + 10).filter(
      ({ at, label }) => at + textWidth(label) / 2 <= width + 1,
    ),
    yTicks: createTicks(spec.y, yScale, () => LINE_HEIGHT + 8),
    curves,
    ...marks,
    guides,
    labels: [...labelGuides(guides, area, width), ...labelMarks(marks, area, lines)],
  };
}

/** The whole x axis. */
export function fullRange({ x, traces, span }: FigureSpec): Range {
  if (span) return span;
  if (x.categories) return [-0.5, x.categories.length - 0.5];
  return extent(x, flatten([...new Set(traces.map((trace) => trace.x))]));
}

function withErratic(axis: Axis, steady: number[], erratic: number[]): number[] {
  if (steady.length === 0 || erratic.length === 0) return [...steady, ...erratic];
  const fraction = createScale(axis, extent(axis, steady, LEAST_Y_SPAN), [0, 1]);
  const [least, most] = [fraction.invert(-ERRATIC_REACH), fraction.invert(1 + ERRATIC_REACH)];
  return [...steady, ...erratic.map((y) => Math.min(Math.max(y, least), most))];
}

function fitHeights(axis: Axis, heights: number[], area: Box, headroom: number): Scale {
  const range = extent(axis, heights, LEAST_Y_SPAN);
  const inner = createScale(axis, range, [area.bottom - 6, area.top + headroom]);
  const bottom = inner.invert(area.bottom);
  const from = axis.scale === 'lin' && range[0] >= 0 && range[0] < NEAR_ZERO * range[1] ? 0 : bottom;
  return createScale(axis, [from, inner.invert(area.top)], [area.bottom, area.top]);
}

function toCurve(trace: Trace, runs: Vertex[][], yScale: Scale, area: Box, { categories }: Axis): Curve {
  const toPixel = ({ px, y }: Vertex): Pixel => [px, yScale(y)];
  const isScatter = trace.isScatter || categories !== undefined;
  const isMarked = trace.marked || isScatter;
  const samples = (trace.sampled || isMarked ? flatten(runs) : [])
    .filter(({ cut }) => !cut)
    .map(toPixel)
    .filter(([, y]) => !trace.isErratic || (y >= area.top && y <= area.bottom));
  const lines = isScatter ? [] : runs.map((run) => run.map(toPixel));
  const hasRoom = samples.length * LEAST_DOT_SPACING <= area.right - area.left;
  return {
    trace,
    runs: trace.isErratic ? lines.flatMap((run) => clipHeights(run, area.top, area.bottom)) : lines,
    dots: hasRoom && !isMarked ? samples : [],
    markers: isMarked ? samples : [],
  };
}

/** Many times faster than `flat` on long arrays. */
function flatten<Item>(arrays: Item[][]): Item[] {
  const all: Item[] = [];
  for (const array of arrays) for (const item of array) all.push(item);
  return all;
}
