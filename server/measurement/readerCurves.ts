/** The sweeps as a netlist of reader and card would give them: without the parts of the bench that it leaves out. */
import { addSamples, intervalOf, sliceSamples, subtractSamples, type Samples } from '../numeric/samples';
import type { Hertz } from '../units/quantity';
import {
  coilAt,
  Slot,
  WITH_CARD,
  REFERENCE,
  withResonators,
  withValues,
  emptyBench,
  type Bench,
} from './bench/bench';
import { atCoil, atReader, signalOf, toReflection } from './bench/deembed';
import { coil, network, reflect } from './bench/model';
import { smooth } from './bench/residual';
import type { BenchReading } from './readBench';
import { curvesOf, type Curves, type PreparedSweeps } from './sweeps/prepareSweeps';

/** Each sweep, as a reflection, to an impedance. */
export type Correction = (reflection: Samples, bench: Bench, sweep: number) => Samples;

/** Takes out the cable and the calibration error. Null if the bench has neither, and no smoothing. */
export function toReader({ card, bench }: BenchReading): Correction | null {
  if (!card || !bench) return null;
  const { cable, hasCalibrationError } = bench.best.hypothesis;
  // A resonator at the port is read as it is measured: it looks too much like any calibration error.
  const isBent = (hasCalibrationError || bench.best.bench.smoothing > 1) && 'resonator' in card.source;
  return cable !== 'none' || isBent ? atReader : null;
}

/** Also makes the reader's coil as it is at `f0` throughout, with no drift: one R, one L and its capacitors. */
export function toLumpedReader(f0: Hertz): Correction {
  return (reflection, bench, sweep) => {
    const { re, im } = coilAt(bench, f0);
    const lumped = withValues(emptyBench(bench.from, bench.to), {
      resistance: re,
      inductance: im / (2 * Math.PI * f0),
      capacitance: Math.max(bench.values[Slot.capacitance], 0),
      elastance: bench.values[Slot.elastance],
    });
    const measured = atCoil(reflection, bench, sweep);
    const [real, ideal] = [withResonators(bench, []), lumped].map((each) => coil(reflection.f, each, sweep));
    return network(signalOf(addSamples(measured, subtractSamples(ideal, real))), lumped, sweep);
  };
}

/** Over the part of the sweep that the bench describes, and without the instrument's smoothing. */
export function correctedCurves(sweeps: PreparedSweeps, bench: Bench, correct: Correction): Curves | null {
  return curvesWithin(sweeps, bench, (impedance, sweep) => {
    const reflection = toReflection(impedance);
    if (bench.smoothing === 1) return correct(reflection, bench, sweep);
    const sharp = reflect(impedance.f, bench, sweep);
    const blurred = smooth(signalOf(sharp), bench.smoothing);
    return correct(addSamples(reflection, subtractSamples(sharp, blurred)), bench, sweep);
  });
}

/** The same as the bench gives them, without noise. */
export function modelledCurves(sweeps: PreparedSweeps, bench: Bench, correct: Correction): Curves | null {
  return curvesWithin(sweeps, bench, ({ f }, sweep) => correct(reflect(f, bench, sweep), bench, sweep));
}

function curvesWithin(
  { withCard, reference }: PreparedSweeps,
  { from, to }: Bench,
  change: (impedance: Samples, sweep: number) => Samples,
): Curves | null {
  const of = (impedance: Samples, sweep: number): Samples => {
    const [first, last] = [from, to].map((f) => intervalOf(impedance.f, f));
    const { f, re, im } = change(sliceSamples(impedance, first, last + 1), sweep);
    return { f, re, im };
  };
  return curvesOf(of(withCard, WITH_CARD), reference && of(reference, REFERENCE));
}
