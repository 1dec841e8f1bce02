import { complexArray, type ComplexArray } from '../numeric/complex';
import { ComplexLu } from '../numeric/complexLu';
import type { Sloped } from '../numeric/sloped';
import { SparseLu } from '../numeric/sparseLu';
import type { Equations } from './equations';

const TWO_PI = 2 * Math.PI;
/** The fraction of the largest voltage or current by which any other may be off through rounding. */
const ROUNDING = 1e-14;
/** A few steps of a double: enough to leave a pole, and too little to show. */
const SIDESTEP = 1 + 1e-15;
/** Up to this many unknowns, finding a sparse order costs more than it saves. */
const MOST_DENSE = 24;

/** Solves the equations by elimination, at one frequency after another, with 1 A into the unknown `source`. */
export class DirectSolver {
  readonly x: ComplexArray;
  private readonly slope: ComplexArray;
  private readonly lu: ComplexLu | SparseLu;
  /** g, c and d for each slot of the matrix. */
  private readonly terms: Float64Array;
  /** Where each of the equations' entries lies in `terms`. */
  private readonly places: number[];
  private voltageFloor = 0;
  private currentFloor = 0;

  constructor(
    readonly equations: Equations,
    readonly source: number,
  ) {
    const { size, entries } = equations;
    const lu = (this.lu = size > MOST_DENSE ? new SparseLu(size, entries) : new ComplexLu(size));
    this.terms = new Float64Array(3 * lu.matrix.re.length);
    this.places = entries.map(({ row, column }) => 3 * lu.slot(row, column));
    this.x = complexArray(size + 1);
    this.slope = complexArray(size + 1);
    this.revalue();
  }

  /** Takes up the present terms of the equations. */
  revalue(): void {
    const { terms: sums, places } = this;
    const { entries } = this.equations;
    sums.fill(0);
    for (let index = 0; index < entries.length; index++) {
      const { sign, terms } = entries[index];
      sums[places[index]] += sign * terms.g;
      sums[places[index] + 1] += sign * terms.c;
      sums[places[index] + 2] += sign * terms.d;
    }
  }

  /** Without `withSlope`, the slopes and floors of `difference` mean nothing, and only `wanted` may be solved for. */
  solve(omega: number, withSlope: boolean, wanted?: readonly number[]): void {
    // Exactly on a resonance without loss there is no solution, but right beside it there is.
    const isSolvable = this.factorAt(omega) || this.factorAt(omega * SIDESTEP);
    const { x } = this;
    const { voltageCount, size } = this.equations;
    for (let index = 0; index < size; index++) x.re[index] = x.im[index] = isSolvable ? 0 : NaN;
    if (this.source < size) x.re[this.source] += 1;
    this.lu.solve(x, withSlope ? undefined : wanted);
    if (!withSlope) return;
    this.solveSlope(omega);
    this.voltageFloor = ROUNDING * this.largest(0, voltageCount);
    this.currentFloor = ROUNDING * Math.max(1, this.largest(voltageCount, size));
  }

  /** One unknown minus another, of the last solution. */
  difference(plus: number, minus: number, isCurrent: boolean, out: Sloped): void {
    const { x, slope } = this;
    out.re = x.re[plus] - x.re[minus];
    out.im = x.im[plus] - x.im[minus];
    out.dRe = slope.re[plus] - slope.re[minus];
    out.dIm = slope.im[plus] - slope.im[minus];
    out.floor = isCurrent ? this.currentFloor : this.voltageFloor;
  }

  /** Prepares `solveReal` for a real s = σ. False if there is no solution. */
  factorAtReal(sigma: number): boolean {
    const { terms } = this;
    const { re, im } = this.lu.matrix;
    for (let slot = 0, at = 0; at < terms.length; slot++, at += 3) {
      re[slot] = terms[at] + terms[at + 1] * sigma + terms[at + 2] / sigma;
      im[slot] = 0;
    }
    return this.lu.factor();
  }

  /** The solution for the right-hand side that has these weights at these unknowns, and 0 elsewhere. */
  solveReal(indices: readonly number[], weights: readonly number[]): number[] {
    const { re, im } = this.x;
    const { size } = this.equations;
    for (let index = 0; index < size; index++) re[index] = im[index] = 0;
    for (let at = 0; at < indices.length; at++) if (indices[at] < size) re[indices[at]] += weights[at];
    this.lu.solve(this.x);
    const solution: number[] = [];
    for (let index = 0; index <= size; index++) solution.push(re[index]);
    return solution;
  }

  private factorAt(omega: number): boolean {
    const { terms } = this;
    const { re, im } = this.lu.matrix;
    const inverse = 1 / omega;
    for (let slot = 0, at = 0; at < terms.length; slot++, at += 3) {
      re[slot] = terms[at];
      im[slot] = terms[at + 1] * omega - terms[at + 2] * inverse;
    }
    return this.lu.factor();
  }

  /** K·x = b with b constant gives K·x′ = −K′·x, which the same factors solve. */
  private solveSlope(omega: number): void {
    const { x, slope } = this;
    const { size, entries } = this.equations;
    for (let index = 0; index < size; index++) slope.re[index] = slope.im[index] = 0;
    const inverseSquare = 1 / (omega * omega);
    for (let index = 0; index < entries.length; index++) {
      const { row, column, sign, terms } = entries[index];
      const change = TWO_PI * sign * (terms.c + terms.d * inverseSquare);
      slope.re[row] += change * x.im[column];
      slope.im[row] -= change * x.re[column];
    }
    this.lu.solve(slope);
  }

  private largest(from: number, to: number): number {
    const { re, im } = this.x;
    let largest = 0;
    for (let index = from; index < to; index++)
      largest = Math.max(largest, Math.abs(re[index]) + Math.abs(im[index]));
    return largest;
  }
}
