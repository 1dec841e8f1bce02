import type { Ink } from '../style';

export const FONT_SIZE = 11;
export const LINE_HEIGHT = 14;
/** From the middle of a line of text down to its baseline. */
export const BASELINE = 4;
/** The widths of characters, in font sizes. */
const EMS = { narrow: 0.37, usual: 0.65, wide: 0.9 };

export type Pixel = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Label {
  text: string;
  ink: Ink;
  box: Box;
  /** The side of the box that the text keeps to, since its real width may be less. */
  anchor: 'start' | 'middle' | 'end';
}

/** A place to try: the anchor's x and the middle of the line. */
export interface Spot {
  x: number;
  y: number;
  anchor: Label['anchor'];
}

export interface LabelRequest {
  text: string;
  ink: Ink;
  /** Best first. */
  spots: Spot[];
}

export interface LabelSpace {
  bounds: Box;
  /** Never covered. */
  obstacles: Box[];
  /** Crossed as little as can be. */
  lines: Pixel[][];
}

/** Gives each label, in order, its best free spot. One that finds none is left out: labels never overlap. */
export function placeLabels(requests: LabelRequest[], { bounds, obstacles, lines }: LabelSpace): Label[] {
  const placed: Label[] = [];
  for (const { text, ink, spots } of requests) {
    const taken = [...obstacles, ...placed.map(({ box }) => box)];
    const [best] = spots
      .map((spot) => ({ text, ink, anchor: spot.anchor, box: boxAt(spot, textWidth(text)) }))
      .filter(({ box }) => contains(bounds, box) && !taken.some((other) => overlaps(box, other)))
      .map((label) => ({ label, crossings: lines.filter((line) => crosses(line, label.box)).length }))
      .sort((a, b) => a.crossings - b.crossings);
    if (best) placed.push(best.label);
  }
  return placed;
}

/** An estimate on the wide side, since a figure is also laid out where no font can be measured. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) {
    ems += /[ .,:|′ilfrt]/.test(character)
      ? EMS.narrow
      : /[MWmΩ%→−+=]/.test(character)
        ? EMS.wide
        : EMS.usual;
  }
  return ems * FONT_SIZE;
}

function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function boxAt({ x, y, anchor }: Spot, width: number, height = LINE_HEIGHT): Box {
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return { left, right: left + width, top: y - height / 2, bottom: y + height / 2 };
}

function contains(outer: Box, { left, right, top, bottom }: Box): boolean {
  return left >= outer.left && right <= outer.right && top >= outer.top && bottom <= outer.bottom;
}

/** The line runs from left to right. */
function crosses(line: Pixel[], box: Box): boolean {
  // This runs for every spot of every label, so it goes straight to the points under the box.
  let first = 0;
  for (let last = line.length; first < last;) {
    const middle = (first + last) >> 1;
    if (line[middle][0] < box.left) first = middle + 1;
    else last = middle;
  }
  for (let i = first; i < line.length; i++) {
    const [x0, y0] = line[Math.max(i - 1, 0)];
    const [x1, y1] = line[i];
    if (x0 > box.right) break;
    const slope = (y1 - y0) / (x1 - x0);
    const entry = x0 < box.left ? y0 + slope * (box.left - x0) : y0;
    const exit = x1 > box.right ? y0 + slope * (box.right - x0) : y1;
    if (Math.min(entry, exit) <= box.bottom && Math.max(entry, exit) >= box.top) return true;
  }
  return false;
}

/** The middle of a pixel, where a thin line is sharp. */
export function crisp(position: number): number {
  return Math.floor(position) + 0.5;
}
