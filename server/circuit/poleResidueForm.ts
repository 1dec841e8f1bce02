import { abs, complexArray, type ComplexArray } from '../numeric/complex';
import { ComplexLu } from '../numeric/complexLu';
import { sloped, type Sloped } from '../numeric/sloped';
import type { DirectSolver } from './directSolver';
import type { Modes } from './modes';

/** How closely each unknown must agree with the direct solution, relative to the sizes of its terms. */
const AGREEMENT = 2e-14;
/** A sum that is smaller than its terms by more than this has lost too many digits. */
const MOST_CANCELLATION = 500;
/** The sum is checked near σ, and trusted within this factor of it. */
const REACH = 30;
/** Re and Im of a mode's factor, its weight in the rounding error, and Re and Im of its slope. */
const PER_FACTOR = 5;

/** One unknown minus another. Each term has Re and Im of its residue, and the size of the two that it is made of. */
export interface Expansion {
  constant: number;
  constantSize: number;
  terms: Float64Array;
}

export function expansion(): Expansion {
  return { constant: NaN, constantSize: NaN, terms: new Float64Array(0) };
}

/**
 * The solution as a sum over the network's modes: x(s) = x0 + Σ u·t/(1 + t·λ), with t = s/σ − 1. A frequency then
 * costs one division for each mode, and no elimination.
 */
export class PoleResidueForm {
  private factors = new Float64Array(0);
  /** Re and Im of each. */
  private eigenvalues = new Float64Array(0);
  /** For each unknown in turn, Re and Im of u in each mode. */
  private residues = new Float64Array(0);
  private lu = new ComplexLu(0);
  private weights: ComplexArray = complexArray(0);
  private solution: number[] = [];
  /** 1/σ */
  private period = NaN;
  private readonly checked = expansion();
  private readonly value = sloped();

  constructor(private readonly direct: DirectSolver) {}

  /** False where the sum does not give what elimination gives, as with a repeated pole or values far apart. */
  reduce(modes: Modes): boolean {
    const count = modes.re.length;
    if (this.lu.size !== count) this.resize(count);
    for (let mode = 0; mode < count; mode++) {
      this.eigenvalues[2 * mode] = modes.re[mode];
      this.eigenvalues[2 * mode + 1] = modes.im[mode];
    }
    this.solution = modes.solution;
    this.period = 1 / modes.sigma;
    return (
      this.findResidues(modes) &&
      this.agrees(modes.sigma) &&
      modes.poles.every((pole) => pole.im === 0 || this.agrees(abs(pole)))
    );
  }

  expand(plus: number, minus: number, out: Expansion): void {
    const { residues, solution } = this;
    const width = this.eigenvalues.length;
    if (2 * out.terms.length !== 3 * width) out.terms = new Float64Array(1.5 * width);
    const { terms } = out;
    for (
      let term = 0, first = plus * width, second = minus * width;
      term < terms.length;
      term += 3, first += 2, second += 2
    ) {
      terms[term] = residues[first] - residues[second];
      terms[term + 1] = residues[first + 1] - residues[second + 1];
      terms[term + 2] =
        Math.abs(residues[first]) +
        Math.abs(residues[first + 1]) +
        Math.abs(residues[second]) +
        Math.abs(residues[second + 1]);
    }
    out.constant = solution[plus] - solution[minus];
    out.constantSize = Math.abs(solution[plus]) + Math.abs(solution[minus]);
  }

  reaches(omega: number): boolean {
    return omega * this.period < REACH && REACH * omega * this.period > 1;
  }

  solve(omega: number): void {
    const { factors, eigenvalues } = this;
    // t = −1 + j·y
    const y = omega * this.period;
    const rate = 2 * Math.PI * this.period;
    for (let mode = 0, at = 0; mode < eigenvalues.length; mode += 2, at += PER_FACTOR) {
      const divisorRe = 1 - eigenvalues[mode] - y * eigenvalues[mode + 1];
      const divisorIm = y * eigenvalues[mode] - eigenvalues[mode + 1];
      const inverse = 1 / (divisorRe * divisorRe + divisorIm * divisorIm);
      const gRe = divisorRe * inverse;
      const gIm = -divisorIm * inverse;
      const size = Math.abs((factors[at] = -gRe - y * gIm)) + Math.abs((factors[at + 1] = y * gRe - gIm));
      // The rounding of λ enters with the factor's square, which counts near a sharp pole and far from σ.
      factors[at + 2] = size * (1 + size);
      // The slope per Hz is j·(2π/σ)·g².
      factors[at + 3] = -2 * rate * gRe * gIm;
      factors[at + 4] = rate * (gRe * gRe - gIm * gIm);
    }
  }

