/** The names of `.fit`, and the coordinates that they are moved in. A step of 1 is large on every axis. */
import { portsOf, lookUp } from '../circuit/circuit';
import type { Definition, Design, FitName, Name } from '../netlist/design';
import { boundsOf } from '../netlist/directives/fit';
import type { Hertz, Ohms, Unit } from '../units/quantity';
import { modelAt, type Model } from '../simulation/model';

export interface Unknown {
  definition: Definition;
  name: string;
  unit: Unit;
  written: number;
  /** The written value, unless that is a 0 from which no search could start. */
  start: number;
  /** A size at which the value matters in this circuit. */
  typical: number;
  range: 'positive' | 'coupling' | 'any';
  /** Those that `.fit` sets. */
  bounds: { low: number; high: number } | null;
  isOfReader: boolean;
  /** Of the coil in its section, at the resonance. */
  reactance: Ohms;
}

export interface Axis {
  toValue(position: number): number;
  toPosition(value: number): number;
  low: number;
  high: number;
  /** For derivatives. */
  step: number;
  /** The axis of a resistor's conductance. */
  isInverse?: boolean;
}

/** A resonance moves by Q times its width for each unit of ln L or ln C, so these need the finer step. */
const FINE_STEP = 1e-6;
const COARSE_STEP = 1e-4;
/** Below this fraction of the typical size, a logarithmic axis turns linear and so reaches 0. */
const NEARLY_NOTHING = 1e-4;
const FARTHEST = 1e6;
const USUAL_REACTANCE: Ohms = 300;
/** Where the circuit gives no size: a centimetre, and for a bare number a usual k. */
const USUAL_SIZES = { m: 0.01, 'm²': 1e-4 };
const USUAL_NUMBER = 0.1;
/** A C that is written as 0 is parasitic. It starts this many times below the C that tunes the coil. */
const PARASITIC = 100;
/** An axis through 0 is linear up to so many times below the start, or else below the typical size. */
const KNEE = { belowStart: 30, belowTypical: 100 };
/** Values that are tried only to see what the netlist makes of them. */
const PROBE = { negative: -1e-9, factor: 0.999, ofZero: 1e-15 };
/** Of a bound. The way to an axis and back rounds a value by less. */
const ON_BOUND = 1e-7;

export function unknownsOf(model: Model, names: FitName[], peak: { f: Hertz; q: number }): Unknown[] {
  const { design, values, circuit } = model;
  const omega = 2 * Math.PI * peak.f;
  return names.map((name) => {
    const definition = lookUp(design.formulas.definitions, name);
    const unit = lookUp(design.units, name);
    const written = lookUp(values.numbers, name);
    const isOfReader = movesReader(model, name, written);
    const port = isOfReader ? circuit.reader : portsOf(circuit).find((each) => each !== circuit.reader);
    const coils = circuit.branches.filter(({ kind, section }) => kind === 'L' && section === port?.section);
    const reactance = omega * Math.max(0, ...coils.map(({ value }) => value)) || USUAL_REACTANCE;
    const sizes: Partial<Record<Unit, number>> = {
      Ω: reactance / peak.q,
      H: reactance / omega,
      F: 1 / (omega * reactance),
      Hz: peak.f,
      ...USUAL_SIZES,
    };
    const isParameter = definition.kind === 'parameter';
    const typical = sizes[unit] ?? ((isParameter && Math.abs(written)) || USUAL_NUMBER);
    const maybeNegative =
      isParameter && !('errors' in modelAt(design, { [name.key]: PROBE.negative * typical }));
    const range = definition.kind === 'K' ? 'coupling' : maybeNegative || written < 0 ? 'any' : 'positive';
    const guess = unit === 'F' ? typical / PARASITIC : typical;
    const given = boundsOf(name, unit);
    const bounds = given && 'low' in given ? given : null;
    const usual = written || (range === 'any' && unit !== '' ? 0 : guess);
    const start =
      bounds && (usual < bounds.low || usual > bounds.high) ? (bounds.low + bounds.high) / 2 : usual;
    return {
      definition,
      name: definition.name.text,
      unit,
      written,
      start,
      typical,
      range,
      bounds,
      isOfReader,
      reactance,
    };
  });
}

