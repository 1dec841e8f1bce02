/** A figure as plain data, in SI units. It knows neither its size nor its colours. */
import type { Series } from '../../../server/protocol';
import type { PrintedUnit } from '../../../server/units/quantity';
import type { Style } from '../style';

export type Range = readonly [from: number, to: number];

export interface Axis {
  /** On a per-cent axis the values are ratios: 0.01 is 1 %. */
  unit: PrintedUnit | '%';
  /** `symlog` is for ratios of either sign: about linear within ±1 %, and logarithmic beyond. */
  scale: 'lin' | 'log' | 'symlog';
  /** Of an x axis: written below it. */
  title?: string;
  /** Of a linear x axis: the names of the values 0, 1, 2… Its traces are markers with no line. */
  categories?: string[];
}

export interface LegendEntry {
  key: string;
  label: string;
  style: Style;
}

export interface Trace extends LegendEntry {
  /** Unique within a view. Hiding a trace hides its marks too. */
  key: string;
  /** Keys of the legend entries that it belongs to. Hiding any of them hides it. */
  groups?: string[];
  /** Rising. */
  x: number[];
  y: Series;
  /** Measured samples are drawn as dots where there is room, to show how few a reading may rest on. */
  sampled?: boolean;
  /** Each value is drawn in the style's shape. */
  marked?: boolean;
  /** Only the shapes, with no line between them. */
  isScatter?: boolean;
  /** It may run far off, so it widens the y axis only a little and is cut at the plot's edge. */
  isErratic?: boolean;
}

/** A point on a trace, drawn in the shape of the trace's style. */
export interface PointMark {
  trace: string;
  x: number;
  y: number;
  label?: string;
  /** A plain read-out, as against the point that a method reads. */
  hollow?: boolean;
}

/** A bandwidth, drawn at height `y` from the peak at `x` to each edge that exists. */
export interface WidthMark {
  trace: string;
  x: number;
  y: number;
  lower: number | null;
  upper: number | null;
  label?: string;
}

/** A peak at `x` and its bandwidth that were read on another plot, shaded over this one's height. */
export interface ShadeMark extends Pick<WidthMark, 'x' | 'lower' | 'upper'> {
  style: Style;
  label: string;
}

/** A vertical line, named above the plot. Earlier guides win the room for their labels. */
export interface Guide {
  x: number;
  label: string;
  minor?: boolean;
}

/** A horizontal line, or with `to` a band, such as a limit or a tolerance. The y axis always includes it. */
interface Level {
  y: number;
  to?: number;
  label?: string;
}

export interface FigureSpec {
  id: string;
  title: string;
  /** What the title's symbol stands for. */
  subtitle: string;
  x: Axis;
  y: Axis;
  /** Height over width, within limits that keep it readable. */
  aspect: number;
  /** The whole x axis. By default, that of the traces. */
  span?: Range;
  traces: Trace[];
  points: PointMark[];
  widths: WidthMark[];
  shades: ShadeMark[];
  guides: Guide[];
  levels?: Level[];
  /** In place of one entry for each trace. Each key is that of a trace or of a group. */
  legend?: LegendEntry[];
  /** Where the cursor can stand, rising. By default, on the samples of the first trace. */
  cursorStops?: number[];
  /** Its resonance is a minimum, as that of S11. */
  isDip?: boolean;
}

export const NO_MARKS = { points: [], widths: [], shades: [], guides: [] };

export function legendEntries({ legend, traces }: FigureSpec): LegendEntry[] {
  return legend ?? traces;
}

export function isShown({ key, groups = [] }: Trace, hidden: readonly string[]): boolean {
  return ![key, ...groups].some((each) => hidden.includes(each));
}

/** Only the samples within `range`, since a report draws each figure whole. */
export function cropFigure(spec: FigureSpec, range: Range | null): FigureSpec {
  if (!range) return spec;
  const crop = (trace: Trace): Trace => {
    const first = Math.max(
      trace.x.findLastIndex((x) => x <= range[0]),
      0,
    );
    const end = trace.x.findLastIndex((x) => x < range[1]) + 2;
    return { ...trace, x: trace.x.slice(first, end), y: trace.y.slice(first, end) };
  };
  return { ...spec, traces: spec.traces.map(crop) };
}
