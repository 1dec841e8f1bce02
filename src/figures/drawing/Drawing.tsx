/** What the pictures that are no x–y plot have in common. */
import type { ComponentChildren, VNode } from 'preact';
import type { Palette } from '../palette';
import { createTicks, type Scale } from '../plot/axis';
import type { Axis, LegendEntry } from '../plot/figureSpec';
import { BASELINE, crisp, FONT_SIZE, textWidth, type Box } from '../plot/labels';
import { Swatch } from '../plot/Marker';

export interface Drawn {
  svg: VNode;
  height: number;
  /** The mark and the read-out at an x of the plots beside it, to lay over it. */
  cursorAt?(x: number): VNode;
}

export const ROW_HEIGHT = 18;
/** Of a legend's swatch, with the gap after it. */
export const SWATCH_WIDTH = 38;

interface ValueFrameProps {
  area: Box;
  axis: Axis;
  scale: Scale;
  palette: Palette;
}

export function drawing(
  size: { width: number; height: number },
  title: string,
  palette: Palette,
  content: ComponentChildren,
): Drawn {
  const svg = (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="drawing"
      role="img"
      aria-label={title}
      {...size}
      font-family={palette.font}
      font-size={FONT_SIZE}
      fill={palette.text}
    >
      {content}
    </svg>
  );
  return { svg, height: size.height };
}

/** Entries side by side, in as many rows as they need. */
export function legendRows(entries: Omit<LegendEntry, 'key'>[], width: number, palette: Palette): Drawn {
  let [x, y] = [0, 4];
  const placed = entries.map(({ label, style }) => {
    const length = SWATCH_WIDTH + textWidth(label);
    if (x > 0 && x + length > width) [x, y] = [0, y + ROW_HEIGHT];
    const transform = `translate(${Math.round(x)} ${y})`;
    x += length + 14;
    return (
      <g transform={transform}>
        <Swatch style={style} palette={palette} />
        <text x={SWATCH_WIDTH} y={6 + BASELINE}>
          {label}
        </text>
      </g>
    );
  });
  return { svg: <g>{placed}</g>, height: y + ROW_HEIGHT };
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
