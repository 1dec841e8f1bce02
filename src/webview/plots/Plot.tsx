import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { THEME_PALETTE } from '../../figures/palette';
import { Figure } from '../../figures/plot/Figure';
import type { Range } from '../../figures/plot/figureSpec';
import { layOut } from '../../figures/plot/layout';
import type { FigureBlock } from '../../figures/reportDocument';
import { useSize } from '../shell/useSize';
import { Legend } from './Legend';
import { Overlay, type Pointed } from './Overlay';

export interface PlotActions {
  point: (x: number | null) => void;
  select: (selection: Range | null) => void;
  zoom: (range: Range | null) => void;
  /** A click that is no drag. */
  pick?: (x: number) => void;
  moveMarker?: (index: number, x: number) => void;
  toggle?: (traceKey: string) => void;
  /** Returns whether the key was used. Without it, the plot takes no focus. */
  press?: (key: string, shift: boolean) => boolean;
}

interface PlotProps extends Pointed {
  block: FigureBlock;
  actions: PlotActions;
  onMenu?: (event: MouseEvent) => void;
}

export const HELP_ID = 'plot-help';
/** In pixels: a shorter drag is a click, and a press this near to a marker takes hold of it. */
const LEAST_DRAG = 5;

/** A figure with its heading, its legend and the handling of pointer and keys. It fills its share of the stage. */
export function Plot({ block, actions, onMenu, ...pointed }: PlotProps): VNode {
  const { spec, view: { hidden = [], markers = [] } = {} } = block;
  const [ref, width, height] = useSize();
  const layout = useMemo(
    () => (width > 0 ? layOut(spec, { ...block.view, width, height }) : null),
    [block, width, height],
  );
  // The same node is not drawn again, so a moving cursor redraws only the overlay.
  const figure = useMemo(
    () => layout && <Figure layout={layout} palette={THEME_PALETTE} title={spec.title} />,
    [layout],
  );
  const drag = useRef<{ start: number; marker: number } | null>(null);

  const pixelOf = ({ clientX }: MouseEvent): number => {
    const { left = 0, right = 0 } = layout?.area ?? {};
    return Math.min(Math.max(clientX - (ref.current?.getBoundingClientRect().left ?? 0), left), right);
  };
  const valueAt = (pixel: number): number => layout?.xScale.invert(pixel) ?? NaN;
  const dragged = (event: PointerEvent): Range | null => {
    const [{ start = NaN, marker = 0 }, end] = [drag.current ?? {}, pixelOf(event)];
    if (marker >= 0 || Math.abs(end - start) < LEAST_DRAG) return null;
    return [valueAt(Math.min(start, end)), valueAt(Math.max(start, end))];
  };
  const endDrag = (): void => {
    drag.current = null;
    actions.select(null);
  };

  return (
    <div class="plot" data-figure={spec.id} style={{ flexGrow: 100 * spec.aspect }}>
      <div class="caption">
        <h2>{spec.title}</h2>
        <span class="aside">{spec.subtitle}</span>
        <Legend spec={spec} hidden={hidden} onToggle={actions.toggle} />
      </div>
      <div
        ref={ref}
        class="canvas"
        {...(actions.press && {
          tabIndex: 0,
          role: 'application',
          'aria-label': `Plot of ${spec.title}`,
          'aria-describedby': HELP_ID,
        })}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          const start = pixelOf(event);
          const marker = markers.findIndex(
            ({ x }) => Math.abs((layout?.xScale(x) ?? NaN) - start) < LEAST_DRAG,
          );
          drag.current = { start, marker };
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={(event) => {
          const x = valueAt(pixelOf(event));
          actions.point(x);
          actions.select(dragged(event));
          if (drag.current && drag.current.marker >= 0) actions.moveMarker?.(drag.current.marker, x);
        }}
        onPointerUp={(event) => {
          const zoom = dragged(event);
          if (!zoom && drag.current) actions.pick?.(valueAt(pixelOf(event)));
          endDrag();
          if (!zoom) return;
          actions.zoom(zoom);
          actions.point(null);
        }}
        onPointerCancel={endDrag}
        onPointerLeave={() => actions.point(null)}
        onDblClick={() => actions.zoom(null)}
        onContextMenu={onMenu}
        onKeyDown={(event) => {
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          if (event.key === 'Escape' && drag.current) endDrag();
          else if (actions.press?.(event.key, event.shiftKey)) event.preventDefault();
        }}
      >
        {figure}
        {layout && <Overlay {...pointed} {...{ spec, layout, hidden }} />}
      </div>
    </div>
  );
}
