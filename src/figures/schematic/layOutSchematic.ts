/** The reader lies left of x = 0 and the cards right of it, one below the other. The first row's top rail is y = 0. */
import type { Bridge, Rail, Schematic, SchematicCoupling } from '../../../server/protocol';
import { formatNumber } from '../../../server/units/format';
import { LINE_HEIGHT, type Box, type Pixel } from '../plot/labels';
import { HALF_WIDTH, placeGroup, sizeOf } from './placeGroup';
import { heightOf, OUTWARD, placeLadder, RAILS, reachOf, type TapPoints } from './placeLadder';
import { boxAround, cornersOf, findJunctions, shortName, widthOf, wordsAt, type Sheet } from './sheet';

const LEAST_GAP = 64;
/** The gap has room for this, so that the drawing holds still while a slider moves. */
const USUAL_COUPLING = 'k = 0.0888';
/** Between a coil and the arrow or label of its coupling. */
const COIL_ROOM = 14;
/** Clears a ground symbol. */
const LEAST_LANE = 26;
/** A bridge's wires are joined inside the gap, since a joint where another bridge crosses would get a dot. */
const BRIDGE_INSET = 2;
const GROUND_HEIGHT = 10;
const ROW_GAP = 10;

/** `slack` is added between the stages of each ladder. */
export function layOutSchematic(schematic: Schematic, slack: number): Sheet {
  const { reader, cards, bridges, couplings } = schematic;
  const sheet: Sheet = {
    wires: [],
    junctions: [],
    parts: [],
    couplings: [],
    ports: [],
    grounds: [],
    notes: [],
  };
  const firstRow = [...(reader ? [reader] : []), ...cards.slice(0, 1)];
  const height = Math.max(...firstRow.map(heightOf));
  const facing = couplings.find(({ isFacing }) => isFacing);
  const half =
    Math.max(
      LEAST_GAP + slack,
      facing ? widthOf([...couplingLines(facing), USUAL_COUPLING]) + 2 * COIL_ROOM : 0,
      ...bridges.map(({ group }) => (group ? sizeOf(group, true).length + 2 * BRIDGE_INSET : 0)),
    ) / 2;
  const placeCard = (index: number, top: number, cardHeight: number): TapPoints =>
    placeLadder(sheet, cards[index], {
      origin: [half, top],
      direction: 1,
      height: cardHeight,
      slack,
      quantities: index > 0 ? [] : reader ? ['U2'] : ['U2', 'Zin'],
    });

  const readerTaps =
    reader &&
    placeLadder(sheet, reader, { origin: [-half, 0], direction: -1, height, slack, quantities: ['Zin'] });
  const cardTaps = cards.length > 0 && placeCard(0, 0, height);
  if (readerTaps && cardTaps) {
    for (const rail of RAILS) {
      const clearance = Math.max(...firstRow.map((ladder) => reachOf(ladder, rail)));
      placeBridges(sheet, bridges, rail, { readerTaps, cardTaps, half, clearance });
    }
  }
  if (facing) {
    const y = height / 2 + LINE_HEIGHT;
    sheet.couplings.push({
      coupling: facing,
      label: wordsAt(couplingLines(facing), [0, y - LINE_HEIGHT - 8], 'middle'),
      arrow: [
        [COIL_ROOM - half, y],
        [half - COIL_ROOM, y],
      ],
    });
  }

  const addHeading = (text: string, port: number, y: number): void => {
    const [[x]] = sheet.ports[port].terminals;
    // It keeps out of the gap, where a bridge may have its label.
    const centre = Math.sign(x) * Math.max((Math.abs(x) + half) / 2, half + widthOf([text]) / 2);
    sheet.notes.push({ ...wordsAt([text], [centre, y + LINE_HEIGHT / 2 + 2], 'middle'), role: 'heading' });
  };
  const firstBottom = boundsOf(sheet).bottom;
  const firstHeadings = boundsOf({
    ...sheet,
    parts: sheet.parts.filter(({ isBetween }) => !isBetween),
  }).bottom;
  if (reader) addHeading('Reader', 0, firstHeadings);
  cards.forEach((card, index) => {
    if (index > 0) {
      const top = boundsOf(sheet).bottom + ROW_GAP + Math.max(reachOf(card, 'top'), HALF_WIDTH);
      placeCard(index, top, heightOf(card));
    }
    addHeading(
      cardHeading(schematic, index),
      sheet.ports.length - 1,
      index > 0 ? boundsOf(sheet).bottom : firstHeadings,
    );
  });
  listCouplings(
    sheet,
    couplings.filter((coupling) => coupling !== facing),
    reader && cards.length > 1 ? firstBottom + 3 * LINE_HEIGHT : null,
  );
  return { ...sheet, junctions: findJunctions(sheet.wires) };
}

