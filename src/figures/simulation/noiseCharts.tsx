/** The RMS errors of one run's trials, as bars on a logarithmic axis that start at the bound. */
import type { VNode } from 'preact';
import {
  IMPEDANCE_METHODS,
  METHODS,
  QUANTITIES,
  type NoiseStudy,
  type Quantity,
  type Run,
} from '../../../server/protocol';
import { formatNumber } from '../../../server/units/format';
import { createScale, extent, isDrawable } from '../plot/axis';
import { QUANTITY_LOOKS } from '../tables/cells';
import type { Axis } from '../plot/figureSpec';
import { BASELINE, textWidth } from '../plot/labels';
import { Marker } from '../plot/Marker';
import { bar, drawing, ROW_HEIGHT, upright, ValueFrame, type Drawn } from '../drawing/Drawing';
import type { Palette } from '../palette';
import type { DrawingBlock } from '../reportDocument';
import { BOUND_STYLE, formatScatter } from './noiseTable';

interface Chart {
  noise: NoiseStudy;
  quantity: Quantity;
  title: string;
  truth: number | null;
}

const PITCH = 20;
const BAR_HEIGHT = 10;
const MARGIN = { left: 80, right: 104, top: ROW_HEIGHT, bottom: 22 };
/** Beyond the outermost values, as a factor. */
const ROOM = 1.6;

/** One for f0 and one for Q, as far as any method gave them. */
export function noiseCharts({ noise, results }: Run): DrawingBlock[] {
  if (!noise) return [];
  return QUANTITIES.filter((quantity) =>
    IMPEDANCE_METHODS.some((method) => noise.errors[method][quantity].rms),
  ).map((quantity) => {
    const title = `RMS error of ${QUANTITY_LOOKS[quantity].label}`;
    const chart = { noise, quantity, title, truth: results.definition?.[quantity] ?? null };
    return {
      kind: 'drawing',
      id: `${quantity}-noise`,
      title,
      draw: (width, palette) => bars(chart, width, palette),
    };
  });
}

function bars({ noise, quantity, title, truth }: Chart, width: number, palette: Palette): Drawn {
  const { label, unit } = QUANTITY_LOOKS[quantity];
  const axis: Axis = { unit, scale: 'log' };
  const bound = noise.bound?.[quantity] ?? null;
  const errors = IMPEDANCE_METHODS.map((method) => noise.errors[method][quantity].rms);
  const [least, most] = extent(axis, [bound, ...errors]);
  const { left, top } = MARGIN;
  const [right, bottom] = [width - MARGIN.right, top + errors.length * PITCH + 4];
  const scale = createScale(axis, [least / ROOM, most * ROOM], [left, right]);
  const area = { left, right, top, bottom };
  const start = isDrawable(axis, bound) ? scale(bound) : left;

  // An error as large as the value itself is what makes a method useless.
  const lines: [number | null, string][] = [
    [bound, `bound ${formatScatter(bound ?? 0, quantity)}`],
    [truth, `${label} itself`],
  ];
  let labelEnd = -Infinity;
  const guides = lines.map(([value, name]) => {
    if (!isDrawable(axis, value) || scale(value) < left || scale(value) > right) return null;
    const x = Math.max(scale(value), labelEnd + 8 + textWidth(name) / 2);
    labelEnd = x + textWidth(name) / 2;
    return (
      <g class="guide">
        <path d={upright(area, scale(value))} stroke={palette.text} stroke-dasharray={BOUND_STYLE.dashes} />
        <text x={Math.round(x)} y={top - 5} text-anchor="middle">
          {name}
        </text>
      </g>
    );
  });
  const rows = IMPEDANCE_METHODS.map((method, i): VNode => {
    const [style, error, y] = [METHODS[method].style, errors[i], top + 2 + (i + 0.5) * PITCH];
    const end = isDrawable(axis, error) ? scale(error) : null;
    return (
      <g data-method={method}>
        <text x={left - 7} y={y + BASELINE} text-anchor="end">
          {METHODS[method].label}
        </text>
        {end !== null && bar(start, end, y, BAR_HEIGHT, palette[style.ink])}
        {end !== null && <Marker style={style} palette={palette} x={end} y={y} />}
        <text x={width - 1} y={y + BASELINE} text-anchor="end" fill={palette[style.ink]}>
          {describeError(error, bound, quantity)}
        </text>
      </g>
    );
  });
  return drawing({ width, height: bottom + MARGIN.bottom }, title, palette, [
    <ValueFrame {...{ area, axis, scale, palette }} />,
    ...guides,
    ...rows,
  ]);
}

function describeError(error: number | null, bound: number | null, quantity: Quantity): string {
  if (error === null) return 'no answer';
  return bound
    ? `${formatNumber(error / bound, { digits: 2, padded: true })} × bound`
    : formatScatter(error, quantity);
}
