import type { VNode } from 'preact';
import { THEME_PALETTE } from '../../figures/palette';
import { formatOnAxis, isDrawable } from '../../figures/plot/axis';
import type { FigureSpec, Range } from '../../figures/plot/figureSpec';
import type { Layout } from '../../figures/plot/layout';
import { Swatch } from '../../figures/plot/Marker';
import { isInView } from '../../figures/plot/marks';
import { sampleAt } from './navigation';
import { valuesAt } from './readOut';

export interface Pointed {
  cursor: number | null;
  /** The range that is being dragged out. */
  selection: Range | null;
  /** An x that stays marked. */
  picked?: number | null;
}

interface OverlayProps extends Pointed {
  spec: FigureSpec;
  layout: Layout;
  hidden: readonly string[];
}

/** In pixels, of a line of the read-out. */
const READ_OUT_LINE = 17;

/** What moves with the pointer. The figure below it is not drawn again. */
export function Overlay(props: OverlayProps): VNode {
  const { spec, layout, cursor, selection, picked } = props;
  const { area, xScale, yScale } = layout;
  return (
    <>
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
      {cursor !== null && <ReadOut {...props} cursor={cursor} />}
    </>
  );
}

/** In the upper corner that is further from the cursor. */
function ReadOut({ spec, layout, cursor, hidden }: OverlayProps & { cursor: number }): VNode {
  const { area, xScale, width, height } = layout;
  const [from, to] = xScale.domain();
  const isLeft = xScale(cursor) > (area.left + area.right) / 2;
  const values = valuesAt(spec, cursor, [from, to], hidden);
  const lines = Math.max(Math.floor((height - area.top) / READ_OUT_LINE) - 1, 1);
  return (
    <output
      class="read-out"
      style={`top: ${area.top + 2}px; ${isLeft ? `left: ${area.left + 4}` : `right: ${width - area.right + 4}`}px`}
    >
      <strong class="cursor-position">{formatOnAxis(spec.x, cursor, spec.x.unit === 'Hz' ? 6 : 4)}</strong>
      {values.slice(0, lines).map(({ key, label, style, y, isExact }) => (
        <span key={key} data-trace={key}>
          <Swatch style={style} palette={THEME_PALETTE} />
          <span>{label}</span> <strong>{(isExact ? '' : '≈') + formatOnAxis(spec.y, y)}</strong>
        </span>
      ))}
    </output>
  );
}
