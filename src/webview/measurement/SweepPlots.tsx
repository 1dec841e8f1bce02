import type { VNode } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import type { MeasurementReport } from '../../../server/protocol';
import type { Range } from '../../figures/plot/figureSpec';
import { fullRange } from '../../figures/plot/layout';
import { smithBlock } from '../../figures/measurement/measurementDocument';
import { smithChart } from '../../figures/measurement/smithChart';
import { sweepFigures } from '../../figures/measurement/sweepFigures';
import { THEME_PALETTE } from '../../figures/palette';
import { ExportMenu, type SaveMessage } from '../shared/ExportMenu';
import { isWideEnough, nearestSample, peakRange, pressKey, visibleRange } from '../plots/navigation';
import { Plot, type PlotActions } from '../plots/Plot';
import type { ViewProps } from '../plots/PlotStack';
import { useWidth } from '../shared/useWidth';
import { toggleTrace } from '../viewState';
import { Picture } from '../shared/Picture';

interface Props extends ViewProps {
  report: MeasurementReport;
  onSave: (message: SaveMessage) => void;
}

/** The plots over frequency and the Smith chart, with one cursor and one zoom. */
export function SweepPlots({ report, view, onView, onSave }: Props): VNode {
  const helpId = useId();
  const [ref, width] = useWidth();
  const [pointed, point] = useState<number | null>(null);
  const [selection, select] = useState<Range | null>(null);
  const figures = useMemo(() => sweepFigures(report), [report]);
  const track = useMemo(
    () => ({ axis: figures[0].x, full: fullRange(figures[0]), samples: report.traces.f }),
    [figures],
  );
  const { zoom, hidden } = view;
  const range = useMemo(() => visibleRange(track, zoom), [track, zoom]);
  const smith = useMemo(() => smithChart(report, width, THEME_PALETTE, range), [report, width, range]);
  const cursor = pointed && nearestSample(track.samples, range, pointed);

  const actions: PlotActions = {
    point,
    select,
    zoom: (next) => (!next || isWideEnough(next)) && onView({ hidden, zoom: next }),
    toggle: (key) => onView(toggleTrace(view, key)),
    press: (key, shift) => {
      const next = pressKey(track, { zoom, cursor }, key, shift);
      if (next) point(next.cursor);
      if (next && next.zoom !== zoom) onView({ hidden, zoom: next.zoom });
      return next !== null;
    },
  };
  const plots = figures.map((spec) => (
    <Plot
      key={spec.id}
      {...{ spec, width, range, hidden, cursor, selection, actions, helpId }}
      isZoomed={range !== track.full}
      peak={peakRange(track, spec)}
      tools={<ExportMenu source={{ kind: 'figure', spec }} view={{ range, hidden }} onSave={onSave} />}
    />
  ));
  // After Zin, near enough to be seen while the cursor is there.
  const smithAt = figures.findIndex(({ id }) => id === 'zin') + 1;
  const chart = (
    <Picture key="smith" block={smithBlock(report, range)} onSave={onSave}>
      {smith.svg}
      <div class="overlay">{cursor !== null && smith.cursorAt(cursor)}</div>
    </Picture>
  );
  return (
    <div class="plots" ref={ref}>
      {width > 0 && plots.toSpliced(smithAt, 0, chart)}
      <p class="hint" id={helpId}>
        Drag to zoom, double-click to reset. In a focused plot, <kbd>←</kbd> <kbd>→</kbd> move the cursor, or
        pan with <kbd>Shift</kbd>; <kbd>+</kbd> <kbd>−</kbd> zoom; <kbd>0</kbd> resets.
      </p>
    </div>
  );
}
