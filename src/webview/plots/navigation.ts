/** Zoom and cursor along the x axis that a stack of plots shares. */
import { createScale, isWorthZooming, type Scale } from '../../figures/plot/axis';
import type { Axis, FigureSpec, Range, Trace } from '../../figures/plot/figureSpec';

export interface Track {
  axis: Axis;
  full: Range;
  /** Where the cursor can stand, rising. */
  samples: number[];
}

export interface Position {
  zoom: Range | null;
  cursor: number | null;
}

/** As a fraction of the value: the tick labels of a narrower range would not fit. */
const LEAST_ZOOM = 1e-6;
const ROUNDING = 1e-9;
const CURSOR_STEP = 0.01;
const PAN_STEP = 0.2;
/** In pixels. */
const READ_OUT_REACH = 2;
/** In half bandwidths. */
const PEAK_REACH = 5;

/** The part of a zoom that the data still covers. An edit may have moved the sweep away from it. */
export function visibleRange({ full }: Track, zoom: Range | null): Range {
  if (!zoom) return full;
  const range: Range = [Math.max(zoom[0], full[0]), Math.min(zoom[1], full[1])];
  return isWideEnough(range) ? range : full;
}

/** A few bandwidths about a figure's first peak. Null if it has none, or that would hardly zoom in. */
export function peakRange(track: Track, { widths }: Pick<FigureSpec, 'widths'>): Range | null {
  if (widths.length === 0) return null;
  const [{ x, lower, upper }] = widths;
  const reach = PEAK_REACH * Math.max(x - (lower ?? x), (upper ?? x) - x);
  const range = visibleRange(track, [x - reach, x + reach]);
  return isWorthZooming(track.axis, track.full, range) ? range : null;
}

export function isWideEnough([from, to]: Range): boolean {
  return to - from > LEAST_ZOOM * Math.abs(to);
}

/** The cursor stands on samples only, so that it reads no value that was not computed or measured. */
export function nearestSample(samples: number[], [from, to]: Range, x: number): number | null {
  let nearest: number | null = null;
  for (const sample of samples) {
    if (sample < from || sample > to) continue;
    if (nearest === null || Math.abs(sample - x) < Math.abs(nearest - x)) nearest = sample;
  }
  return nearest;
}

/** A trace's own sample at the cursor or, on another grid, right beside it. Nothing is interpolated. */
export function sampleAt(
  { x, y }: Trace,
  cursor: number,
  toPixel: (x: number) => number,
): { x: number; y: number } | null {
  const nearest = x.includes(cursor) ? cursor : nearestSample(x, [-Infinity, Infinity], cursor);
  if (nearest === null || Math.abs(toPixel(nearest) - toPixel(cursor)) > READ_OUT_REACH) return null;
  const value = y[x.indexOf(nearest)] ?? null;
  return value === null ? null : { x: nearest, y: value };
}

/** Where a key leads, or null if it means nothing here. */
export function pressKey(track: Track, position: Position, key: string, shift: boolean): Position | null {
  const range = visibleRange(track, position.zoom);
  const view = createScale(track.axis, range, [0, 1]);
  const { cursor } = position;
  const focus = cursor !== null && cursor >= range[0] && cursor <= range[1] ? cursor : null;
  const pivot = focus === null ? 1 / 2 : view(focus);
  const show = (from: number, to: number): Position => {
    const zoom = shiftInside(track, view, from, to);
    return zoom && !isWideEnough(zoom) ? position : { cursor, zoom };
  };
  switch (key) {
    case 'ArrowLeft':
    case 'ArrowRight': {
      const direction = key === 'ArrowLeft' ? -1 : 1;
      if (shift) return show(direction * PAN_STEP, 1 + direction * PAN_STEP);
      if (focus === null)
        return { ...position, cursor: nearestSample(track.samples, range, view.invert(pivot)) };
      const ahead = track.samples.filter((sample) => Math.sign(sample - focus) === direction);
      const next = nearestSample(ahead, range, view.invert(pivot + direction * CURSOR_STEP));
      return { ...position, cursor: next ?? focus };
    }
    case '+':
    case '=':
      return show(pivot / 2, (1 + pivot) / 2);
    case '-':
      return show(-pivot, 2 - pivot);
    case '0':
      return { cursor, zoom: null };
    case 'Escape':
      return { zoom: null, cursor: null };
    default:
      return null;
  }
}

/** The stretch between two fractions of the view, moved to lie within the data; null if it covers it all. */
function shiftInside({ full }: Track, view: Scale, from: number, to: number): Range | null {
  const [first, last] = [view(full[0]), view(full[1])];
  if (to - from >= (last - first) * (1 - ROUNDING)) return null;
  if (from <= first) return [full[0], view.invert(first + to - from)];
  if (to >= last) return [view.invert(last - to + from), full[1]];
  return [view.invert(from), view.invert(to)];
}
