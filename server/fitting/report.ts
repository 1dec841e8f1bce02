import type { Results } from '../methods/all';
import type { Fix } from '../netlist/diagnostic';
import type { ComplexSeries } from '../numeric/series';
import type { Hertz, Ohms, Unit } from '../units/quantity';

/** One name of `.fit`. `value` and `sigma` are null together, and `reason` then says why. */
export interface FittedValue {
  /** As declared. */
  name: string;
  unit: Unit;
  /** What the netlist has now. */
  start: number;
  value: number | null;
  /** The standard error, if the rest of the netlist is right. */
  sigma: number | null;
  /** A phrase in lower case. */
  reason?: string;
  /** The bound of `.fit` that the value ends on. */
  bound?: 'lower' | 'upper';
}

/** Names that the sweep cannot part. A single name is one that it gives no value. */
export interface Ambiguity {
  names: string[];
  /** Whole sentences, with what to change. */
  advice: string;
}

/** All on the measurement's grid. */
export interface FitTraces {
  /** Z′ with a reference, Zin without one. */
  quantity: 'zprime' | 'zin';
  scale: 'lin' | 'log';
  f: Hertz[];
  measured: ComplexSeries;
  start: ComplexSeries;
  fitted: ComplexSeries;
  /** Measured minus fitted. */
  residual: ComplexSeries;
}

export interface CircuitFitReport {
  /** f0 and Q of the circuit with the fitted values. */
  results: Results;
  /** In the order of `.fit`. */
  parameters: FittedValue[];
  ambiguous: Ambiguity[];
  /** The RMS of |measured − fitted| within ten bandwidths of the resonance, and its fraction of the peak. */
  residual: { rms: Ohms; share: number };
  /** Whole sentences: why the values are doubtful, and what else to know. */
  warnings: string[];
  notices: string[];
  traces: FitTraces;
  /** "Apply fitted values", as one edit. Empty if the netlist has the values already, or with `withheld`. */
  edits: Fix[];
  /** Why the values may not be written. */
  withheld: string | null;
}

/** A fit that failed has no values, only the cause in whole sentences. */
export type CircuitFitResult = CircuitFitReport | { error: string };

/** The one value of the card that a contactless sweep cannot give, in H or F. */
export interface KnownValue {
  name: 'L2' | 'C2';
  value: number;
}

export interface CreatedNetlist extends Pick<CircuitFitReport, 'residual' | 'warnings' | 'notices'> {
  text: string;
  setup: 'contactless' | 'wired';
}
