import { complexArray, type ComplexArray } from './complex';
import { eliminate, orderElimination, type Elimination } from './sparseOrder';

/**
 * LU decomposition of a large, mostly empty complex matrix whose pattern stays the same. The order of elimination
 * is found once and replayed for each new set of values, for as long as its pivots stay large.
 */
export class SparseLu {
  /** The caller's values, at the places that `slot` gives. */
  readonly matrix: ComplexArray;
  private readonly slots = new Map<number, number>();
  private readonly right: ComplexArray;
  private order: Elimination | null = null;
  private plan: { order: Elimination; wanted: readonly number[] | undefined; steps: number[] } | undefined;

  constructor(
    readonly size: number,
    pattern: readonly { row: number; column: number }[],
  ) {
    for (const { row, column } of pattern) {
      if (!this.slots.has(row * size + column)) this.slots.set(row * size + column, this.slots.size);
    }
    this.matrix = complexArray(this.slots.size);
    this.right = complexArray(size + 1);
  }

  slot(row: number, column: number): number {
    return this.slots.get(row * this.size + column) ?? -1;
  }

  /** False if the matrix is singular. */
  factor(): boolean {
    if (this.order && this.replay(this.order)) return true;
    this.order = orderElimination(this.size, this.slots, this.matrix);
    return this.order !== null;
  }

  /**
   * Replaces the right-hand side by the solution. `x` may have one entry more, which stays as it is.
   * With `wanted`, only those unknowns are sure to be solved for.
   */
  solve({ re: xRe, im: xIm }: ComplexArray, wanted?: readonly number[]): void {
    if (!this.order) return;
    const { size } = this;
    const { rows, columns, slots: pivotSlots } = this.order.pivots;
    const { starts: lowerStarts, slots: lowerSlots, places: lowerRows } = this.order.lower;
    const { starts: upperStarts, slots: upperSlots, places: upperColumns } = this.order.upper;
    const { re, im } = this.order.values;
    const { re: rightRe, im: rightIm } = this.right;
    rightRe.set(xRe);
    rightIm.set(xIm);
    for (let step = 0; step < size; step++) {
      const valueRe = rightRe[rows[step]];
      const valueIm = rightIm[rows[step]];
      if (valueRe === 0 && valueIm === 0) continue;
      for (let at = lowerStarts[step], end = lowerStarts[step + 1]; at < end; at++) {
        const entryRe = re[lowerSlots[at]];
        const entryIm = im[lowerSlots[at]];
        const row = lowerRows[at];
        rightRe[row] -= entryRe * valueRe - entryIm * valueIm;
        rightIm[row] -= entryRe * valueIm + entryIm * valueRe;
      }
    }
    const steps = this.stepsFor(this.order, wanted);
    for (let next = steps.length - 1; next >= 0; next--) {
      const step = steps[next];
      let sumRe = rightRe[rows[step]];
      let sumIm = rightIm[rows[step]];
      for (let at = upperStarts[step], end = upperStarts[step + 1]; at < end; at++) {
        const entryRe = re[upperSlots[at]];
        const entryIm = im[upperSlots[at]];
        const valueRe = xRe[upperColumns[at]];
        const valueIm = xIm[upperColumns[at]];
        sumRe -= entryRe * valueRe - entryIm * valueIm;
        sumIm -= entryRe * valueIm + entryIm * valueRe;
      }
      const inverseRe = re[pivotSlots[step]];
      const inverseIm = im[pivotSlots[step]];
      xRe[columns[step]] = sumRe * inverseRe - sumIm * inverseIm;
      xIm[columns[step]] = sumRe * inverseIm + sumIm * inverseRe;
    }
  }

  /** The steps of back substitution that the wanted unknowns rest on. In a long chain, they are few. */
  private stepsFor(order: Elimination, wanted: readonly number[] | undefined): number[] {
    if (this.plan?.order === order && this.plan.wanted === wanted) return this.plan.steps;
    const { pivots, upper } = order;
    const needed = new Set(wanted ?? pivots.columns);
    const steps = [...pivots.columns.keys()].filter((step) => {
      if (!needed.has(pivots.columns[step])) return false;
      for (let at = upper.starts[step]; at < upper.starts[step + 1]; at++) needed.add(upper.places[at]);
      return true;
    });
    this.plan = { order, wanted, steps };
    return steps;
  }

  private replay(order: Elimination): boolean {
    order.values.re.fill(0, this.slots.size).set(this.matrix.re);
    order.values.im.fill(0, this.slots.size).set(this.matrix.im);
    return eliminate(order, 0, this.size, 0);
  }
}
