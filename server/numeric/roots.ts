/**
 * A root by inverse quadratic interpolation where the last three points allow it, else by bisection.
 * T. R. Chandrupatla, Advances in Engineering Software 28 (1997), 145–149.
 */

/** Two arguments at which a function has opposite signs. */
export interface Bracket {
  a: number;
  b: number;
  fa: number;
  fb: number;
}

const MAX_ITERATIONS = 200;
/** The first point is the secant's, kept this fraction of the bracket away from its ends. */
const FIRST_MARGIN = 0.01;

/** The place in the bracket where `fn` changes sign. It also closes in on a jump. */
export function findRoot(
  fn: (x: number) => number,
  bracket: Bracket,
  relativeTolerance: number = Number.EPSILON,
): number {
  let { a, b, fa, fb } = bracket;
  if (fa === 0) return a;
  if (fb === 0) return b;
  let fraction = Math.min(Math.max(fa / (fa - fb), FIRST_MARGIN), 1 - FIRST_MARGIN);
  if (Number.isNaN(fraction)) fraction = 0.5;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const x = a + fraction * (b - a);
    const fx = fn(x);
    // a is the newest point, b the other end of the bracket, and c the point that just left it.
    let c = a;
    let fc = fa;
    if (fx < 0 !== fa < 0) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const margin = (relativeTolerance * Math.abs(best)) / Math.abs(b - a);
    if (fx === 0 || !(margin < 0.5)) return best;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    fraction =
      phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
        ? ((fa / (fb - fa)) * fc) / (fb - fc) + ((((c - a) / (b - a)) * fa) / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    fraction = Math.min(Math.max(fraction, margin), 1 - margin);
  }
  return a;
}