export function boundsOf({ wires, parts, couplings, grounds, notes }: Sheet): Box {
  const boxes = [
    boxAround(wires.flat(), 4),
    ...parts.map(({ pins }) => boxAround(pins, HALF_WIDTH)),
    ...grounds.map((ground) => boxAround([ground], GROUND_HEIGHT)),
    ...[...parts, ...couplings].map(({ label }) => label.box),
    ...notes.map(({ box }) => box),
  ];
  return boxAround(boxes.flatMap(cornersOf), 0);
}

interface Crossing {
  readerTaps: TapPoints;
  cardTaps: TapPoints;
  /** Of the gap between the coils. */
  half: number;
  /** How far the rail's own stages stand out. */
  clearance: number;
}

/** Each bridge has a lane of its own outside the rail, the shortest innermost, and its parts over the gap. */
function placeBridges(sheet: Sheet, bridges: Bridge[], rail: Rail, crossing: Crossing): void {
  const { readerTaps, cardTaps, half, clearance } = crossing;
  const outward = OUTWARD[rail];
  const own = bridges
    .filter(({ reader }) => reader.rail === rail)
    .map(({ reader, card, group }) => ({
      group,
      from: readerTaps[rail][reader.after],
      to: cardTaps[rail][card.after],
    }))
    .sort((a, b) => a.to[0] - a.from[0] - (b.to[0] - b.from[0]));
  let lane = LEAST_LANE;
  for (const { group, from, to } of own) {
    const isCoilToCoil = to[0] - from[0] === 2 * half;
    if (isCoilToCoil && !group) {
      sheet.wires.push([from, to]);
      continue;
    }
    if (!isCoilToCoil) lane = Math.max(lane, clearance + 6);
    const at = (x: number): Pixel => [x, from[1] + outward[1] * lane];
    sheet.wires.push([from, at(from[0])], [to, at(to[0])]);
    const inner = half - BRIDGE_INSET;
    sheet.wires.push([at(from[0]), at(-inner)], [at(inner), at(to[0])]);
    if (group)
      placeGroup(sheet, group, { origin: at(-inner), along: [1, 0], outward, isBetween: true }, 2 * inner);
    else sheet.wires.push([at(-inner), at(inner)]);
    lane += (group ? sizeOf(group, true).reach : 0) + HALF_WIDTH + 4;
  }
}

/** Couplings with no room for an arrow are named: below the reader from `top` on, or else below everything. */
function listCouplings(sheet: Sheet, couplings: SchematicCoupling[], top: number | null): void {
  const { left, bottom } = boundsOf(sheet);
  const texts = couplings.map((coupling) => {
    const [name, k] = couplingLines(coupling);
    return `${name}: ${coupling.coils.map(shortName).join(' ↔ ')}, ${k}`;
  });
  const x = top === null ? left : Math.min(left + HALF_WIDTH, -widthOf(['', ...texts]));
  couplings.forEach((coupling, i) => {
    const y = (top ?? bottom + 6) + (i + 0.5) * (LINE_HEIGHT + 6);
    sheet.couplings.push({ coupling, label: wordsAt([texts[i]], [x, y], 'start'), arrow: null });
  });
}

function couplingLines({ name, value }: SchematicCoupling): string[] {
  return [shortName(name), `k = ${formatNumber(value)}`];
}

function cardHeading({ reader, cards, bridges }: Schematic, index: number): string {
  const { label, ground } = cards[index];
  const name = label ? `Card ${shortName(label)}` : cards.length > 1 ? `Card ${index + 1}` : 'Card';
  if (!reader) return index === 0 ? `${name}, wired to the analyser` : name;
  if (index > 0 || !bridges.some(({ group }) => group)) return name;
  const isTied = bridges.some(({ group, card }) => !group && card.rail === 'bottom');
  if (isTied || (ground && reader.ground)) return `${name}, return tied`;
  return !ground && bridges.every(({ group }) => group?.kind === 'C') ? `${name}, floating` : name;
}
