import type { VNode } from 'preact';
import { PlotStack, type PlotStackProps } from '../plots/PlotStack';
import type { TabProps } from './scene';

type PlotsProps = Pick<TabProps, 'view' | 'onView' | 'post'> &
  Pick<PlotStackProps, 'figures' | 'onPick' | 'picked'>;

/** A stack of plots. Those over frequency share one zoom; those over a step have theirs. */
export function Plots({ figures, view, onView, post, onPick, picked }: PlotsProps): VNode {
  const axis = figures[0].x.title;
  const stepZoom = view.stepZoom?.axis === axis ? (view.stepZoom?.range ?? null) : null;
  return (
    <PlotStack
      figures={figures}
      view={{ hidden: view.hidden, zoom: axis === undefined ? view.zoom : stepZoom }}
      onView={({ zoom, hidden }) =>
        onView({ hidden, ...(axis === undefined ? { zoom } : { stepZoom: { axis, range: zoom } }) })
      }
      onPick={onPick}
      picked={picked}
      onSave={post}
    />
  );
}
