import type { Axis, Range } from '../../figures/plot/figureSpec';
import type { PictureView } from '../../figures/reportDocument';

/** How the user has arranged a view. None of it changes a number. */
export interface ShellState {
  /** The ids of the charts that were chosen, the latest first. */
  charts?: string[];
  /** By the id of each section that was opened or folded. */
  open?: Record<string, boolean>;
  /** Keys of the traces that are switched off. */
  hidden?: string[];
  /** By `axisKey`. All plots over one axis share its zoom and its markers. */
  axes?: Record<string, AxisState | undefined>;
  /** Typed y ranges, by the id of their figure. */
  heights?: Record<string, PictureView['yRange']>;
}

export interface AxisState {
  zoom?: Range | null;
  /** What the chart would have shown untouched when it was zoomed. */
  focus?: Range | null;
  markers?: number[];
}

export interface Arranged {
  state: ShellState;
  onState: (change: ShellState) => void;
}

export function axisKey({ title, unit }: Pick<Axis, 'title' | 'unit'>): string {
  return title ?? unit;
}

/** A chart opens on its `focus`. The user's zoom outlasts a refresh, but not a move to another resonance. */
export function zoomOf({ zoom, focus: earlier }: AxisState, focus: Range | null): Range | null {
  if (zoom === undefined) return focus;
  if (!focus) return zoom;
  const [from, to] = earlier ?? zoom ?? [0, 0];
  const middle = (focus[0] + focus[1]) / 2;
  return middle >= from && middle <= to ? zoom : focus;
}

export function toggled(keys: readonly string[], key: string): string[] {
  return keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key];
}
