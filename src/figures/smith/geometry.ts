/** The geometry of a Smith chart: Γ = (Z − Z0)/(Z + Z0). */
import type { ComplexSeries } from '../../../server/protocol';
import type { Hertz, Ohms } from '../../../server/units/quantity';

export type Complex = readonly [re: number, im: number];

export const PORT_OHMS = 50;

export function reflection([r, x]: Complex, z0: Ohms): Complex {
  const size = (r + z0) ** 2 + x ** 2;
  return [(r ** 2 + x ** 2 - z0 ** 2) / size, (2 * z0 * x) / size];
}

/** 50 Ω, or 500 Ω, 5 kΩ… where an impedance is so high that its loop would shrink to a dot at the open circuit. */
export function chartImpedance(z: Complex | null): Ohms {
  const size = z ? Math.hypot(...z) : 0;
  return size > 500 ? 50 * 10 ** Math.round(Math.log10(size / 50)) : 50;
}

/** Γ on the straight line that is drawn between two samples. Null outside the sweep and in a gap. */
export function reflectionAt(f: Hertz[], z: ComplexSeries, at: Hertz, z0: Ohms): Complex | null {
  const above = f.findIndex((sample) => sample >= at);
  if (above < 0 || at < f[0]) return null;
  const below = f[above] === at ? above : above - 1;
  const [low, high] = [below, above].map((i) => sampleOf(z, i)).map((each) => each && reflection(each, z0));
  const fraction = below === above ? 0 : (at - f[below]) / (f[above] - f[below]);
  return low && high && [low[0] + fraction * (high[0] - low[0]), low[1] + fraction * (high[1] - low[1])];
}

export function sampleOf({ re, im }: ComplexSeries, index: number): Complex | null {
  const [real, imaginary] = [re[index] ?? null, im[index] ?? null];
  return real === null || imaginary === null ? null : [real, imaginary];
}
