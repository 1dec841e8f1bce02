import { complex, divide, scale, type Complex } from '../numeric/complex';

export const DEGREE = Math.PI / 180;

export function fromPolar(magnitude: number, radians: number): Complex {
  return complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
}

export function fromDecibels(decibels: number): number {
  return 10 ** (decibels / 20);
}

export function reciprocal(value: Complex): Complex {
  return divide(complex(1), value);
}

/** Z = R (1 + Γ) / (1 − Γ), the inverse of the definition below. */
export function impedanceOfReflection({ re, im }: Complex, reference: number): Complex {
  return scale(divide(complex(1 + re, im), complex(1 - re, -im)), reference);
}

/** Γ = (Z − R) / (Z + R) defines the reflection against a real reference R. */
export function reflectionOfImpedance({ re, im }: Complex, reference: number): Complex {
  return divide(complex(re - reference, im), complex(re + reference, im));
}

/** 13.56 MHz must be the same number as 13560000 Hz, which the bare product need not be. */
export function rescale(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}
