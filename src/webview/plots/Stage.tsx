import type { ComponentChildren, VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { FigureSpec, Range, Trace } from '../../figures/plot/figureSpec';
import { hold } from '../../figures/plot/heldTraces';
import type { PictureBlock } from '../../figures/reportDocument';
import { idOf, type Chart } from '../../figures/view';
import { Environment } from '../shell/environment';
import { Menu, type MenuItem } from '../shell/Menu';
import { axisKey, toggled, type Arranged } from '../shell/state';
import { Tabs } from '../shell/Tabs';
import { AxisFields } from './AxisFields';
import { withMarker } from './Markers';
import { nearestSample, peakRange, pressKey } from './navigation';
import { Picture } from './Picture';
import { pictureMenu } from './pictureMenu';
import { HELP_ID, Plot, type PlotActions } from './Plot';
import { findPeak, shownTraces } from './readOut';
import type { Plotted, StagedChart } from './useStage';

export interface StageExtras {
  /** In the plots over this axis, a click or Enter picks a sample. */
  picking?: { axis: string; picked: number | null; onPick: (x: number) => void };
  /** What stands below a chart, by its id. */
  below?: Record<string, ComponentChildren>;
}

interface StageProps extends Arranged, StageExtras {
  charts: Chart[];
  stage: StagedChart;
  /** What a held trace is said to be of. */
  name: string;
}

const PANEL = 'chart';
const HELP =
  'Drag to zoom, double-click to reset, right-click to copy. Keys: ← → move the cursor, or pan with Shift; + − zoom; 0 resets; M pins a marker; P finds the peak.';

/** One chart at a time, whose plots share their cursor, zoom and markers. */
export function Stage({ charts, stage, name, below, state, onState, ...extras }: StageProps): VNode {
  const { chart, pictures, plotted } = stage;
  const { held, post } = useContext(Environment);
  const [pointed, setPointed] = useState<number | null>(null);
  const [selection, select] = useState<Range | null>(null);
  const [menu, setMenu] = useState<{ x: number; y: number; rows: MenuItem[] } | null>(null);
  const [showsAxes, setShowsAxes] = useState(false);
  const picking =
    plotted && extras.picking?.axis === axisKey(plotted.track.axis) ? extras.picking : undefined;
  const snap = (x: number | null): number | null =>
    plotted && x !== null ? nearestSample(plotted.track.samples, plotted.range, x) : null;
  const cursor = snap(pointed);

  const pin = (x: number | null): void => plotted?.setMarkers(withMarker(plotted.markers, snap(x)));
  const peakOf = ({ figures, range, hidden }: Plotted): number | null => findPeak(figures[0], range, hidden);
  const pinCursor = ({ range }: Plotted): void => pin(cursor ?? (range[0] + range[1]) / 2);
  const holdTraces = (traces: [FigureSpec, Trace][]): void =>
    post({ type: 'hold', held: hold(held, traces, name) });
  const holdFirsts = ({ figures, hidden }: Plotted): void =>
    holdTraces(
      figures.flatMap((spec) =>
        shownTraces(spec, hidden)
          .slice(0, 1)
          .map((trace): [FigureSpec, Trace] => [spec, trace]),
      ),
    );
  const actionsOn = (shown: Plotted): PlotActions => ({
    point: setPointed,
    select,
    zoom: shown.setZoom,
    pick: (x) => picking?.onPick(snap(x) ?? x),
    moveMarker: (index, x) => shown.setMarkers(shown.markers.with(index, snap(x) ?? x)),
    toggle: (key) => onState({ hidden: toggled(shown.hidden, key) }),
    press(key, shift) {
      const next = pressKey(shown.track, { zoom: shown.zoom, cursor }, key, shift);
      if (key.toLowerCase() === 'm') pinCursor(shown);
      else if (key.toLowerCase() === 'p') {
        pin(peakOf(shown));
        setPointed(peakOf(shown));
      } else if (key === 'Enter' && picking && cursor !== null) picking.onPick(cursor);
      else if (!next) return false;
      if (next) setPointed(next.cursor);
      if (next && next.zoom !== shown.zoom) shown.setZoom(next.zoom);
      return true;
    },
  });
  const menuOf =
    (block: PictureBlock) =>
    (event: MouseEvent): void => {
      event.preventDefault();
      // The editor would show its own menu too.
      event.stopPropagation();
      setMenu({ x: event.clientX, y: event.clientY, rows: pictureMenu(block, cursor, plotted, holdTraces) });
    };
  const tool = (label: string, title: string, onClick: () => void, isOpen?: boolean): VNode => (
    <button class="tool" title={title} aria-expanded={isOpen} onClick={onClick}>
      {label}
    </button>
  );
  const closer = plotted && (chart.focus ?? peakRange(plotted.track, plotted.figures[0]));
  const isWhole = plotted?.range === plotted?.track.full;

  return (
    <section class="stage" aria-label="Plots">
      <div class="toolbar">
        <Tabs
          panel={PANEL}
          label="Charts"
          tabs={charts}
          chosen={chart.id}
          onChoose={(id) => onState({ charts: [...new Set([id, ...(state.charts ?? [])])] })}
        />
        {plotted && (
          <div class="actions">
            {tool('Marker', 'Pin a marker (M)', () => pinCursor(plotted))}
            {tool('Peak', 'Pin a marker on the peak (P)', () => pin(peakOf(plotted)))}
            {tool('Hold', 'Keep the first trace of each plot, to compare with', () => holdFirsts(plotted))}
            {held.length > 0 &&
              tool('Clear held', 'Remove the held traces', () => post({ type: 'hold', held: [] }))}
            {tool('Axes', 'Type the ranges of the axes', () => setShowsAxes(!showsAxes), showsAxes)}
            {!isWhole && tool('Zoom out', HELP, () => plotted.setZoom(null))}
            {isWhole && closer && tool('Zoom to peak', HELP, () => plotted.setZoom(closer))}
          </div>
        )}
      </div>
      {plotted && showsAxes && <AxisFields {...{ plotted, state, onState }} />}
      <div id={PANEL} class="pictures" role="tabpanel" aria-labelledby={`${PANEL}-${chart.id}`}>
        {pictures.map((block) =>
          block.kind === 'drawing' ? (
            <Picture key={idOf(block)} block={block} isStaged cursor={cursor} onMenu={menuOf(block)} />
          ) : (
            plotted && (
              <Plot
                key={idOf(block)}
                {...{ block, cursor, selection }}
                picked={picking?.picked}
                actions={actionsOn(plotted)}
                onMenu={menuOf(block)}
              />
            )
          ),
        )}
        {below?.[chart.id]}
      </div>
      <p id={HELP_ID} hidden>
        {HELP} {picking && 'A click or Enter picks a step.'}
      </p>
      {menu && <Menu label="Plot" rows={menu.rows} at={menu} onClose={() => setMenu(null)} />}
    </section>
  );
}
