/** Lays out parts in series and in parallel along a line. Labels and further branches lie to one side of it. */
import type { PartGroup, SchematicPart } from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import { LINE_HEIGHT, type Pixel } from '../plot/labels';
import { shortName, widthOf, wordsAt, type Sheet } from './sheet';

/** Where a group starts, and two unit vectors: along it, and to the side of its labels. */
export interface Frame {
  origin: Pixel;
  along: Pixel;
  outward: Pixel;
  isBetween?: boolean;
}

export interface Size {
  length: number;
  /** How far it reaches to the side of its labels. To the other side it reaches `HALF_WIDTH`. */
  reach: number;
}

export const HALF_WIDTH = 10;
const BODY_LENGTHS = { R: 28, L: 40, C: 6 };
const UNITS = { R: 'Ω', L: 'H', C: 'F' } as const;
const LABEL_OFFSETS = { R: 9, L: 7, C: 13 };
const LABEL_HEIGHT = 2 * LINE_HEIGHT;
/** Every label has room for this, so that the drawing holds still while a slider moves. */
const USUAL_VALUE = '888 mΩ';
const LEAD = 10;
/** From the end of a parallel group to where it forks. */
const FORK = 14;
const BRANCH_GAP = HALF_WIDTH + 6;

export function sizeOf(group: PartGroup, isLevel: boolean): Size {
  if (!('members' in group)) {
    const width = widthOf([...labelOf(group), USUAL_VALUE]);
    const [along, across] = isLevel ? [width, LABEL_HEIGHT] : [LABEL_HEIGHT, width];
    return {
      length: Math.max(BODY_LENGTHS[group.kind], along) + 2 * LEAD,
      reach: LABEL_OFFSETS[group.kind] + across,
    };
  }
  const sizes = group.members.map((member) => sizeOf(member, isLevel));
  const [lengths, reaches] = [sizes.map(({ length }) => length), sizes.map(({ reach }) => reach)];
  return group.kind === 'series'
    ? { length: sum(lengths), reach: Math.max(...reaches) }
    : { length: Math.max(...lengths) + 2 * FORK, reach: sum(reaches) + (sizes.length - 1) * BRANCH_GAP };
}

/** Centres the group on a stretch of `length`, which is at least its own, and wires it to both ends. */
export function placeGroup(sheet: Sheet, group: PartGroup, frame: Frame, length: number): void {
  const { origin, along, outward } = frame;
  const isLevel = along[1] === 0;
  const at = (forward: number, aside = 0): Pixel => [
    origin[0] + forward * along[0] + aside * outward[0],
    origin[1] + forward * along[1] + aside * outward[1],
  ];
  const own = 'members' in group ? sizeOf(group, isLevel).length : BODY_LENGTHS[group.kind];
  const start = (length - own) / 2 + (group.kind === 'parallel' ? FORK : 0);
  const end = length - start;
  if (start > 0) sheet.wires.push([at(0), at(start)], [at(end), at(length)]);

  if (!('members' in group)) {
    const offset = LABEL_OFFSETS[group.kind] + (isLevel ? LABEL_HEIGHT / 2 : 0);
    const anchor = isLevel ? 'middle' : outward[0] > 0 ? 'start' : 'end';
    sheet.parts.push({
      part: group,
      pins: [at(start), at(end)],
      outward,
      dot: group.dot && at(group.dot === 'start' ? start - 5 : end + 5, -7),
      label: wordsAt(labelOf(group), at(length / 2, offset), anchor),
      isBetween: frame.isBetween ?? false,
    });
    return;
  }
  let [forward, aside] = [start, 0];
  for (const member of group.members) {
    const size = sizeOf(member, isLevel);
    const isSeries = group.kind === 'series';
    placeGroup(sheet, member, { ...frame, origin: at(forward, aside) }, isSeries ? size.length : end - start);
    if (aside > 0) sheet.wires.push([at(start), at(start, aside)], [at(end), at(end, aside)]);
    if (isSeries) forward += size.length;
    else aside += size.reach + BRANCH_GAP;
  }
}

export function valueText({ kind, value }: SchematicPart): string {
  return formatQuantity(value, UNITS[kind]);
}

function labelOf(part: SchematicPart): string[] {
  return [shortName(part.name) + (part.isHalf ? '/2' : ''), valueText(part)];
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
