/** The reader as R1 in series with L1, and its own capacitance C1 across the port. */
import { complex, complexArray, divide } from '../../numeric/complex';
import { minimise, NormalEquations, zeroColumns, type Linearisation } from '../../numeric/leastSquares';
import { correlationLength, varianceFromResiduals } from '../../numeric/residuals';
import { intervalOf, sampleAt, sliceSamples, type Samples } from '../../numeric/samples';
import { median } from '../../numeric/statistics';
import type { Hertz, Ohms } from '../../units/quantity';

export interface Estimate {
  value: number;
  sigma: number;
}

export interface ReaderCoil {
  /** At the frequency that it was identified for. */
  resistance: Estimate;
  inductance: Estimate;
  capacitance: Estimate;
}

/** The reference is fitted within this factor of the card's f0. */
const REACH = 1.6;
const MOST_SAMPLES = 1000;
/** A reference that leaves this share of its size unexplained, noise aside, is no plain coil. */
const LARGEST_MISFIT = 0.02;
const PARAMETERS = 4;

/** Null where the reference is something else around `near`, such as a coil with a matching network. */
export function identifyReader(reference: Samples, near: Hertz): ReaderCoil | null {
  const window = sliceSamples(
    reference,
    intervalOf(reference.f, near / REACH),
    intervalOf(reference.f, near * REACH) + 1,
  );
  const samples = thinned(window);
  if (samples.f.length < 2 * PARAMETERS) return null;
  const omega = 2 * Math.PI * near;
  const start = startValues(samples, near);
  const best = start && minimise((parameters) => linearise(samples, near, parameters), start);
  const solved = best && new NormalEquations(best.columns, best.residuals).solve([...best.parameters.keys()]);
  if (!best || !solved) return null;
  const length = correlationLength(best.residuals);
  const misfit = Math.sqrt(((1 - 1 / length) * best.sumOfSquares) / samples.f.length);
  const estimate = (index: number, unit: number): Estimate => ({
    value: best.parameters[index] * unit,
    sigma: Math.sqrt(length * varianceFromResiduals(best, solved.covariance(index))) * unit,
  });
  const inductance = estimate(2, 1 / omega);
  const { value, sigma } = estimate(3, 1 / omega);
  // The skin effect lowers L a little with frequency, which looks like a slightly negative C.
  const isPlausible =
    inductance.value > 0 && omega ** 2 * inductance.value * (value + 4 * sigma) > -LARGEST_MISFIT;
  if (misfit > LARGEST_MISFIT || !isPlausible) return null;
  return { resistance: estimate(0, 1), inductance, capacitance: { value: Math.max(value, 0), sigma } };
}

/** The impedance behind a capacitance across the port: 1/(1/Z − jωC). */
export function withoutCapacitance(samples: Samples, capacitance: number): Samples {
  const { re, im } = complexArray(samples.f.length);
  for (let i = 0; i < re.length; i++) {
    const susceptance = 2 * Math.PI * samples.f[i] * capacitance;
    const z = sampleAt(samples, i);
    const behind = divide(z, complex(1 + susceptance * z.im, -susceptance * z.re));
    re[i] = behind.re;
    im[i] = behind.im;
  }
  return { f: samples.f, re, im };
}

function thinned(samples: Samples): Samples {
  const stride = Math.ceil(samples.f.length / MOST_SAMPLES);
  if (stride === 1) return samples;
  const [f, re, im] = [samples.f, samples.re, samples.im].map((all) =>
    all.filter((_, i) => i % stride === 0),
  );
  return { f, re, im };
}

/** With x = f/near, a coil of high Q has −x·Im Y = 1/X − B·x², a straight line over x². */
function startValues(samples: Samples, near: Hertz): number[] | null {
  const x = samples.f.map((f) => f / near);
  const target = x.map((each, i) => -each * divide(complex(1), sampleAt(samples, i)).im);
  const line = new NormalEquations([x.map(() => 1), x.map((each) => -each * each)], target).solve([0, 1]);
  if (!line || !(line.solution[0] > 0)) return null;
  const [inverseReactance, susceptance] = line.solution;
  const resistance: Ohms = median(withoutCapacitance(samples, susceptance / (2 * Math.PI * near)).re);
  return [resistance, 0, 1 / inverseReactance, susceptance];
}

/** The parameters are R, its slope over x, X = ωL and B = ωC, all at `near`. Residuals are shares of |Z|. */
function linearise(
  samples: Samples,
  near: Hertz,
  [resistance, slope, reactance, susceptance]: number[],
): Linearisation {
  const count = samples.f.length;
  const [residuals, ...columns] = zeroColumns(1 + PARAMETERS, 2 * count);
  const [byResistance, bySlope, byReactance, bySusceptance] = columns;
  for (let i = 0; i < count; i++) {
    const x = samples.f[i] / near;
    const coilRe = resistance + slope * (x - 1);
    const coilIm = reactance * x;
    // z = coil·g, with g = 1/(1 + j·B·x·coil). Its derivative by the coil is g².
    const divisorRe = 1 - coilIm * susceptance * x;
    const divisorIm = coilRe * susceptance * x;
    const norm = divisorRe * divisorRe + divisorIm * divisorIm;
    const gRe = divisorRe / norm;
    const gIm = -divisorIm / norm;
    const zRe = coilRe * gRe - coilIm * gIm;
    const zIm = coilRe * gIm + coilIm * gRe;
    const weight = 1 / Math.sqrt(samples.re[i] ** 2 + samples.im[i] ** 2);
    residuals[i] = weight * (samples.re[i] - zRe);
    residuals[count + i] = weight * (samples.im[i] - zIm);
    const changeRe = (byResistance[i] = weight * (gRe * gRe - gIm * gIm));
    const changeIm = (byResistance[count + i] = weight * 2 * gRe * gIm);
    bySlope[i] = (x - 1) * changeRe;
    bySlope[count + i] = (x - 1) * changeIm;
    byReactance[i] = -x * changeIm;
    byReactance[count + i] = x * changeRe;
    bySusceptance[i] = weight * x * 2 * zRe * zIm;
    bySusceptance[count + i] = -weight * x * (zRe * zRe - zIm * zIm);
  }
  return { residuals, columns };
}
