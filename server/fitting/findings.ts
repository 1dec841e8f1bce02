/** A solution in words: what is doubtful about it, and what the user can do. */
import { Response } from '../circuit/response';
import { abs, add, complex, subtract } from '../numeric/complex';
import { dot } from '../numeric/leastSquares';
import { largestMagnitude, sampleAt } from '../numeric/samples';
import { formatQuantity } from '../units/format';
import { percent } from '../measurement/wording';
import type { Ambiguity, CircuitFitReport } from './report';
import type { CircuitSolution } from './solveFit';
import { isSystematic, misfitAtPeak, rangeAround } from './target';
import type { Estimate } from './uncertainty';
import { boundReached } from './unknowns';

/** Of a curve's size. A smaller model error shows in no plot. */
const VISIBLE_MODEL_ERROR = 0.003;
/** Of the peak's height. A misfit above this, and above the noise by this factor, shows even in a few samples. */
const VISIBLE_MISFIT = 0.02;
const OVER_NOISE = 2;
/** In bandwidths, and at most this fraction of f0. */
const RESIDUAL_REACH = { bandwidths: 10, ofF0: 0.5 };
/** A reader that is 2 % off, noise aside, makes k 1 % wrong. */
const READER_TOLERANCE = { fraction: 0.02, sigmas: 4 };

/** Around the resonance only, since the reader's own may be far higher. */
export function residualOf({
  differences: [left],
  problem: { curves, peak },
}: CircuitSolution): CircuitFitReport['residual'] {
  const [{ f }] = curves;
  const [first, last] = rangeAround(
    f,
    peak,
    peak ? Math.min(RESIDUAL_REACH.bandwidths, (RESIDUAL_REACH.ofF0 * peak.f) / peak.bandwidth) : 0,
  );
  const [real, imaginary] = [0, f.length].map((offset) => left.subarray(offset + first, offset + last + 1));
  const rms = Math.sqrt((dot(real, real) + dot(imaginary, imaginary)) / real.length);
  const height = peak?.height ?? largestMagnitude(curves[0]);
  return { rms, share: rms / (height || 1) };
}

export function warningsOf(solution: CircuitSolution): string[] {
  const doubtful = solution.groups.flat();
  const bounded = solution.estimates.filter(
    (each) => boundReached(each.unknown, each.value) ?? (each.isAtBound && !doubtful.includes(each)),
  );
  return [...misfitWarnings(solution), ...bounded.map(describeBound), ...readerWarnings(solution)];
}

export function ambiguityOf(group: Estimate[]): Ambiguity {
  const names = namesOf(group);
  if (group.length === 1) {
    if (isHeldByBound(group[0])) return { names, advice: describeBound(group[0]) };
    return {
      names,
      advice: `The sweep says too little about ${names[0]} to give it a value. Remove it from .fit.`,
    };
  }
  const withUnit = (unit: string): string[] => namesOf(group.filter(({ unknown }) => unknown.unit === unit));
  const [[coil], [capacitor], resistors] = ['H', 'F', 'Ω'].map(withUnit);
  const what =
    coil && capacitor
      ? `Measure ${coil} or ${capacitor} another way`
      : resistors.length === names.length
        ? 'It shows only the loss that they make together. Measure or estimate one of them'
        : 'Find one of them another way';
  return {
    names,
    advice: `The sweep cannot part ${listed(names)}. ${what}, write it in, and remove it from .fit.`,
  };
}

/** A value with no effect may rest at a bound too, but the sweep does not push it there. */
export function isHeldByBound({ isAtBound, sigma }: Estimate): boolean {
  return isAtBound && Number.isFinite(sigma);
}

export function namesOf(estimates: Estimate[]): string[] {
  return estimates.map(({ unknown }) => unknown.name);
}

export function listed(names: string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

function describeBound({ unknown, value }: Estimate): string {
  const { name, unit, reactance } = unknown;
  const side = boundReached(unknown, value);
  if (side) {
    return `${name} ends on its ${side} bound, ${formatQuantity(value, unit)}, so the best value lies beyond it. Widen its range in .fit, or correct the values that it makes up for.`;
  }
  if (unit === 'Ω' && value > reactance) {
    return (
      `${name} grows without end, since the other resistors already give all the loss that was measured, or more. ` +
      `Correct them, or name one of them in .fit in place of ${name}.`
    );
  }
  return (
    `${name} ends at its bound, ${formatQuantity(value, unit)}. Either it is not needed, or it makes up for ` +
    'something that the circuit lacks.'
  );
}

function misfitWarnings(solution: CircuitSolution): string[] {
  const { weighings, differences, problem } = solution;
  const [main, reader] = weighings.map(isSystematic);
  const residualFraction = residualOf(solution).share;
  const warnings: string[] = [];
  // A narrow peak may have too few samples to show in the correlation.
  const misfit = misfitAtPeak(problem.curves[0], differences[0], problem.peak);
  const [{ sigma }] = problem.curves;
  const [first, last] = rangeAround(problem.curves[0].f, problem.peak, 1);
  const noise = Math.max(sigma[first], sigma[last]) / (problem.peak?.height ?? Infinity);
  if (
    (main && Math.max(residualFraction, misfit) > VISIBLE_MODEL_ERROR) ||
    misfit > Math.max(VISIBLE_MISFIT, OVER_NOISE * noise)
  ) {
    warnings.push(
      `The circuit does not fully describe the measurement: the residual, ${percent(residualFraction)} of the peak, is not ` +
        'noise. The errors are widened for it, but the values may be further off. Look for a wrong value that ' +
        'is not fitted, a missing element, or an overdriven chip.',
    );
  }
  if (reader && weighings[1].modelError > VISIBLE_MODEL_ERROR) {
    warnings.push(
      `The reader's circuit misses the reference by about ${percent(weighings[1].modelError)}, which is not noise. ` +
        "A coil's resistance rises with frequency, so a narrower sweep fits better.",
    );
  }
  return warnings;
}

/** Z′ fixes k²·L1, so a wrong L1 gives a perfect fit with a wrong k. */
function readerWarnings({ problem: { curves, reader, peak }, fitted }: CircuitSolution): string[] {
  if (curves[0].quantity !== 'zprime' || curves.length > 1) return [];
  const response = new Response(fitted.circuit);
  const [first, last] = rangeAround(reader.f, peak, 1);
  let [measured, simulated, variance] = [complex(0), complex(0), 0];
  for (let i = first; i <= last; i++) {
    measured = add(measured, sampleAt(reader, i));
    simulated = add(simulated, response.solve(reader.f[i], false).zref());
    variance += reader.sigma[i] ** 2;
  }
  const off = abs(subtract(simulated, measured));
  if (off < READER_TOLERANCE.fraction * abs(measured) + READER_TOLERANCE.sigmas * Math.sqrt(variance))
    return [];
  return [
    `At the resonance, the netlist's reader is ${percent(off / abs(measured))} off the reference, and the coupling ` +
      "factor is only as right as the reader's coil. Correct the reader, or name its elements in .fit.",
  ];
}
