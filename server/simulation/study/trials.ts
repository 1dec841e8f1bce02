import { Response } from '../../circuit/response';
import { LEAST_SAMPLES } from '../../methods/measured/noise';
import { IMPEDANCE_METHODS, type Results, type MethodKey } from '../../methods/all';
import type { Reading } from '../../methods/reading';
import type { Trials } from '../../netlist/design';
import { complexArray } from '../../numeric/complex';
import { gaussianNoise } from '../../numeric/random';
import { largestMagnitude, type Samples } from '../../numeric/samples';
import { mean } from '../../numeric/statistics';
import { lowestPeak } from '../../measurement/readings/choosePeak';
import { readMethods } from '../../measurement/readings/readMethods';
import { curvesOf } from '../../measurement/sweeps/prepareSweeps';
import { cramerRaoBound } from '../../methods/fit/solvePoles';
import { findResonances } from '../../methods/measured/findResonances';
import type { Quantity } from '../../methods/readingError';
import type { Progress } from '../progress';
import { frequenciesOf } from '../grid';
import type { Model } from '../model';
import type { CircuitReadings } from '../readCircuit';
import { plottedGrid } from '../simulate';
import { sweepCircuit } from '../sweepCircuit';
import type { NoiseStudy, Scatter, TrialErrors } from './report';

/**
 * Measures the circuit again and again with noise on Z′, by the very methods that read a measurement file. They are
 * given a band around the true f0, so fewer trials fail than files without a band would.
 */
export function runTrials(
  model: Model,
  results: CircuitReadings,
  trials: Trials,
  progress: Progress,
): NoiseStudy {
  const { circuit, values } = model;
  const { definition, magnitude } = results;
  const f = frequenciesOf(plottedGrid(model, results));
  const clean: Samples = { f, ...sweepCircuit(new Response(circuit), values.drive, f).zprime };
  const peak = magnitude.band?.height ?? largestMagnitude(clean);
  const sigma = trials.isShare ? trials.noise * peak : trials.noise;
  if (!definition.f0 || !definition.q) {
    return {
      count: 0,
      sigma,
      errors: errorsByMethod([], definition),
      bound: null,
      reason: definition.reason,
    };
  }
  const resonance = { f: definition.f0, bandwidth: definition.f0 / definition.q };
  // Z′ has had its reference subtracted already.
  const reference = circuit.reader && { f, ...complexArray(f.length) };
  const band = { from: resonance.f - resonance.bandwidth, to: resonance.f + resonance.bandwidth };
  const noise = gaussianNoise(trials.seed);
  const readings = Array.from({ length: trials.count }, (_, trial): Results => {
    progress(trial / trials.count);
    const [re, im] = [clean.re, clean.im].map((part) => part.map((value) => value + sigma * noise()));
    const curves = f.length < LEAST_SAMPLES ? null : curvesOf({ f, re, im }, reference);
    const peaks = curves ? findResonances(curves.zprime) : [];
    const peak = lowestPeak(peaks, band);
    return curves && peak ? readMethods(curves, peak, peaks).results : {};
  });
  return {
    count: trials.count,
    sigma,
    errors: errorsByMethod(readings, definition),
    bound: cramerRaoBound(clean, resonance, sigma),
  };
}

function errorsByMethod(trials: Results[], truth: Reading): NoiseStudy['errors'] {
  const errors = IMPEDANCE_METHODS.map((method) => [method, errorsOf(method, trials, truth)]);
  return Object.fromEntries(errors);
}

function errorsOf(method: MethodKey, trials: Results[], truth: Reading): TrialErrors {
  const valuesOf = (quantity: Quantity): number[] => trials.flatMap((each) => each[method]?.[quantity] ?? []);
  const scatter = (quantity: Quantity): Scatter => {
    const exact = truth[quantity];
    const errors = exact === null ? [] : valuesOf(quantity).map((value) => value - exact);
    if (errors.length === 0) return { bias: null, rms: null };
    return { bias: mean(errors), rms: Math.sqrt(mean(errors, (error) => error * error)) };
  };
  return { f0: scatter('f0'), q: scatter('q'), failed: trials.length - valuesOf('q').length };
}
