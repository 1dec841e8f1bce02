import { type Complex } from '../numeric/complex';
import type { Sloped } from '../numeric/sloped';
import type { Hertz } from '../units/quantity';
import type { Curve } from './curve';
import { frequencyOfPole } from './isolatedMethod';

/** A rational function is smooth within the distance to its nearest pole, so steps are a fraction of that. */
const STEP_FRACTION = 0.25;
/** Lets the walk pass a pole that has no loss. */
const SMALLEST_STEP = 1e-12;
/** This far beyond its outermost poles, a response is a plain power of frequency. */
const REACH = 1e4;

/** A circuit's response as a curve. `poles` (in rad/s, at least one) say where it can change quickly. */
export function simulatedCurve(at: (f: Hertz) => Readonly<Sloped>, poles: readonly Complex[]): Curve {
  const frequencies = poles.map(frequencyOfPole);
  return {
    from: Math.min(...frequencies) / REACH,
    to: Math.max(...frequencies) * REACH,
    isMeasured: false,
    at,
    next(f, direction) {
      const omega = 2 * Math.PI * f;
      let nearestSquared = omega * omega;
      for (let index = 0; index < poles.length; index++) {
        const { re, im } = poles[index];
        nearestSquared = Math.min(nearestSquared, re * re + (im - omega) * (im - omega));
      }
      return (
        f * (1 + direction * Math.max((STEP_FRACTION * Math.sqrt(nearestSquared)) / omega, SMALLEST_STEP))
      );
    },
  };
}
