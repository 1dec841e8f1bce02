import type { VNode } from 'preact';
import type { Palette } from '../palette';
import { SHAPE_PATHS, type Style } from '../style';

interface Look {
  style: Style;
  palette: Palette;
}

export function Marker({
  style,
  palette,
  x,
  y,
  hollow,
}: Look & { x: number; y: number; hollow?: boolean }): VNode {
  const ink = palette[style.ink];
  return (
    <path
      transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})${hollow ? ' scale(0.75)' : ''}`}
      d={SHAPE_PATHS[hollow ? 'circle' : style.shape]}
      fill={hollow ? palette.background : ink}
      stroke={hollow ? ink : palette.background}
      stroke-width={hollow ? 1.8 : 0.8}
    />
  );
}

export function Stroke({ style, palette, path }: Look & { path: string }): VNode {
  return (
    <path
      d={path}
      fill="none"
      stroke={palette[style.ink]}
      stroke-width={style.broad ? 6 : style.thin ? 1 : 1.6}
      stroke-opacity={style.broad ? 0.5 : style.faint ? 0.3 : undefined}
      stroke-dasharray={style.dashes}
      stroke-linecap="round"
      stroke-linejoin="round"
    />
  );
}

/** A sample of a style, for a legend or a table. */
export function Swatch(look: Look): VNode {
  return (
    <svg class="swatch" width="32" height="12" aria-hidden="true">
      <Stroke {...look} path="M1,6H31" />
      {!look.style.thin && !look.style.broad && <Marker {...look} x={16} y={6} />}
    </svg>
  );
}
