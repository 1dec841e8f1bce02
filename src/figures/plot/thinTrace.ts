import { isDrawable, type Scale } from './axis';
import type { Axis, Trace } from './figureSpec';
import type { Pixel } from './labels';

/** A point of a trace, placed across the plot but not yet up it. */
export interface Vertex {
  px: number;
  y: number;
  /** Made where the trace leaves the plot, and so not a sample. */
  cut?: boolean;
}

/**
 * The visible part of a trace as unbroken runs. Each pixel column keeps its first, lowest, highest and last
 * point, which draws the same line as all points would, so no peak is too narrow to show.
 */
export function thinTrace(trace: Trace, xScale: Scale, yAxis: Axis): Vertex[][] {
  const [left, right] = xScale.range();
  return splitAtGaps(trace, xScale, yAxis)
    .map((run) => thin(clip(run, left, right)))
    .filter((run) => run.length > 0);
}

/** The parts of a line that lie between two heights. */
export function clipHeights(run: Pixel[], top: number, bottom: number): Pixel[][] {
  const parts: Pixel[][] = [[]];
  run.forEach(([x, y], i) => {
    const [x0, y0] = run[Math.max(i - 1, 0)];
    for (const edge of y0 < y ? [top, bottom] : [bottom, top]) {
      if ((y0 - edge) * (y - edge) >= 0) continue;
      parts[parts.length - 1].push([x0 + ((x - x0) * (edge - y0)) / (y - y0), edge]);
    }
    if (y >= top && y <= bottom) parts[parts.length - 1].push([x, y]);
    else parts.push([]);
  });
  return parts.filter((part) => part.length > 0);
}

function splitAtGaps({ x, y }: Trace, xScale: Scale, yAxis: Axis): Vertex[][] {
  const runs: Vertex[][] = [[]];
  y.forEach((value, i) => {
    const px = xScale(x[i]);
    if (isDrawable(yAxis, value) && Number.isFinite(px)) runs[runs.length - 1].push({ px, y: value });
    else runs.push([]);
  });
  return runs;
}

function clip(run: Vertex[], left: number, right: number): Vertex[] {
  const clipped: Vertex[] = [];
  const edges = [left, right];
  run.forEach((vertex, i) => {
    const before = run[Math.max(i - 1, 0)];
    for (const edge of edges) {
      if (!(before.px < edge && edge < vertex.px)) continue;
      const fraction = (edge - before.px) / (vertex.px - before.px);
      clipped.push({ px: edge, y: before.y + fraction * (vertex.y - before.y), cut: true });
    }
    if (vertex.px >= left && vertex.px <= right) clipped.push(vertex);
  });
  return clipped;
}

function thin(run: Vertex[]): Vertex[] {
  const kept: Vertex[] = [];
  for (let first = 0; first < run.length;) {
    const column = Math.floor(run[first].px);
    let [lowest, highest, last] = [first, first, first];
    while (last + 1 < run.length && Math.floor(run[last + 1].px) === column) {
      last++;
      if (run[last].y < run[lowest].y) lowest = last;
      if (run[last].y > run[highest].y) highest = last;
    }
    for (let i = first; i <= last; i++) {
      if (i === first || i === lowest || i === highest || i === last) kept.push(run[i]);
    }
    first = last + 1;
  }
  return kept;
}
