import type { VNode } from 'preact';
import type { Palette } from '../palette';
import { createTicks, type Scale } from '../plot/axis';
import type { Axis } from '../plot/figureSpec';
import { crisp, textWidth, type Box } from '../plot/labels';

interface ValueFrameProps {
  area: Box;
  axis: Axis;
  scale: Scale;
  palette: Palette;
}

/** The frame of a bar chart or a histogram, with the grid and the ticks of its horizontal axis. */
export function ValueFrame({ area, axis, scale, palette }: ValueFrameProps): VNode {
  const { left, right, top, bottom } = area;
  const ticks = createTicks(axis, scale, (label) => textWidth(label) + 14);
  return (
    <>
      <path d={ticks.map(({ at }) => upright(area, at)).join('')} stroke={palette.text} opacity={0.11} />
      <path
        d={`M${left + 0.5},${top + 0.5}H${right + 0.5}V${bottom + 0.5}H${left + 0.5}Z`}
        fill="none"
        stroke={palette.text}
        opacity={0.45}
      />
      {ticks.map(({ at, label }) => (
        <text x={Math.round(at)} y={bottom + 16} text-anchor="middle">
          {label}
        </text>
      ))}
    </>
  );
}

/** From `from` to `to`, either way, centred on `y`. */
export function bar(from: number, to: number, y: number, height: number, fill?: string): VNode {
  const [x, width] = [Math.min(from, to).toFixed(1), Math.abs(to - from).toFixed(1)];
  return <rect x={x} y={y - height / 2} width={width} height={height} fill={fill} opacity={0.5} />;
}

/** The path of a line over the height of `area`. */
export function upright({ top, bottom }: Box, x: number): string {
  return `M${crisp(x)},${top}V${bottom}`;
}
