import { useContext, useMemo } from 'preact/hooks';
import type { FigureSpec, Range } from '../../figures/plot/figureSpec';
import { withHeld } from '../../figures/plot/heldTraces';
import { fullRange } from '../../figures/plot/layout';
import type { PictureBlock, PictureView } from '../../figures/reportDocument';
import type { Chart } from '../../figures/view';
import { Environment } from '../shell/environment';
import { axisKey, zoomOf, type Arranged, type AxisState } from '../shell/state';
import { isWideEnough, nearestSample, visibleRange, type Track } from './navigation';

/** The chart that is shown, as the user has set it. */
export interface StagedChart {
  chart: Chart;
  /** Each with its `view`, and with the held traces. */
  pictures: PictureBlock[];
  /** Null for a chart of drawings alone. */
  plotted: Plotted | null;
}

export interface Plotted {
  /** Without the held traces. */
  figures: FigureSpec[];
  track: Track;
  zoom: Range | null;
  range: Range;
  hidden: string[];
  /** Each stands on a sample. */
  markers: number[];
  setZoom: (zoom: Range | null) => void;
  setMarkers: (markers: number[]) => void;
}

const NONE: never[] = [];

export function useStage(charts: Chart[], { state, onState }: Arranged): StagedChart | null {
  const { settings, held } = useContext(Environment);
  const { hidden = NONE, axes = {}, heights } = state;
  const wanted = [...(state.charts ?? []), settings.defaultView];
  const chart = wanted.flatMap((id) => charts.filter((each) => each.id === id)).at(0) ?? charts.at(0);
  const [figures, track] = useMemo(() => {
    const specs = chart?.blocks.flatMap((block) => (block.kind === 'figure' ? block.spec : [])) ?? [];
    return [specs, specs.length > 0 ? trackOf(specs[0]) : null];
  }, [chart]);
  const key = track ? axisKey(track.axis) : '';
  const [own, focus] = [axes[key] ?? {}, chart?.focus ?? null];
  const zoom = zoomOf(own, focus);
  const range = useMemo(() => track && visibleRange(track, zoom), [track, zoom]);
  const markers = useMemo(() => (track ? onSamples(own.markers ?? [], track) : []), [track, own.markers]);
  const pictures = useMemo(() => {
    const named = markers.map((x, i) => ({ name: markerName(i), x }));
    const view: PictureView = { range: range ?? undefined, hidden, markers: named };
    return (chart?.blocks ?? []).map((block): PictureBlock => {
      if (block.kind === 'drawing') return { ...block, view };
      return {
        ...block,
        spec: withHeld(block.spec, held),
        view: { ...view, yRange: heights?.[block.spec.id] },
      };
    });
  }, [chart, range, hidden, markers, held, heights]);
  if (!chart) return null;
  if (!track || !range) return { chart, pictures, plotted: null };

  const change = (next: AxisState): void => onState({ axes: { ...axes, [key]: { ...own, ...next } } });
  const setZoom = (next: Range | null): void => {
    if (!next || isWideEnough(next)) change({ zoom: next, focus });
  };
  const setMarkers = (next: number[]): void => change({ markers: next });
  return { chart, pictures, plotted: { figures, track, zoom, range, hidden, markers, setZoom, setMarkers } };
}

export function markerName(index: number): string {
  return `M${index + 1}`;
}

function trackOf(spec: FigureSpec): Track {
  return { axis: spec.x, full: fullRange(spec), samples: spec.cursorStops ?? spec.traces[0]?.x ?? [] };
}

/** A marker that the sweep no longer reaches is left out, and not moved to its end. */
function onSamples(markers: number[], { samples, full }: Track): number[] {
  return markers.flatMap((x) =>
    x >= full[0] && x <= full[1] ? (nearestSample(samples, full, x) ?? []) : [],
  );
}
