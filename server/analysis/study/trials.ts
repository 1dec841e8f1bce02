import { Response } from '../../circuit/response';
import type { SweepFile } from '../../formats/sweep';
import { cramerRaoBound } from '../../methods/fit/bound';
import type { Reading, Results } from '../../methods/reading';
import type { Trials } from '../../netlist/design';
import { complexArray } from '../../numeric/complex';
import { gaussianNoise } from '../../numeric/random';
import type { Samples } from '../../numeric/samples';
import { mean } from '../../numeric/statistics';
import { analyseMeasurement } from '../measurement/measure';
import type { Progress } from '../progress';
import { frequenciesOf } from '../simulation/grid';
import type { Model } from '../model';
import type { CircuitReadings } from '../simulation/readCircuit';
import { plottedGrid } from '../simulation/simulate';
import { sweepCircuit } from '../simulation/sweepCircuit';
import { TRIAL_METHODS, type NoiseStudy, type Scatter, type TrialErrors } from './report';

/** Measures the circuit again and again with noise on Z′, by the very code that reads a measurement file. */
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
  const peak =
    magnitude.band?.height ??
    clean.re.reduce((most, re, i) => Math.max(most, Math.hypot(re, clean.im[i])), 0);
  const sigma = trials.isShare ? trials.noise * peak : trials.noise;
  const resonance =
    definition.f0 && definition.q ? { f: definition.f0, bandwidth: definition.f0 / definition.q } : null;
  const options = {
    // Z′ has had its reference subtracted already.
    reference: circuit.reader ? { file: asFile({ f, ...complexArray(f.length) }) } : undefined,
    band: resonance
      ? { from: resonance.f - resonance.bandwidth, to: resonance.f + resonance.bandwidth }
      : undefined,
  };
  const noise = gaussianNoise(trials.seed);
  const readings = Array.from({ length: resonance ? trials.count : 0 }, (_, trial): Results => {
    progress(trial / trials.count);
    const [re, im] = [clean.re, clean.im].map((part) => part.map((value) => value + sigma * noise()));
    const measurement = analyseMeasurement(asFile({ f, re, im }), options);
    return 'error' in measurement ? {} : measurement.summary.results;
  });
  const errors = TRIAL_METHODS.map((method) => [
    method,
    errorsOf(
      readings.map((each) => each[method]),
      definition,
      trials.count,
    ),
  ]);
  return {
    count: trials.count,
    sigma,
    errors: Object.fromEntries(errors),
    bound: resonance && cramerRaoBound(clean, resonance, sigma),
  };
}

function errorsOf(readings: (Reading | undefined)[], truth: Reading, count: number): TrialErrors {
  const scatter = (quantity: 'f0' | 'q'): Scatter => {
    const errors = readings.flatMap((reading) => {
      const [value, exact] = [reading?.[quantity] ?? null, truth[quantity]];
      return value === null || exact === null ? [] : [value - exact];
    });
    if (errors.length === 0) return { bias: null, rms: null };
    return { bias: mean(errors), rms: Math.sqrt(mean(errors.map((error) => error * error))) };
  };
  const answered = readings.filter((reading) => typeof reading?.q === 'number').length;
  return { f0: scatter('f0'), q: scatter('q'), failed: count - answered };
}

function asFile(samples: Samples): SweepFile {
  return { sweeps: [{ name: 'Trial', quantity: 'impedance', ...samples }], metadata: {}, warnings: [] };
}
