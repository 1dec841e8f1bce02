import type { Sloped } from '../numeric/sloped';
import type { Hertz } from '../units/quantity';

/** Up or down in frequency. */
export type Direction = 1 | -1;

/** A complex quantity over frequency, simulated or measured. Every method reads through this. */
export interface Curve {
  from: Hertz;
  to: Hertz;
  /** A measured curve stops at its ends; a simulated one has nothing left to show there. */
  isMeasured: boolean;
  /** Value and slope per Hz. The answer may be overwritten by the next call. */
  at(f: Hertz): Readonly<Sloped>;
  /** Where to look next, close enough to `f` that no resonance is stepped over. */
  next(f: Hertz, direction: Direction): Hertz;
}

export interface Point {
  f: Hertz;
  value: number;
  slope: number;
  /** A rise or fall smaller than this is noise. */
  floor: number;
}

/** One real aspect of a curve. */
export interface RealCurve {
  source: Curve;
  at(f: Hertz): Point;
}

export function realPart(source: Curve): RealCurve {
  return aspectOf(source, (f, { re, dRe, floor }) => ({ f, value: re, slope: dRe, floor }));
}

export function imaginaryPart(source: Curve): RealCurve {
  return aspectOf(source, (f, { im, dIm, floor }) => ({ f, value: im, slope: dIm, floor }));
}

export function modulus(source: Curve): RealCurve {
  return aspectOf(source, (f, { re, im, dRe, dIm, floor }) => {
    const value = Math.sqrt(re * re + im * im);
    return { f, value, slope: value === 0 ? 0 : (re * dRe + im * dIm) / value, floor };
  });
}

function aspectOf(source: Curve, toPoint: (f: Hertz, value: Readonly<Sloped>) => Point): RealCurve {
  return { source, at: (f) => toPoint(f, source.at(f)) };
}
