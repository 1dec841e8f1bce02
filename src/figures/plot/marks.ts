import type { Scale } from './axis';
import type { Guide, PointMark, WidthMark } from './figureSpec';
import { LINE_HEIGHT, placeLabels, type Box, type Label, type Pixel, type Spot } from './labels';
import type { Style } from '../style';

interface PlacedPoint extends Pick<PointMark, 'label' | 'hollow'> {
  style: Style;
  x: number;
  y: number;
}

export interface PlacedWidth extends Pick<WidthMark, 'label'> {
  style: Style;
  from: number;
  to: number;
  y: number;
  /** The edges that exist and lie within the plot. */
  edges: number[];
}

export interface PlacedShade extends Omit<PlacedWidth, 'y'> {
  /** Null if it is out of view. */
  peak: number | null;
}

export interface PlacedLevel {
  label?: string;
  /** The same for a line. */
  top: number;
  bottom: number;
}

export interface PlacedMarks {
  levels: PlacedLevel[];
  points: PlacedPoint[];
  widths: PlacedWidth[];
  shades: PlacedShade[];
}

/** In pixels: about the length of a label. */
const NEIGHBOURHOOD = 120;

export function isInView(xScale: Scale, x: number): boolean {
  const [from, to] = xScale.domain();
  return x >= from && x <= to;
}

/** The part of a bandwidth that is in view, across the plot; null if there is none. */
export function visibleWidth(
  { x, lower, upper }: Pick<WidthMark, 'x' | 'lower' | 'upper'>,
  xScale: Scale,
): Pick<PlacedWidth, 'from' | 'to' | 'edges'> | null {
  const [first, last] = xScale.domain();
  const [from, to] = [Math.max(lower ?? x, first), Math.min(upper ?? x, last)];
  if (from >= to) return null;
  const edges = [lower, upper].flatMap((edge) =>
    edge !== null && isInView(xScale, edge) ? xScale(edge) : [],
  );
  return { from: xScale(from), to: xScale(to), edges };
}

/** Names the marks inside the plot area, clear of each other and, where possible, of the lines. */
export function labelMarks(
  { points, widths, shades, levels }: PlacedMarks,
  area: Box,
  curves: Pixel[][],
): Label[] {
  const requests = [
    ...points.map(({ label, style, x, y }) => ({
      text: label,
      ink: style.ink,
      spots: awayFromNeighbour(x, points, spotsBeside(x, x, y, [-9, 0, -22, 12, 24])),
    })),
    ...widths.map(({ label, style, from, to, y }) => ({
      text: label,
      ink: style.ink,
      spots: [
        ...spotsBeside(from, to, y, [0, -9, 9]),
        ...[-10, 10].map((dy): Spot => ({ x: (from + to) / 2, y: y + dy, anchor: 'middle' })),
      ],
    })),
    ...shades.map(({ label, style, from, to }) => ({
      text: label,
      ink: style.ink,
      spots: [area.top + LINE_HEIGHT, (area.top + area.bottom) / 2, area.bottom - 2 * LINE_HEIGHT].flatMap(
        (y): Spot[] => [...spotsBeside(from, to, y, [0]), { x: from + 6, y, anchor: 'start' }],
      ),
    })),
    ...levels.map(({ label, top, bottom }) => ({
      text: label,
      ink: 'grey' as const,
      spots: [top - 9, bottom + 9, top + 9].flatMap((y): Spot[] => [
        { x: area.right - 5, y, anchor: 'end' },
        { x: area.left + 5, y, anchor: 'start' },
      ]),
    })),
  ].flatMap(({ text, ...rest }) => (text ? { text, ...rest } : []));
  const around = (from: number, to: number, y: number, reach: number): Box => ({
    left: from - reach,
    right: to + reach,
    top: y - reach,
    bottom: y + reach,
  });
  const obstacles = [
    ...points.map(({ x, y }) => around(x, x, y, 5)),
    ...widths.map(({ from, to, y }) => around(from, to, y, 2)),
  ];
  return placeLabels(requests, { bounds: area, obstacles, lines: curves });
}

/** Names the guides in the strip above the plot area. A crowded label moves away from the first guide. */
export function labelGuides(guides: Guide[], area: Box, figureWidth: number): Label[] {
  const y = area.top - LINE_HEIGHT / 2 - 1;
  const requests = guides.map(({ x, label }) => {
    const sides: Spot[] = [
      { x: x + 4, y, anchor: 'end' },
      { x: x - 4, y, anchor: 'start' },
    ];
    const spots: Spot[] = [{ x, y, anchor: 'middle' }, ...(x < guides[0].x ? sides : sides.toReversed())];
    return { text: label, ink: 'grey' as const, spots };
  });
  const bounds = { left: area.left, right: figureWidth, top: 0, bottom: area.top };
  return placeLabels(requests, { bounds, obstacles: [], lines: [] });
}

/** Of two named points side by side, each label keeps to its own side, or they would seem swapped. */
function awayFromNeighbour(x: number, points: PlacedPoint[], spots: Spot[]): Spot[] {
  const neighbour = points.find(
    (other) => other.label && other.x !== x && Math.abs(other.x - x) < NEIGHBOURHOOD,
  );
  if (!neighbour) return spots;
  const isTowards = (spot: Spot): number => Number(spot.x > x === neighbour.x > x);
  return spots.toSorted((a, b) => isTowards(a) - isTowards(b));
}

function spotsBeside(left: number, right: number, y: number, rises: number[]): Spot[] {
  return [9, 18, 30, 44].flatMap((gap) =>
    rises.flatMap((dy): Spot[] => [
      { x: left - gap, y: y + dy, anchor: 'end' },
      { x: right + gap, y: y + dy, anchor: 'start' },
    ]),
  );
}
