import { Fragment, type ComponentChildren, type VNode } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import type { SaveMessage } from '../../figures/export/exportFiles';
import type { FigureSpec, Range } from '../../figures/plot/figureSpec';
import { fullRange } from '../../figures/plot/layout';
import { ExportMenu } from '../shared/ExportMenu';
import { isWideEnough, nearestSample, peakRange, pressKey, visibleRange, type Track } from './navigation';
import { Plot, type PlotActions } from './Plot';
import { useWidth } from '../shared/useWidth';
import { toggleTrace, type ViewState } from './viewState';

export interface ViewProps {
  view: ViewState;
  onView: (view: ViewState) => void;
}

export interface PlotStackProps extends ViewProps {
  figures: FigureSpec[];
  /** Gets the sample of the first trace that is clicked, or that is under the cursor on Enter. */
  onPick?: (x: number) => void;
  picked?: number | null;
  onSave: (message: SaveMessage) => void;
  /** Stands after a plot, and follows the stack's zoom and cursor. */
  after?: (spec: FigureSpec, shown: Shown) => ComponentChildren;
}

export interface Shown {
  width: number;
  range: Range;
  cursor: number | null;
}

/** Plots over the same x axis, with one cursor and one zoom. Each can be saved as it is shown. */
export function PlotStack(props: PlotStackProps): VNode | null {
  return props.figures.length > 0 ? <Stack {...props} /> : null;
}

function Stack({ figures, view, onView, onPick, picked, onSave, after }: PlotStackProps): VNode {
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
          <Fragment key={spec.id}>
            <Plot
              spec={spec}
              peak={peakRange(track, spec)}
              tools={
                <ExportMenu
                  source={{ kind: 'figure', spec }}
                  view={{ range, hidden: view.hidden }}
                  onSave={onSave}
                />
              }
              {...shared}
            />
            {after?.(spec, { width, range, cursor })}
          </Fragment>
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
