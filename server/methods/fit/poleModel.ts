/**
 * The model of the `fit` method, in x = f/centre and u = j·x:
 *
 *     Z = Σ u²·(a + b·u) / (u² + γ·u + x0²)  +  Σ r_k·T_k(t)  +  j·x·Σ l_k·T_k(t)
 *
 * Each term of the first sum is one resonance with f0 = x0·centre and Q = x0/γ, and is exactly the Z′ of a plain
 * card. The other two are a resistance and an inductance that may vary smoothly: T_k are Chebyshev polynomials,
 * and t runs from −1 to 1 over the samples. One term of each is exactly a plain reader. All factors are real.
 */
import type { Complex } from '../../numeric/complex';
import { addMultiple, zeroColumns, type Linearisation } from '../../numeric/leastSquares';
import type { Samples } from '../../numeric/samples';
import type { Hertz } from '../../units/quantity';

/** How many terms the background's resistance and inductance have. */
export type Order = readonly [resistance: number, inductance: number];

/** A resonance's parameters, in order: x0, γ, a, b. The background's follow those of all resonances. */
export const PER_RESONANCE = 4;

export class PoleModel {
  private readonly x: Float64Array;
  /** The weighted samples: all real parts, then all imaginary parts. */
  readonly data: Float64Array;
  private readonly backgroundColumns: [Float64Array[], Float64Array[]] = [[], []];

  /** A sample of weight 0 takes no part. */
  constructor(
    readonly samples: Samples,
    readonly centre: Hertz,
    readonly resonances: number,
    readonly weights: Float64Array,
  ) {
    const { f, re, im } = samples;
    this.x = f.map((each) => each / centre);
    this.data = new Float64Array(2 * f.length);
    for (let i = 0; i < f.length; i++) {
      this.data[i] = re[i] * weights[i];
      this.data[f.length + i] = im[i] * weights[i];
    }
  }

  linearise(parameters: number[], order: Order): Linearisation | null {
    const residuals = this.data.slice();
    const columns: Float64Array[] = [];
    for (let first = 0; first < PER_RESONANCE * this.resonances; first += PER_RESONANCE) {
      const [x0, gamma, a, b] = parameters.slice(first);
      if (!(x0 > 0 && gamma > 0)) return null;
      const own = this.resonanceColumns(x0, gamma, a, b);
      addMultiple(residuals, own[2], -a);
      addMultiple(residuals, own[3], -b);
      columns.push(...own);
    }
    for (const column of this.background(order)) {
      addMultiple(residuals, column, -parameters[columns.length]);
      columns.push(column);
    }
    return { residuals, columns };
  }

  background(order: Order): Float64Array[] {
    return this.backgroundColumns.flatMap((known, part) => {
      while (known.length < order[part]) known.push(this.backgroundColumn(part === 1, known.length));
      return known.slice(0, order[part]);
    });
  }

  valueAt(f: Hertz, parameters: number[], order: Order): Complex {
    const x = f / this.centre;
    const value = { re: 0, im: 0 };
    let next = 0;
    for (; next < PER_RESONANCE * this.resonances; next += PER_RESONANCE) {
      const [x0, gamma, a, b] = parameters.slice(next);
      const [re, im] = [(x0 - x) * (x0 + x), gamma * x];
      const factor = (-x * x) / (re * re + im * im);
      value.re += factor * (a * re + b * x * im);
      value.im += factor * (b * x * re - a * im);
    }
    for (let k = 0; k < order[0]; k++) value.re += parameters[next++] * this.chebyshev(k, x);
    for (let k = 0; k < order[1]; k++) value.im += parameters[next++] * x * this.chebyshev(k, x);
    return value;
  }

  private resonanceColumns(x0: number, gamma: number, a: number, b: number): Float64Array[] {
    const count = this.x.length;
    const columns = zeroColumns(PER_RESONANCE, 2 * count);
    const [byX0, byGamma, byA, byB] = columns;
    for (let i = 0; i < count; i++) {
      const x = this.x[i];
      // g = 1/denominator, and h = weight·u²·g.
      const real = (x0 - x) * (x0 + x);
      const norm = real * real + gamma * gamma * x * x;
      const gRe = real / norm;
      const gIm = (-gamma * x) / norm;
      const hRe = (byA[i] = -this.weights[i] * x * x * gRe);
      const hIm = (byA[count + i] = -this.weights[i] * x * x * gIm);
      byB[i] = -x * hIm;
      byB[count + i] = x * hRe;
      const termRe = a * hRe - b * x * hIm;
      const termIm = a * hIm + b * x * hRe;
      const changeRe = gIm * termIm - gRe * termRe;
      const changeIm = -gRe * termIm - gIm * termRe;
      byX0[i] = 2 * x0 * changeRe;
      byX0[count + i] = 2 * x0 * changeIm;
      byGamma[i] = -x * changeIm;
      byGamma[count + i] = x * changeRe;
    }
    return columns;
  }

  private backgroundColumn(isInductance: boolean, k: number): Float64Array {
    const { x, weights } = this;
    const column = new Float64Array(2 * x.length);
    for (let i = 0; i < x.length; i++) {
      const value = weights[i] * this.chebyshev(k, x[i]);
      if (isInductance) column[x.length + i] = x[i] * value;
      else column[i] = value;
    }
    return column;
  }

  private chebyshev(k: number, x: number): number {
    const from = this.x[0];
    const t = (2 * (x - from)) / (this.x[this.x.length - 1] - from) - 1;
    let previous = t;
    let current = 1;
    for (let step = 0; step < k; step++) {
      const next = 2 * t * current - previous;
      previous = current;
      current = next;
    }
    return current;
  }
}
