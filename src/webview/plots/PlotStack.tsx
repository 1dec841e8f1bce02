import type { ComponentChildren, VNode } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import type { FigureSpec, Range } from '../../figures/plot/figureSpec';
import { fullRange, type Viewport } from '../../figures/plot/layout';
import { isWideEnough, nearestSample, peakRange, pressKey, visibleRange, type Track } from './navigation';
import { Plot, type PlotActions } from './Plot';
import { useWidth } from '../shared/useWidth';
import { toggleTrace, type ViewState } from '../viewState';

export interface ViewProps {
  view: ViewState;
  onView: (view: ViewState) => void;
}

export interface PlotStackProps extends ViewProps {
  figures: FigureSpec[];
  /** Gets the sample of the first trace that is clicked, or that is under the cursor on Enter. */
  onPick?: (x: number) => void;
  picked?: number | null;
  /** Controls for the end of each plot's heading. */
  tools?: (spec: FigureSpec, shown: Pick<Viewport, 'range' | 'hidden'>) => ComponentChildren;
}

/** Plots over the same x axis, at least one, with one cursor and one zoom. */
export function PlotStack({ figures, view, onView, onPick, picked, tools }: PlotStackProps): VNode {
  const helpId = useId();
  const [ref, width] = useWidth();
  const [pointed, setPointed] = useState<number | null>(null);
  const [selection, setSelection] = useState<Range | null>(null);
  const track = useMemo((): Track => {
    const [first] = figures;
    return { axis: first.x, full: fullRange(first), samples: first.cursorStops ?? first.traces[0]?.x ?? [] };
  }, [figures]);
  const range = useMemo(() => visibleRange(track, view.zoom), [track, view.zoom]);
  const cursor = pointed === null ? null : nearestSample(track.samples, range, pointed);

  const actions: PlotActions = {
    point: setPointed,
    select: setSelection,
    zoom: (zoom) => {
      if (!zoom || isWideEnough(zoom)) onView({ ...view, zoom });
    },
    pick: (x) => {
      const sample = nearestSample(track.samples, range, x);
      if (sample !== null) onPick?.(sample);
    },
    toggle: (key) => onView(toggleTrace(view, key)),
    press: (key, shift) => {
      if (key === 'Enter' && onPick && cursor !== null) {
        onPick(cursor);
        return true;
      }
      const next = pressKey(track, { zoom: view.zoom, cursor }, key, shift);
      if (!next) return false;
      setPointed(next.cursor);
      if (next.zoom !== view.zoom) onView({ ...view, zoom: next.zoom });
      return true;
    },
  };
  const shared = {
    width,
    range,
    hidden: view.hidden,
    isZoomed: range !== track.full,
    cursor,
    selection,
    actions,
    picked,
    helpId,
  };
  return (
    <div class="plots" ref={ref}>
      {width > 0 &&
        figures.map((spec) => (
          <Plot
            key={spec.id}
            spec={spec}
            peak={peakRange(track, spec)}
            tools={tools?.(spec, { range, hidden: view.hidden })}
            {...shared}
          />
        ))}
      <p class="hint" id={helpId}>
        Drag to zoom, double-click to reset. In a focused plot, <kbd>←</kbd> <kbd>→</kbd> move the cursor, or
        pan with <kbd>Shift</kbd>; <kbd>+</kbd> <kbd>−</kbd> zoom; <kbd>0</kbd> resets.
        {onPick && (
          <>
            {' '}
            A click or <kbd>Enter</kbd> picks.
          </>
        )}
      </p>
    </div>
  );
}
