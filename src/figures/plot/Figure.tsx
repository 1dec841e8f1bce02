import { line } from 'd3-shape';
import type { VNode } from 'preact';
import { upright } from '../drawing/Drawing';
import { BASELINE, crisp, FONT_SIZE, LINE_HEIGHT, type Box, type Label, type Pixel } from './labels';
import type { Curve, Layout } from './layout';
import { Marker, Stroke } from './Marker';
import type { PlacedLevel, PlacedShade, PlacedWidth } from './marks';
import type { Palette } from '../palette';

interface Drawing {
  layout: Layout;
  palette: Palette;
}

const toPath = line<Pixel>().digits(1);

/** A figure as SVG that needs no style sheet, so that it looks the same on screen and in a file. */
export function Figure({ layout, palette, title }: Drawing & { title: string }): VNode {
  const { width, height } = layout;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="figure"
      role="img"
      aria-label={title}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family={palette.font}
      font-size={FONT_SIZE}
    >
      <Axes layout={layout} palette={palette} />
      {layout.levels.map((mark) => (
        <LevelMark mark={mark} area={layout.area} palette={palette} />
      ))}
      {layout.shades.map((mark) => (
        <Shade mark={mark} area={layout.area} palette={palette} />
      ))}
      {layout.guides.map(({ x, minor }) => (
        <path
          class="guide"
          d={upright(layout.area, x)}
          stroke={palette.grey}
          stroke-dasharray={minor ? '2 3' : undefined}
          opacity={0.75}
        />
      ))}
      {/* Clears the grid and the guides from behind each label, but not the traces. */}
      {layout.labels.map(({ box }) => (
        <rect
          x={Math.round(box.left)}
          y={Math.round(box.top) + 1}
          width={Math.round(box.right - box.left)}
          height={LINE_HEIGHT - 2}
          fill={palette.background}
        />
      ))}
      {/* Backwards, so that what comes first lies on top. */}
      {layout.curves.toReversed().map((curve) => (
        <TraceLine key={curve.trace.key} curve={curve} palette={palette} />
      ))}
      {layout.widths.map((mark) => (
        <Bandwidth mark={mark} palette={palette} />
      ))}
      <g class="points">
        {layout.points.toReversed().map(({ style, x, y, hollow }) => (
          <Marker style={style} palette={palette} x={x} y={y} hollow={hollow} />
        ))}
      </g>
      {layout.labels.map((label) => (
        <Caption label={label} palette={palette} />
      ))}
    </svg>
  );
}

function Axes({ layout: { area, xTitle, xTicks, yTicks }, palette }: Drawing): VNode {
  const { left, right, top, bottom } = area;
  const level = (at: number): string => `M${left},${crisp(at)}H${right}`;
  const grid = [...xTicks.map(({ at }) => upright(area, at)), ...yTicks.map(({ at }) => level(at))];
  const zero = yTicks.filter(({ value }) => value === 0).map(({ at }) => level(at));
  const frame = `M${crisp(left)},${crisp(top)}H${crisp(right)}V${crisp(bottom)}H${crisp(left)}Z`;
  return (
    <g fill={palette.text}>
      <path d={grid.join('')} fill="none" stroke={palette.text} opacity={0.11} />
      <path d={frame + zero.join('')} fill="none" stroke={palette.text} opacity={0.45} />
      <g class="x-ticks" text-anchor="middle">
        {xTicks.map(({ at, label }) => (
          <text x={crisp(at)} y={bottom + 17}>
            {label}
          </text>
        ))}
      </g>
      {xTitle && (
        <text
          class="x-title"
          x={Math.round((left + right) / 2)}
          y={bottom + 19 + LINE_HEIGHT}
          text-anchor="middle"
        >
          {xTitle}
        </text>
      )}
      <g class="y-ticks" text-anchor="end">
        {yTicks.map(({ at, label }) => (
          <text x={left - 5} y={Math.round(at + BASELINE)}>
            {label}
          </text>
        ))}
      </g>
    </g>
  );
}

function TraceLine({
  curve: { trace, runs, dots, markers },
  palette,
}: {
  curve: Curve;
  palette: Palette;
}): VNode {
  return (
    <g data-trace={trace.key} fill={palette[trace.style.ink]}>
      <Stroke style={trace.style} palette={palette} path={runs.map((run) => toPath(run)).join('')} />
      {dots.map(([x, y]) => (
        <circle cx={x.toFixed(1)} cy={y.toFixed(1)} r={1.8} />
      ))}
      {markers.map(([x, y]) => (
        <Marker style={trace.style} palette={palette} x={x} y={y} />
      ))}
    </g>
  );
}

function Bandwidth({ mark, palette }: { mark: PlacedWidth; palette: Palette }): VNode {
  const y = crisp(mark.y);
  const edges = mark.edges.map((x) => `M${x.toFixed(1)},${y - 5}v10`).join('');
  const path = `M${mark.from.toFixed(1)},${y}H${mark.to.toFixed(1)}${edges}`;
  return <path class="bandwidth" d={path} fill="none" stroke={palette[mark.style.ink]} stroke-width={1.2} />;
}

function LevelMark({ mark, area, palette }: { mark: PlacedLevel; area: Box; palette: Palette }): VNode {
  const ink = palette.grey;
  const [top, bottom] = [crisp(mark.top), crisp(mark.bottom)];
  const edges = [...new Set([top, bottom])].map((y) => `M${area.left},${y}H${area.right}`);
  return (
    <g class="level">
      <path d={`M${area.left},${top}H${area.right}V${bottom}H${area.left}Z`} fill={ink} opacity={0.13} />
      <path d={edges.join('')} stroke={ink} stroke-dasharray="4 3" />
    </g>
  );
}

function Shade({ mark, area, palette }: { mark: PlacedShade; area: Box; palette: Palette }): VNode {
  const ink = palette[mark.style.ink];
  return (
    <g class="shade">
      <path
        d={`M${crisp(mark.from)},${area.top}H${crisp(mark.to)}V${area.bottom}H${crisp(mark.from)}Z`}
        fill={ink}
        opacity={0.13}
      />
      {mark.peak !== null && <path d={upright(area, mark.peak)} stroke={ink} />}
    </g>
  );
}

function Caption({ label: { text, ink, box, anchor }, palette }: { label: Label; palette: Palette }): VNode {
  const x = { start: box.left, middle: (box.left + box.right) / 2, end: box.right }[anchor];
  return (
    <text
      class="label"
      x={Math.round(x)}
      y={Math.round((box.top + box.bottom) / 2 + BASELINE)}
      text-anchor={anchor}
      fill={palette[ink]}
      stroke={palette.background}
      stroke-width={4}
      stroke-linejoin="round"
      paint-order="stroke"
    >
      {text}
    </text>
  );
}
