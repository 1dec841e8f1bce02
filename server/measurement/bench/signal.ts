import type { ComplexArray } from '../../numeric/complex';

/** Room for the wanted derivatives, by the index of their value. It starts as zeros. */
export type Slopes = ReadonlyMap<number, ComplexArray>;

/**
 * A complex curve on its way from the coil to the analyser, with its derivatives by the values that are fitted.
 * Each stage of the model changes it in place.
 */
export class Signal implements ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;
  /** The derivative of the last stage's output by its input. Empty without slopes. */
  readonly gain: ComplexArray;
  /** False where only the curve is wanted, so that a stage can skip its derivatives. */
  readonly hasSlopes: boolean;
  private readonly carried: ComplexArray[] = [];
  private readonly unwanted: ComplexArray;

  constructor(
    readonly f: Float64Array,
    private readonly slopes: Slopes = new Map(),
  ) {
    this.hasSlopes = slopes.size > 0;
    const block = new Float64Array((this.hasSlopes ? 5 : 2) * f.length);
    const part = (at: number): Float64Array => block.subarray(at * f.length, (at + 1) * f.length);
    [this.re, this.im] = [part(0), part(1)];
    this.gain = { re: part(2), im: part(3) };
    this.unwanted = { re: part(4), im: part(4) };
  }

  wants(value: number): boolean {
    return this.slopes.has(value);
  }

  /** Where a stage writes its derivative by one of its own values. */
  slope(value: number): ComplexArray {
    return this.slopes.get(value) ?? this.unwanted;
  }

  /** Ends a stage: the chain rule for the earlier derivatives, which those by its `own` values then join. */
  endStage(own: readonly number[]): void {
    const { re: gainRe, im: gainIm } = this.gain;
    for (const { re, im } of this.carried) {
      for (let i = 0; i < re.length; i++) {
        const real = re[i] * gainRe[i] - im[i] * gainIm[i];
        im[i] = re[i] * gainIm[i] + im[i] * gainRe[i];
        re[i] = real;
      }
    }
    for (const value of own) if (this.wants(value)) this.carried.push(this.slope(value));
  }
}
