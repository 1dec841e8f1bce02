/** The values of the plots at one x, for the cursor, the markers and the clipboard. */
import { createScale } from '../../figures/plot/axis';
import {
  isShown,
  legendEntries,
  type FigureSpec,
  type LegendEntry,
  type Range,
  type Trace,
} from '../../figures/plot/figureSpec';
import { sampleAt } from './navigation';

export interface Value extends LegendEntry {
  y: number;
  /** Whether its trace has a sample at that very x, and not only beside it. */
  isExact: boolean;
}

/** A sample within two pixels of a plot this wide counts as beside the x. */
const USUAL_WIDTH = 800;

/** One for each legend entry that shows a single trace. */
export function valuesAt(spec: FigureSpec, x: number, range: Range, hidden: readonly string[]): Value[] {
  const scale = createScale(spec.x, range, [0, USUAL_WIDTH]);
  const shown = shownTraces(spec, hidden);
  return legendEntries(spec).flatMap(({ key, label, style }) => {
    const own = shown.filter((trace) => trace.key === key);
    const traces = own.length > 0 ? own : shown.filter(({ groups }) => groups?.includes(key));
    const sample = traces.length === 1 ? sampleAt(traces[0], x, scale) : null;
    return sample ? { key, label, style, y: sample.y, isExact: sample.x === x } : [];
  });
}

export function shownTraces({ traces }: FigureSpec, hidden: readonly string[]): Trace[] {
  return traces.filter((trace) => isShown(trace, hidden));
}

/** The x of the highest sample in view of the first trace that is shown, or of the lowest in a dip. */
export function findPeak(spec: FigureSpec, [from, to]: Range, hidden: readonly string[]): number | null {
  const { x = [], y = [] } = shownTraces(spec, hidden).at(0) ?? {};
  const sign = spec.isDip ? -1 : 1;
  let [peak, height]: [number | null, number] = [null, -Infinity];
  for (const [i, value] of y.entries()) {
    if (value !== null && x[i] >= from && x[i] <= to && sign * value > height)
      [peak, height] = [x[i], sign * value];
  }
  return peak;
}
