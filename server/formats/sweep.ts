import type { ComplexArray } from '../numeric/complex';

/** One frequency sweep from a file. Frequencies are in Hz, positive and strictly rising; all numbers are finite. */
export type Sweep = ComplexSweep | MagnitudeSweep;

interface SweepBase {
  /** Unique within its file. */
  name: string;
  /** An impedance is in Ω, a gain a linear ratio. */
  quantity: 'impedance' | 'gain';
  /** The S parameter that it was saved as, such as "S21". */
  parameter?: string;
  f: Float64Array;
}

export interface ComplexSweep extends SweepBase {
  re: Float64Array;
  im: Float64Array;
  /** Of a file with two ports. `re` and `im` are then the impedance at port 1. */
  twoPort?: TwoPort;
}

/** S parameters against `ohms` at port 1, on the grid of their sweep. */
export interface TwoPort extends Record<'s11' | 's21' | 's12' | 's22', ComplexArray> {
  ohms: number;
}

/** A sweep that was saved without its phase. */
interface MagnitudeSweep extends SweepBase {
  re: null;
  im: null;
  magnitude: Float64Array;
}

/** The instrument's settings, as far as the file states them. */
export interface Metadata {
  sourceLevelDbm?: number;
  receiverBandwidth?: number;
  /** As the file writes it. */
  date?: string;
}

export interface SweepFile {
  /** At least one. The live sweep comes first, then the memories. */
  sweeps: Sweep[];
  metadata: Metadata;
  /** Whole sentences. One about a row names its line. */
  warnings: string[];
}

/** The top of a table whose columns the user has to name. Both lists have one entry per column. */
export interface TablePreview {
  /** Empty strings where the table has no header. */
  headers: string[];
  firstRow: string[];
}

export interface ReadError {
  error: string;
  /** Present when the `columns` option can mend the error. */
  table?: TablePreview;
  /** The file holds one half of a sweep, such as its phase, and the `partner` option can mend the error. */
  isHalf?: true;
}

export interface ReadOptions {
  /** The role of each column of a table, in order: `f:MHz,-,mag,deg`. It goes before the header. */
  columns?: string;
  /** Of the file. It tells what a trace is where nothing else does. */
  name?: string;
  /** A second file with the other half of the sweep: the phase to a magnitude, or the reverse. */
  partner?: { bytes: Uint8Array; name?: string };
}

/** A file that cannot be read is one sentence that names the place and the cause. */
export type ReadResult = SweepFile | ReadError;
