/** The model run backwards: what a measured curve is at a plane nearer to the card. */
import { impedanceOfReflection } from '../../formats/conversions';
import { mapSamples, type Samples } from '../../numeric/samples';
import { Slot, PORT_OHMS, withValues, type Bench } from './bench';
import { cable, calibrationError, network, port } from './model';
import { Signal, type Slopes } from './signal';

/** Each round leaves of the calibration error only its own size as a fraction. */
const ROUNDS = 6;

export function signalOf({ f, re, im }: Samples, slopes?: Slopes): Signal {
  const signal = new Signal(f, slopes);
  signal.re.set(re);
  signal.im.set(im);
  return signal;
}

export function toReflection(impedance: Samples): Samples {
  return port(signalOf(impedance));
}

export function toImpedance(reflection: Samples): Signal {
  return signalOf(mapSamples(reflection, (value) => impedanceOfReflection(value, PORT_OHMS)));
}

/** The impedance at the reader's terminals: without the calibration error and the cable. */
export function atReader(reflection: Samples, bench: Bench): Signal {
  const corrected = signalOf(reflection);
  for (let round = 0, isExact = false; round < ROUNDS && !isExact; round++) {
    const seen = calibrationError(signalOf(corrected), bench);
    isExact = true;
    for (let i = 0; i < seen.f.length; i++) {
      isExact &&= reflection.re[i] === seen.re[i];
      corrected.re[i] += reflection.re[i] - seen.re[i];
      corrected.im[i] += reflection.im[i] - seen.im[i];
    }
  }
  return cable(toImpedance(corrected), bench, -1);
}

/** The impedance in the coil's branch: without the reader's capacitors too. */
export function atCoil(reflection: Samples, bench: Bench, sweep: number): Signal {
  const minus = (value: number): number => -bench.values[value];
  const series = { capacitance: 0, capacitanceDrift: 0, conductance: 0, elastance: minus(Slot.elastance) };
  const across = {
    capacitance: minus(Slot.capacitance),
    capacitanceDrift: minus(Slot.capacitanceDrift),
    conductance: minus(Slot.conductance),
    elastance: 0,
  };
  return [series, across].reduce(
    (signal, inverse) => network(signal, withValues(bench, inverse), sweep),
    atReader(reflection, bench),
  );
}
