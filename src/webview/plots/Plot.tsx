import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { formatOnAxis, isDrawable } from '../../figures/plot/axis';
import { Figure } from '../../figures/plot/Figure';
import type { FigureSpec, Range } from '../../figures/plot/figureSpec';
import { layOut, type Layout } from '../../figures/plot/layout';
import { isInView } from '../../figures/plot/marks';
import { THEME_PALETTE } from '../../figures/palette';
import { Legend } from './Legend';
import { sampleAt } from './navigation';
import { useLateOutOfSight } from './useLateOutOfSight';

export interface PlotActions {
  point: (x: number | null) => void;
  select: (selection: Range | null) => void;
  zoom: (range: Range | null) => void;
  /** A click that is no drag. */
  pick?: (x: number) => void;
  toggle: (traceKey: string) => void;
  /** Returns whether the key was used. */
  press: (key: string, shift: boolean) => boolean;
}

interface PlotProps {
  spec: FigureSpec;
  width: number;
  range: Range;
  hidden: string[];
  isZoomed: boolean;
  /** The zoom that shows this plot's peak well. */
  peak: Range | null;
  cursor: number | null;
  /** The range that is being dragged out. */
  selection: Range | null;
  actions: PlotActions;
  /** An x that stays marked. */
  picked?: number | null;
  /** The id of the text that explains the keys. */
  helpId?: string;
  /** Controls for the end of the heading. */
  tools?: ComponentChildren;
}

/** In pixels: a shorter drag is a click. */
const LEAST_DRAG = 5;

/** A figure with its heading, its legend and the handling of pointer and keys. */
export function Plot(props: PlotProps): VNode {
  const { spec, width, range, hidden, isZoomed, peak, cursor, actions } = props;
  const section = useRef<HTMLElement>(null);
  const wanted = useMemo(() => ({ spec, viewport: { width, range, hidden } }), [spec, width, range, hidden]);
  const drawn = useLateOutOfSight(section, wanted);
  const layout = useMemo(() => layOut(drawn.spec, drawn.viewport), [drawn]);
  // The same node is not drawn again, so a moving cursor redraws only the overlay.
  const figure = useMemo(
    () => <Figure layout={layout} palette={THEME_PALETTE} title={spec.title} />,
    [layout],
  );
  const dragStart = useRef<number | null>(null);

  const pixelOf = (event: PointerEvent): number => {
    const x = event.clientX - (event.currentTarget as Element).getBoundingClientRect().left;
    return Math.min(Math.max(x, layout.area.left), layout.area.right);
  };
  const dragged = (event: PointerEvent): Range | null => {
    const [start, end] = [dragStart.current, pixelOf(event)];
    if (start === null || Math.abs(end - start) < LEAST_DRAG) return null;
    return [layout.xScale.invert(Math.min(start, end)), layout.xScale.invert(Math.max(start, end))];
  };
  const endDrag = (): void => {
    dragStart.current = null;
    actions.select(null);
  };

  return (
    <section class="plot" data-figure={spec.id} ref={section}>
      <header>
        <h2>{spec.title}</h2>
        <span class="aside" title={spec.subtitle}>
          {spec.subtitle}
        </span>
        <output class="cursor-position" aria-live="off">
          {cursor !== null && formatOnAxis(spec.x, cursor, spec.x.unit === 'Hz' ? 6 : 4)}
        </output>
        {(isZoomed || peak) && (
          <button class="link" onClick={() => actions.zoom(isZoomed ? null : peak)}>
            {' '}
            {isZoomed ? 'Reset zoom' : 'Zoom to peak'}
          </button>
        )}
        {props.tools}
      </header>
      <Legend spec={spec} hidden={hidden} cursor={cursor} xScale={layout.xScale} onToggle={actions.toggle} />
      <div
        class="canvas"
        tabIndex={0}
        role="application"
        aria-label={`Plot of ${spec.title}`}
        aria-describedby={props.helpId}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          dragStart.current = pixelOf(event);
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={(event) => {
          actions.point(layout.xScale.invert(pixelOf(event)));
          actions.select(dragged(event));
        }}
        onPointerUp={(event) => {
          const zoom = dragged(event);
          if (!zoom && dragStart.current !== null) actions.pick?.(layout.xScale.invert(pixelOf(event)));
          endDrag();
          if (!zoom) return;
          actions.zoom(zoom);
          actions.point(null);
        }}
        onPointerCancel={endDrag}
        onPointerLeave={() => actions.point(null)}
        onDblClick={() => actions.zoom(null)}
        onKeyDown={(event) => {
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          if (event.key === 'Escape' && dragStart.current !== null) endDrag();
          else if (actions.press(event.key, event.shiftKey)) event.preventDefault();
        }}
      >
        {figure}
        <Overlay {...props} layout={layout} />
      </div>
    </section>
  );
}

function Overlay({ spec, layout, cursor, selection, picked }: PlotProps & { layout: Layout }): VNode {
  const { area, xScale, yScale } = layout;
  return (
    <svg class="overlay" width={layout.width} height={layout.height} aria-hidden="true">
      {selection && (
        <rect
          class="selection"
          x={xScale(selection[0])}
          y={area.top}
          width={xScale(selection[1]) - xScale(selection[0])}
          height={area.bottom - area.top}
        />
      )}
      {typeof picked === 'number' && isInView(xScale, picked) && (
        <path class="picked" d={`M${xScale(picked)},${area.bottom}V${area.top}l-4,-6h8l-4,6`} />
      )}
      {cursor !== null && (
        <g class="cursor" transform={`translate(${xScale(cursor)} 0)`}>
          <line y1={area.top} y2={area.bottom} />
          {layout.curves.map(({ trace }) => {
            const sample = sampleAt(trace, cursor, xScale);
            if (!sample || !isDrawable(spec.y, sample.y)) return null;
            const [x, y] = [xScale(sample.x) - xScale(cursor), yScale(sample.y)];
            return (
              y >= area.top &&
              y <= area.bottom && <circle cx={x} cy={y} r={3} fill={THEME_PALETTE[trace.style.ink]} />
            );
          })}
        </g>
      )}
    </svg>
  );
}
