/**
 * What scripts give and get, in SI units. The results are the JSON of the `ecd` command. Keys may be added, but never
 * renamed or dropped. This file imports nothing, so that no change inside can alter it unseen.
 */

/** A number that cannot be had is null, and `reason` then says why. */
export interface Reading {
  f0: number | null;
  q: number | null;
  reason?: string;
  /** Standard errors. */
  f0Sigma?: number | null;
  qSigma?: number | null;
}

/** By the key of each method, such as `isolated` or `fit`. */
export type ByMethod<Value> = Partial<Record<string, Value>>;
export type ByQuantity<Value> = Record<'f0' | 'q', Value>;
export type Range = readonly [low: number, high: number];

/** Lines and columns count from 1. */
export interface FileDiagnostic {
  file: string;
  line: number;
  column: number;
  severity: 'error' | 'warning' | 'info';
  code: string;
  message: string;
}

export interface SimulateOptions {
  /** Adds the curves to each run. */
  traces?: boolean;
}

export interface Run {
  /** The value of each `.step`. */
  step: Record<string, number | string>;
  results: ByMethod<Reading>;
  /** Null for a step that gives no circuit. */
  traces?:
    | ({ f: number[] } & Record<'zin' | 'zref' | 'zprime' | 'u2', Record<'re' | 'im', (number | null)[]>>)
    | null;
}

export interface Simulation {
  /** None if the netlist has an error. */
  runs: Run[];
  diagnostics: FileDiagnostic[];
}

/** Each is the flag of `ecd measure` with that name. */
export interface MeasureOptions {
  reference?: string;
  referenceSweep?: string;
  sweep?: string;
  columns?: string;
  band?: Range;
  connection?: 'auto' | 'port1' | 'shunt' | 'series' | 'probes';
  cable?: 'auto' | 'none' | number;
  limit?: Partial<ByQuantity<Range>>;
  strict?: boolean;
}

export interface MeasuredCard {
  file: string;
  /** Why the file cannot be read. */
  error?: string;
  /** The answer. */
  card: Reading & { trust: 'good' | 'doubtful' | null };
  findings: { code: string; severity: 'info' | 'warning'; affects: string[]; message: string }[];
  /** By the other methods. */
  results: ByMethod<Reading>;
  /** Null without limits, unless the file cannot be read. */
  pass: boolean | null;
  failures: string[];
}

export interface Lot {
  files: MeasuredCard[];
  statistics: ByMethod<
    ByQuantity<{
      count: number;
      mean: number;
      median: number;
      sigma: number | null;
      min: number;
      max: number;
    } | null>
  >;
  /** The share of the files that pass. Null without limits. */
  yield: number | null;
  /** With its standard error. Null without a limit on that quantity. */
  cpk: ByQuantity<{ value: number; sigma: number } | null>;
  pass: boolean | null;
}
