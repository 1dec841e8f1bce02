import type { Complex } from './complex';

/**
 * A complex function at one point: its value, its derivative, and the size below which a change in it is
 * noise. The operations work in place, since they run once for every frequency.
 */
export interface Sloped extends Complex {
  dRe: number;
  dIm: number;
  floor: number;
}

export function sloped(): Sloped {
  return { re: 0, im: 0, dRe: 0, dIm: 0, floor: 0 };
}

export function setToZero(target: Sloped): void {
  target.re = target.im = target.dRe = target.dIm = target.floor = 0;
}

/** target += factor · source */
export function addScaled(target: Sloped, source: Sloped, factor: number): void {
  target.re += factor * source.re;
  target.im += factor * source.im;
  target.dRe += factor * source.dRe;
  target.dIm += factor * source.dIm;
  target.floor += Math.abs(factor) * source.floor;
}

/** target ·= factor */
export function multiplyBy(target: Sloped, factor: Sloped): void {
  const { re, im, dRe, dIm } = target;
  target.floor = target.floor * roughSize(factor) + roughSize(target) * factor.floor;
  target.re = re * factor.re - im * factor.im;
  target.im = re * factor.im + im * factor.re;
  target.dRe = dRe * factor.re - dIm * factor.im + re * factor.dRe - im * factor.dIm;
  target.dIm = dRe * factor.im + dIm * factor.re + re * factor.dIm + im * factor.dRe;
}

export function scaleBy(target: Sloped, factor: number): Sloped {
  target.re *= factor;
  target.im *= factor;
  target.dRe *= factor;
  target.dIm *= factor;
  target.floor *= Math.abs(factor);
  return target;
}

/** target ·= j·2π·f, where the slope is per Hz. */
export function multiplyByJOmega(target: Sloped, f: number): void {
  const { re, im, dRe, dIm } = target;
  const turn = 2 * Math.PI;
  target.re = -turn * f * im;
  target.im = turn * f * re;
  target.dRe = -turn * (f * dIm + im);
  target.dIm = turn * (f * dRe + re);
  target.floor *= turn * f;
}

/** target = numerator / target */
export function invert(target: Sloped, numerator: number): void {
  const norm = target.re * target.re + target.im * target.im;
  const re = target.re / norm;
  const im = -target.im / norm;
  const squareRe = re * re - im * im;
  const squareIm = 2 * re * im;
  const { dRe, dIm } = target;
  target.re = numerator * re;
  target.im = numerator * im;
  target.dRe = -numerator * (dRe * squareRe - dIm * squareIm);
  target.dIm = -numerator * (dRe * squareIm + dIm * squareRe);
  target.floor *= Math.abs(numerator) / norm;
}

function roughSize({ re, im }: Complex): number {
  return Math.abs(re) + Math.abs(im);
}
