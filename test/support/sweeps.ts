import type { ComplexSweep, Metadata, SweepFile } from '../../server/formats/sweep';
import { add, complex, divide, multiply, type Complex } from '../../server/numeric/complex';

/** Sweeps from closed forms, so that their truth owes nothing to the solver. */
export type Impedance = (f: number) => Complex;

/** `c1` lies across the reader's port. */
export const NOMINAL = { r1: 0.5, l1: 580e-9, c1: 0, l2: 4.4e-6, r2: 3, c2: 31.3e-12, rl: 10e3, k: 0.1 };
export type Parts = Partial<typeof NOMINAL>;

export function cardOnReader(parts: Parts = {}): Impedance {
  const { r1, l1, c1, l2, r2, c2, rl, k } = { ...NOMINAL, ...parts };
  return (f) => {
    const w = 2 * Math.PI * f;
    const loop = add(complex(r2, w * l2), divide(complex(rl), complex(1, w * c2 * rl)));
    const coil = add(complex(r1, w * l1), divide(complex(w * w * k * k * l1 * l2), loop));
    return divide(coil, add(complex(1), multiply(complex(0, w * c1), coil)));
  };
}

export function readerAlone(parts: Parts = {}): Impedance {
  return cardOnReader({ ...parts, k: 0 });
}

/** The card's own f0 and Q. */
export function naturalResonance(parts: Parts = {}) {
  const { l2, r2, c2, rl } = { ...NOMINAL, ...parts };
  const w0 = Math.sqrt((1 + r2 / rl) / (l2 * c2));
  return { f0: w0 / (2 * Math.PI), q: w0 / (r2 / l2 + 1 / (rl * c2)) };
}

export function linearGrid(from = 10e6, to = 20e6, points = 801) {
  return Float64Array.from({ length: points }, (_, i) => from + ((to - from) * i) / (points - 1));
}

export function logGrid(from: number, to: number, points: number) {
  return linearGrid(Math.log(from), Math.log(to), points).map(Math.exp);
}

export function sweepOf(impedance: Impedance, f: Float64Array = linearGrid(), name = 'Live'): ComplexSweep {
  const values = Array.from(f, (frequency) => impedance(frequency));
  const [re, im] = [Float64Array.from(values, (z) => z.re), Float64Array.from(values, (z) => z.im)];
  return { name, quantity: 'impedance', f, re, im };
}

export function fileOf(impedance: Impedance, f?: Float64Array, metadata: Metadata = {}): SweepFile {
  return { sweeps: [sweepOf(impedance, f)], metadata, warnings: [] };
}

/** Uniform in (0, 1), by a 32-bit hash of a counter. */
export function seededRandom(seed: number) {
  let state = Math.imul(seed, 0x2545f491);
  return () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
}

/** Adds Gaussian noise to Re and Im, and to the share `outliers` of the samples a jump of up to 300σ. */
export function noisy(impedance: Impedance, sigma: number, random: () => number, outliers = 0): Impedance {
  return (f) => {
    const size = sigma * (random() < outliers ? 300 * random() : Math.sqrt(-2 * Math.log(random())));
    const angle = 2 * Math.PI * random();
    return add(impedance(f), complex(size * Math.cos(angle), size * Math.sin(angle)));
  };
}
