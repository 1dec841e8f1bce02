import { complexArray, type ComplexArray } from './complex';

/** Threshold pivoting: a pivot is at least this fraction of its column's largest entry. */
const PIVOT_THRESHOLD = 0.05;
/** An order is kept for other values until a multiplier grows beyond this. */
const LARGEST_MULTIPLIER = 300;

/** The entries below, or beside, the pivots. Those of a step run from its start to the next step's. */
interface Entries {
  starts: number[];
  slots: number[];
  /** The row of a lower entry, or the column of an upper one. */
  places: number[];
}

/** The steps of a sparse elimination. Every entry of the factors has a slot in `values`. */
export interface Elimination {
  pivots: { rows: number[]; columns: number[]; slots: number[] };
  lower: Entries;
  upper: Entries;
  /** Step by step, the slot that each pair of a lower and an upper entry updates. */
  targets: number[];
  values: ComplexArray;
}

/**
 * Factors the matrix, and notes how. It takes the emptiest column next, and in it the emptiest row that has a large
 * entry, which keeps the fill-in low. `slots` maps row·size + column to a place in `matrix`. Null if it is singular.
 */
export function orderElimination(
  size: number,
  slots: ReadonlyMap<number, number>,
  matrix: ComplexArray,
): Elimination | null {
  const order: Elimination = {
    pivots: { rows: [], columns: [], slots: [] },
    lower: { starts: [0], slots: [], places: [] },
    upper: { starts: [0], slots: [], places: [] },
    targets: [],
    values: resized(matrix, 2 * slots.size),
  };
  const byRow = Array.from({ length: size }, () => new Map<number, number>());
  const byColumn = Array.from({ length: size }, () => new Map<number, number>());
  const enter = (row: number, column: number, slot: number): number => {
    byRow[row].set(column, slot);
    byColumn[column].set(row, slot);
    return slot;
  };
  slots.forEach((slot, place) => enter(Math.floor(place / size), place % size, slot));
  let used = slots.size;

  const remaining = [...byColumn.keys()];
  for (let step = 0; step < size; step++) {
    let emptiest = 0;
    for (let at = 1; at < remaining.length; at++) {
      if (byColumn[remaining[at]].size < byColumn[remaining[emptiest]].size) emptiest = at;
    }
    const [column] = remaining.splice(emptiest, 1);
    const pivot = choosePivot(byColumn[column], byRow, order.values);
    if (!pivot) return null;
    const [below, beside] = [byColumn[column], byRow[pivot.row]];
    below.forEach((_, row) => byRow[row].delete(column));
    below.delete(pivot.row);
    beside.forEach((_, other) => byColumn[other].delete(pivot.row));
    order.pivots.rows.push(pivot.row);
    order.pivots.columns.push(column);
    order.pivots.slots.push(pivot.slot);
    append(order.lower, below);
    append(order.upper, beside);
    const firstTarget = order.targets.length;
    below.forEach((_, row) =>
      beside.forEach((_, other) => order.targets.push(byRow[row].get(other) ?? enter(row, other, used++))),
    );
    if (used > order.values.re.length) order.values = resized(order.values, 2 * used);
    if (!eliminate(order, step, step + 1, firstTarget)) return null;
  }
  order.values = resized(order.values, used);
  return order;
}

/** Carries out these steps, and leaves each pivot's reciprocal in its slot. False if a pivot is too small. */
export function eliminate(order: Elimination, from: number, to: number, firstTarget: number): boolean {
  const { targets } = order;
  const { slots: pivotSlots } = order.pivots;
  const { starts: lowerStarts, slots: lowerSlots } = order.lower;
  const { starts: upperStarts, slots: upperSlots } = order.upper;
  const { re, im } = order.values;
  for (let step = from, next = firstTarget; step < to; step++) {
    const pivot = pivotSlots[step];
    const inverseNorm = 1 / (re[pivot] * re[pivot] + im[pivot] * im[pivot]);
    if (!(inverseNorm < Infinity)) return false;
    const inverseRe = (re[pivot] *= inverseNorm);
    const inverseIm = (im[pivot] *= -inverseNorm);
    const first = upperStarts[step];
    const last = upperStarts[step + 1];
    for (let below = lowerStarts[step], end = lowerStarts[step + 1]; below < end; below++) {
      const slot = lowerSlots[below];
      const factorRe = re[slot] * inverseRe - im[slot] * inverseIm;
      const factorIm = re[slot] * inverseIm + im[slot] * inverseRe;
      if (!(Math.abs(factorRe) + Math.abs(factorIm) <= LARGEST_MULTIPLIER)) return false;
      re[slot] = factorRe;
      im[slot] = factorIm;
      for (let beside = first; beside < last; beside++) {
        const sourceRe = re[upperSlots[beside]];
        const sourceIm = im[upperSlots[beside]];
        const target = targets[next++];
        re[target] -= factorRe * sourceRe - factorIm * sourceIm;
        im[target] -= factorRe * sourceIm + factorIm * sourceRe;
      }
    }
  }
  return true;
}

function choosePivot(
  column: Map<number, number>,
  byRow: Map<number, number>[],
  { re, im }: ComplexArray,
): { row: number; slot: number } | null {
  const candidates = Array.from(column, ([row, slot]) => ({
    row,
    slot,
    size: Math.abs(re[slot]) + Math.abs(im[slot]),
  }));
  const largest = Math.max(0, ...candidates.map(({ size }) => size));
  if (!(largest > 0)) return null;
  return candidates
    .filter(({ size }) => size >= PIVOT_THRESHOLD * largest)
    .reduce((best, each) =>
      (byRow[each.row].size - byRow[best.row].size || best.size - each.size) < 0 ? each : best,
    );
}

function append({ starts, slots, places }: Entries, slotByPlace: Map<number, number>): void {
  slotByPlace.forEach((slot, place) => {
    slots.push(slot);
    places.push(place);
  });
  starts.push(slots.length);
}

function resized({ re, im }: ComplexArray, length: number): ComplexArray {
  const values = complexArray(length);
  values.re.set(re.subarray(0, length));
  values.im.set(im.subarray(0, length));
  return values;
}
