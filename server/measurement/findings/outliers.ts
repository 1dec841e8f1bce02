import type { Hertz } from '../../units/quantity';
import { hertz } from '../wording';
import { EVERYTHING, notice, type Finished } from './finding';
import { abs, subtract, type Complex } from '../../numeric/complex';
import { sampleAt } from '../../numeric/samples';

/** In a sweep without noise, rounding to five digits or more makes jumps of up to this share of |Zin|. */
const ROUNDING = 1e-4;

export const outliers = notice('outliers', EVERYTHING, {
  meaning: 'Samples that jump off the curve are left out.',
  remedy: 'If they come back, sweep around them in finer steps.',
  check(result) {
    const outliers = outliersOf(result);
    if (outliers.length === 0) return null;
    return outliers.length === 1
      ? `An outlier at ${hertz(outliers[0])} is left out. If it comes back, sweep around it in finer steps.`
      : `${outliers.length} outliers are left out, the first at ${hertz(outliers[0])}. If they come back, sweep around them in finer steps.`;
  },
});

/** Those that every method passes over, and those that show only against the fitted curve. Lowest first. */
function outliersOf({ sweeps: { zin, zprime, rawZprime }, methods: { poleFit } }: Finished): Hertz[] {
  const isOff = (i: number, expected: Complex): boolean =>
    abs(subtract(sampleAt(rawZprime, i), expected)) > ROUNDING * abs(sampleAt(zin, i));
  const isLeftOut = (f: Hertz, i: number): boolean =>
    poleFit !== null && poleFit.outliers.includes(f) && isOff(i, poleFit.valueAt(f));
  return Array.from(zprime.f).filter(
    (f, i) => (zprime.re[i] !== rawZprime.re[i] && isOff(i, sampleAt(zprime, i))) || isLeftOut(f, i),
  );
}
