import type { ComponentChildren, VNode } from 'preact';
import type { FigureView } from '../../figures/export/picture';
import type { FigureSpec } from '../../figures/plot/figureSpec';
import type { DrawingBlock } from '../../figures/reportDocument';
import { ExportMenu, type SaveMessage } from './ExportMenu';
import { PlotStack, type ViewProps } from '../plots/PlotStack';

interface Saving {
  onSave: (message: SaveMessage) => void;
}

/** A drawing under the same kind of heading as a plot's. */
export function Picture({
  block,
  onSave,
  children,
}: Saving & { block: DrawingBlock; children: ComponentChildren }): VNode {
  return (
    <section class="plot" data-figure={block.id}>
      <header>
        <h2>{block.title}</h2>
        <span class="aside" />
        <ExportMenu source={block} onSave={onSave} />
      </header>
      <div class="sheet">{children}</div>
    </section>
  );
}

/** A stack of any number of plots, each of which can be saved as it is shown. */
export function Plots({
  figures,
  onSave,
  view,
  onView,
}: Saving & ViewProps & { figures: FigureSpec[] }): VNode | null {
  const tools = (spec: FigureSpec, shown: FigureView): VNode => (
    <ExportMenu source={{ kind: 'figure', spec }} view={shown} onSave={onSave} />
  );
  return figures.length > 0 ? <PlotStack {...{ figures, view, onView, tools }} /> : null;
}
