/** What the pictures that are no x–y plot have in common. */
import type { ComponentChildren, VNode } from 'preact';
import type { LegendEntry } from '../plot/figureSpec';
import { BASELINE, FONT_SIZE, textWidth } from '../plot/labels';
import { Swatch } from '../plot/Marker';
import type { Palette } from '../palette';

export interface Drawn {
  svg: VNode;
  height: number;
}

export const ROW_HEIGHT = 18;
/** Of a legend's swatch, with the gap after it. */
export const SWATCH_WIDTH = 38;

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
