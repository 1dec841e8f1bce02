/** The symbols of a schematic, as SVG paths. */
import type { Pixel } from '../plot/labels';
import type { PlacedPart, Wire } from './sheet';

const TURNS = 4;

export function partSymbol({ part, pins: [from, to], outward }: PlacedPart): string {
  const at = (fraction: number, aside: number): Pixel => [
    from[0] + fraction * (to[0] - from[0]) + aside * outward[0],
    from[1] + fraction * (to[1] - from[1]) + aside * outward[1],
  ];
  if (part.kind === 'R') return `M${at(0, -5)}L${at(1, -5)}L${at(1, 5)}L${at(0, 5)}Z`;
  if (part.kind === 'C') return `M${at(0, -9)}L${at(0, 9)}M${at(1, -9)}L${at(1, 9)}`;
  const turns = Array.from({ length: TURNS }, (_, turn) => {
    const [start, end] = [turn / TURNS, (turn + 1) / TURNS];
    return `C${at(start, -9)} ${at(end, -9)} ${at(end, 0)}`;
  });
  return `M${from}${turns.join('')}`;
}

export function groundSymbol([x, y]: Pixel): string {
  return `M${x - 8},${y}h16m-13,3.5h10m-7,3.5h4`;
}

/** From the first node of a port down to its return node. */
export function voltageArrow([[x, top], [, bottom]]: Wire): string {
  return `M${x},${top + 10}V${bottom - 10}m-3,-7l3,7l3,-7`;
}

/** A bow with a head at each end. */
export function couplingArrow([[left, y], [right]]: Wire): string {
  const bow = `M${left},${y}C${left + 10},${y - 7} ${right - 10},${y - 7} ${right},${y}`;
  return `${bow}m-3.5,-5.5l3.5,5.5l-6.5,-0.5M${left},${y}m3.5,-5.5l-3.5,5.5l6.5,-0.5`;
}
