import type { Ladder, Rail } from '../../../server/protocol';
import type { Pixel } from '../plot/labels';
import { HALF_WIDTH, placeGroup, sizeOf } from './placeGroup';
import { shortName, wordsAt, type Sheet } from './sheet';

export interface LadderFrame {
  /** The top of the coil. */
  origin: Pixel;
  /** From the coil to the port: −1 is leftwards. */
  direction: 1 | -1;
  /** Between the rails. */
  height: number;
  /** Added between the stages, where there is room. */
  slack: number;
  /** What is taken across the port. */
  quantities: ('Zin' | 'U2')[];
}

/** For each rail, the point of each node that is nearest to the coil. */
export type TapPoints = Record<Rail, Pixel[]>;

export const RAILS: Rail[] = ['top', 'bottom'];
export const OUTWARD: Record<Rail, Pixel> = { top: [0, -1], bottom: [0, 1] };
const LEAST_HEIGHT = 80;
const STAGE_GAP = HALF_WIDTH + 6;
const GROUND_LEAD = 8;
/** To each side of a ground symbol, and before a port's terminals. */
const GROUND_ROOM = 16;

export function heightOf({ stages }: Ladder): number {
  const across = stages.filter(({ place }) => place === 'across');
  return Math.max(LEAST_HEIGHT, ...across.map(({ group }) => sizeOf(group, false).length + 2 * HALF_WIDTH));
}

/** How far the stages in a rail stand out from it. */
export function reachOf({ stages }: Ladder, rail: Rail): number {
  return Math.max(
    0,
    ...stages.filter(({ place }) => place === rail).map(({ group }) => sizeOf(group, true).reach),
  );
}

export function placeLadder(sheet: Sheet, ladder: Ladder, frame: LadderFrame): TapPoints {
  const { origin, direction, height, slack } = frame;
  const at = (rail: Rail, x: number): Pixel => [
    origin[0] + direction * x,
    origin[1] + (rail === 'top' ? 0 : height),
  ];
  const away: Pixel = [direction, 0];
  // Distances from the coil: how far each rail is drawn, and where the next stage across them has room.
  const drawn = { top: 0, bottom: 0 };
  let free = 0;
  const taps: TapPoints = { top: [at('top', 0)], bottom: [at('bottom', 0)] };
  const untapped = new Set<Rail>();

  function extend(rail: Rail, x: number): void {
    if (x > drawn[rail]) sheet.wires.push([at(rail, drawn[rail]), at(rail, x)]);
    drawn[rail] = x;
    if (untapped.delete(rail)) taps[rail].push(at(rail, x));
  }

  function extendBoth(least: number): number {
    const x = Math.max(least, drawn.top, drawn.bottom);
    for (const rail of RAILS) extend(rail, x);
    return x;
  }

  /** Called where the bottom rail is about to leave a node. The symbol keeps clear of that node's bridges. */
  function groundIfDue(least: number): void {
    if (ladder.ground?.after !== taps.bottom.length - 1) return;
    const tap = direction * (taps.bottom[ladder.ground.after][0] - origin[0]);
    const distance = Math.max(least, tap + GROUND_ROOM);
    const [x, y] = at('bottom', distance);
    const foot: Pixel = [x, y + GROUND_LEAD];
    sheet.wires.push([[x, y], foot]);
    sheet.grounds.push(foot);
    extend('bottom', distance + GROUND_ROOM);
  }

  ladder.stages.forEach(({ place, group }, index) => {
    if (place === 'across') {
      const x = extendBoth(free);
      placeGroup(sheet, group, { origin: at('top', x), along: [0, 1], outward: away }, height);
      free = x + sizeOf(group, false).reach + STAGE_GAP + slack;
      return;
    }
    extend(place, drawn[place]);
    if (place === 'bottom') groundIfDue(drawn.bottom);
    const x = drawn[place];
    // The last stage before one across the rails is centred between its neighbours.
    const isLast = ladder.stages[index + 1]?.place !== place;
    const length = Math.max(sizeOf(group, true).length + slack, isLast ? free - x : 0);
    placeGroup(sheet, group, { origin: at(place, x), along: away, outward: OUTWARD[place] }, length);
    drawn[place] = x + length;
    untapped.add(place);
  });

  // A bridge may leave from a port's node, and must not land on its terminal.
  const inner = untapped.size > 0 ? extendBoth(free) : free - GROUND_ROOM;
  groundIfDue(inner);
  const end = extendBoth(inner + GROUND_ROOM);
  placePort(sheet, ladder, frame, [at('top', end), at('bottom', end)]);
  return taps;
}

function placePort(
  sheet: Sheet,
  { terminals: names }: Ladder,
  { direction, quantities }: LadderFrame,
  terminals: [Pixel, Pixel],
): void {
  const [[x, top], [, bottom]] = terminals;
  const beside = (lines: string[], y: number): ReturnType<typeof wordsAt> =>
    wordsAt(lines, [x + 7 * direction, y], direction > 0 ? 'start' : 'end');
  sheet.ports.push({ terminals, hasVoltage: quantities.includes('U2') });
  sheet.notes.push({ ...beside([shortName(names[0])], top), role: 'aside' });
  // A floating card's return is written as 0 too, and must not pass for the ground.
  if (!/^(0|gnd)$/i.test(names[1]))
    sheet.notes.push({ ...beside([shortName(names[1])], bottom), role: 'aside' });
  const middle = (top + bottom) / 2;
  if (direction < 0) sheet.notes.push({ ...wordsAt(['Zin →'], [x + 8, middle], 'end'), role: 'quantity' });
  else if (quantities.length > 0) {
    const lines = quantities.map((quantity) => (quantity === 'Zin' ? '← Zin' : quantity));
    sheet.notes.push({ ...beside(lines, middle), role: 'quantity' });
  }
}
