import type { ImpedanceMethodKey, MethodKey, Results } from '../../methods/all';
import type { Placement, StepAxis, StepValues } from '../../netlist/design';
import type { Fix } from '../../netlist/diagnostic';
import type { Hertz, Ohms } from '../../units/quantity';
import type { SchematicResult } from '../schematic/report';
import type { Traces } from '../sweepCircuit';

export interface Run {
  /** Empty for a netlist without `.step`. */
  step: StepValues;
  results: Results;
  /** With `.trials`, unless the step's circuit cannot be solved. */
  noise?: NoiseStudy;
}

/** Against `definition`, in Hz or in units of Q, over the trials that gave this number. Null if none did. */
export interface Scatter {
  bias: number | null;
  rms: number | null;
}

export interface TrialErrors {
  f0: Scatter;
  q: Scatter;
  /** The trials that gave no Q, or no f0 either. */
  failed: number;
}

export interface NoiseStudy {
  /** 0 where the circuit has no true f0 and Q to judge a trial by, and `reason` then says why. */
  count: number;
  reason?: string;
  /** On Re Z′ and on Im Z′. */
  sigma: Ohms;
  errors: Record<ImpedanceMethodKey, TrialErrors>;
  /** The Cramér–Rao bound: the least RMS errors that a method without bias can have. */
  bound: { f0: Hertz; q: number } | null;
}

/** A place along the first `.step` where an error passes 1 %. */
export interface Threshold {
  method: MethodKey;
  quantity: 'f0' | 'q';
  parameter: string;
  value: number;
  /** The values of the other steps. */
  step: StepValues;
  /** On which side of `value` the error is the larger. */
  exceeds: 'below' | 'above';
  /** The error at `value`: 0.01 or −0.01. */
  error: number;
}

export interface StudyReport {
  /** None without `.step`; there is then one run. */
  axes: StepAxis[];
  /** Every combination of the axes' values, the first axis varying fastest. */
  runs: Run[];
  /** Of each method against `definition`. */
  thresholds: Threshold[];
  /** Of `definition` against `isolated`: where the fixture's loading passes 1 %. */
  loadingThresholds: Threshold[];
}

export type StandardStudyKey = 'load' | 'winding' | 'inductance' | 'capacitance';

/** One of the four usual studies, as the edits that would make this netlist run it. */
export type StandardStudy = { key: StandardStudyKey; label: string } & (
  { edits: Fix[] } | { unavailable: string }
);

/** The curves of one of several circuits that share a plot. */
export interface Variant extends Pick<Traces, 'f' | 'zprime' | 'u2'> {
  results: Results;
}

/** The curves of a study's runs. Of a long study, `members` is an even choice among the `total`. */
export interface FamilyReport {
  scale: 'lin' | 'log';
  total: number;
  members: (Variant & { step: StepValues })[];
}

/** The circuit with no coupling capacitance, then with each placement. One that does not fit has only reasons. */
export interface PlacementReport {
  scale: 'lin' | 'log';
  /** Empty if the netlist has no placed capacitance. */
  variants: (Variant & { placement: Placement | 'none'; isWritten: boolean; schematic?: SchematicResult })[];
}
