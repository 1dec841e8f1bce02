/** A schematic as geometry, in pixels. */
import type { SchematicCoupling, SchematicPart } from '../../../server/protocol';
import { boxAt, LINE_HEIGHT, textWidth, type Box, type Label, type Pixel } from '../plot/labels';

/** Level or upright. Wires that only cross are not connected. */
export type Wire = readonly [Pixel, Pixel];

export interface Words {
  lines: string[];
  box: Box;
  anchor: Label['anchor'];
}

export interface PlacedPart {
  part: SchematicPart;
  /** Its start and its end. */
  pins: Wire;
  /** A unit vector to the side that its label is on. A coil's turns bulge the other way. */
  outward: Pixel;
  /** Where a coupled coil has its dot. */
  dot: Pixel | null;
  label: Words;
  /** Part of neither the reader nor a card. */
  isBetween: boolean;
}

interface PlacedCoupling {
  coupling: SchematicCoupling;
  label: Words;
  /** The ends of the arrow between two facing coils. */
  arrow: Wire | null;
}

interface PlacedPort {
  /** Top, bottom. */
  terminals: Wire;
  /** Whether the arrow of the chip's voltage runs between them. */
  hasVoltage: boolean;
}

export interface Sheet {
  wires: Wire[];
  junctions: Pixel[];
  parts: PlacedPart[];
  couplings: PlacedCoupling[];
  /** The reader's first. */
  ports: PlacedPort[];
  /** Where each ground symbol is attached. All are one node. */
  grounds: Pixel[];
  notes: (Words & { role: 'heading' | 'quantity' | 'aside' })[];
}

const LONGEST_NAME = 16;

/** Lines of text about a point: `y` is their middle. */
export function wordsAt(lines: string[], [x, y]: Pixel, anchor: Label['anchor']): Words {
  return { lines, anchor, box: boxAt({ x, y, anchor }, widthOf(lines), lines.length * LINE_HEIGHT) };
}

/** Even, so that halves fall on whole pixels. */
export function widthOf(lines: string[]): number {
  return 2 * Math.ceil(Math.max(...lines.map(textWidth)) / 2);
}

export function shortName(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}

export function boxAround(points: readonly Pixel[], margin: number): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return {
    left: Math.min(...xs) - margin,
    right: Math.max(...xs) + margin,
    top: Math.min(...ys) - margin,
    bottom: Math.max(...ys) + margin,
  };
}

export function cornersOf({ left, top, right, bottom }: Box): Pixel[] {
  return [
    [left, top],
    [right, bottom],
  ];
}

/** The ends of wires from which wires lead three or four ways. */
export function findJunctions(wires: Wire[]): Pixel[] {
  const ends = new Map(wires.flat().map((end) => [String(end), end]));
  return [...ends.values()].filter(([x, y]) => {
    const ways = wires
      .filter(([[x0, y0], [x1, y1]]) => (x - x0) * (x - x1) <= 0 && (y - y0) * (y - y1) <= 0)
      .flat()
      .filter(([endX, endY]) => endX !== x || endY !== y)
      .map(([endX, endY]) => `${Math.sign(endX - x)} ${Math.sign(endY - y)}`);
    return new Set(ways).size > 2;
  });
}