/** For finding the resonance, whose f0, Q and height are nearly products of powers of the values. */
export function logarithmicAxis(unknown: Unknown): Axis {
  return bounded(freeLogarithmicAxis(unknown), unknown);
}

function freeLogarithmicAxis({ range, start, typical, unit }: Unknown): Axis {
  if (range === 'any') {
    const knee = Math.abs(start) / KNEE.belowStart || typical / KNEE.belowTypical;
    const high = Math.asinh((FARTHEST * Math.max(Math.abs(start), typical)) / knee);
    return {
      toValue: (position) => knee * Math.sinh(position),
      toPosition: (value) => Math.asinh(value / knee),
      low: -high,
      high,
      step: FINE_STEP,
    };
  }
  const sign = Math.sign(start);
  const knee = NEARLY_NOTHING * (range === 'coupling' ? Math.min(Math.abs(start), typical) : typical);
  const largest = range === 'coupling' ? 1 : FARTHEST * Math.max(start, typical);
  return {
    toValue: (position) => sign * Math.min(knee * Math.expm1(position), largest),
    toPosition: (value) => Math.log1p(Math.abs(value) / knee),
    low: 0,
    high: Math.log1p(largest / knee),
    step: unit === 'Ω' || range === 'coupling' ? COARSE_STEP : FINE_STEP,
  };
}

/**
 * For fitting the samples. A series resistance and a parallel conductance add up to the loss, so on these axes the
 * valley between R2 and RL is straight, and ends at a bound.
 */
export function refiningAxis(unknown: Unknown, near: number): Axis {
  const isResistor = unknown.unit === 'Ω' && unknown.range === 'positive';
  return bounded(isResistor ? freeLossAxis(unknown, near) : freeLogarithmicAxis(unknown), unknown);
}

function freeLossAxis({ typical, reactance }: Unknown, near: number): Axis {
  const common = { high: FARTHEST, step: COARSE_STEP };
  if (near <= reactance) {
    const size = Math.max(near, typical);
    return { toValue: (position) => size * position, toPosition: (value) => value / size, low: 0, ...common };
  }
  const size = Math.min(near, reactance ** 2 / typical);
  const invert = (value: number): number => size / value;
  return { toValue: invert, toPosition: invert, low: 1 / FARTHEST, ...common, isInverse: true };
}

function bounded(axis: Axis, { bounds, range, start }: Unknown): Axis {
  if (!bounds) return axis;
  // Only the axis of a value that may change its sign passes through 0.
  const ends = [bounds.low, bounds.high].map((end) =>
    axis.toPosition(range === 'any' || end * start > 0 ? end : 0),
  );
  return {
    ...axis,
    low: Math.max(axis.low, Math.min(...ends)),
    high: Math.min(axis.high, Math.max(...ends)),
  };
}

/** The bound of `.fit` that a value lies on, if any. */
export function boundReached({ bounds }: Unknown, value: number): 'lower' | 'upper' | null {
  if (!bounds) return null;
  const isOn = (end: number): boolean =>
    Math.abs(value - end) <= ON_BOUND * Math.abs(end || bounds.high - bounds.low);
  return isOn(bounds.low) ? 'lower' : isOn(bounds.high) ? 'upper' : null;
}

/** Null where the netlist has an error with these values. */
export function modelWith(design: Design, unknowns: Unknown[], values: number[]): Model | null {
  const model = modelAt(design, Object.fromEntries(unknowns.map(({ name }, at) => [name, values[at]])));
  return 'errors' in model ? null : model;
}

function movesReader({ design, values }: Model, { key }: Name, written: number): boolean {
  const moved = modelAt(design, { [key]: written * PROBE.factor || PROBE.ofZero });
  return (
    !('errors' in moved) &&
    design.elements.some(
      ({ section, name }) =>
        section === design.reader && lookUp(moved.values.numbers, name) !== lookUp(values.numbers, name),
    )
  );
}