  /** False where the sum cannot be trusted at this frequency. */
  evaluate({ constant, constantSize, terms }: Expansion, out: Sloped): boolean {
    const { factors } = this;
    let re = constant;
    let im = 0;
    let size = constantSize;
    for (let term = 0, at = 0; term < terms.length; term += 3, at += PER_FACTOR) {
      re += terms[term] * factors[at] - terms[term + 1] * factors[at + 1];
      im += terms[term] * factors[at + 1] + terms[term + 1] * factors[at];
      size += terms[term + 2] * factors[at + 2];
    }
    out.re = re;
    out.im = im;
    out.floor = AGREEMENT * size;
    return size <= MOST_CANCELLATION * (Math.abs(re) + Math.abs(im)) && size < Infinity;
  }

  evaluateSlope({ terms }: Expansion, out: Sloped): void {
    const { factors } = this;
    let re = 0;
    let im = 0;
    for (let term = 0, at = 0; term < terms.length; term += 3, at += PER_FACTOR) {
      re += terms[term] * factors[at + 3] - terms[term + 1] * factors[at + 4];
      im += terms[term] * factors[at + 4] + terms[term + 1] * factors[at + 3];
    }
    out.dRe = re;
    out.dIm = im;
  }

  private resize(count: number): void {
    this.factors = new Float64Array(PER_FACTOR * count);
    this.eigenvalues = new Float64Array(2 * count);
    this.residues = new Float64Array(2 * count * (this.direct.equations.size + 1));
    this.lu = new ComplexLu(count);
    this.weights = complexArray(count);
  }

  /** u = −W·v·c for each eigenvector v, where W holds the stores' responses and the c add the v up to the excitation. */
  private findResidues({ im, eigenvectors, responses, excitation }: Modes): boolean {
    const { lu, weights, residues } = this;
    const count = lu.size;
    for (let row = 0; row < count; row++) {
      weights.re[row] = excitation[row];
      weights.im[row] = 0;
      for (let mode = 0; mode < count; mode++) {
        const first = im[mode] < 0 ? mode - 1 : mode;
        lu.matrix.re[row * count + mode] = eigenvectors.get(row, first);
        lu.matrix.im[row * count + mode] =
          im[mode] === 0 ? 0 : Math.sign(im[mode]) * eigenvectors.get(row, first + 1);
      }
    }
    // W·v first, since factoring overwrites the vectors.
    for (let at = 0, unknown = 0; at < residues.length; unknown++) {
      for (let mode = 0; mode < count; mode++, at += 2) {
        let sumRe = 0;
        let sumIm = 0;
        for (let row = 0; row < count; row++) {
          sumRe -= responses[row][unknown] * lu.matrix.re[row * count + mode];
          sumIm -= responses[row][unknown] * lu.matrix.im[row * count + mode];
        }
        residues[at] = sumRe;
        residues[at + 1] = sumIm;
      }
    }
    if (!lu.factor()) return false;
    lu.solve(weights);
    for (let at = 0, mode = 0; at < residues.length; at += 2, mode = (mode + 1) % count) {
      const re = residues[at];
      residues[at] = re * weights.re[mode] - residues[at + 1] * weights.im[mode];
      residues[at + 1] = re * weights.im[mode] + residues[at + 1] * weights.re[mode];
    }
    return true;
  }

  private agrees(omega: number): boolean {
    const { direct, checked, value } = this;
    const { size } = direct.equations;
    direct.solve(omega, false);
    this.solve(omega);
    for (let index = 0; index < size; index++) {
      this.expand(index, size, checked);
      this.evaluate(checked, value);
      const difference = Math.abs(value.re - direct.x.re[index]) + Math.abs(value.im - direct.x.im[index]);
      if (!(difference <= value.floor)) return false;
    }
    return true;
  }
}
