import type { Metadata } from '../formats/sweep';
import type { Results } from '../methods/all';
import type { Reading } from '../methods/reading';
import type { Connection } from '../netlist/design';
import type { ComplexSeries, Series } from '../numeric/series';
import type { Hertz, Ohms } from '../units/quantity';
import type { Fixture } from './bench/estimates';
import type { Finding, ListedResonance, Remarks } from './findings/finding';

export interface MeasuredTraces {
  f: Hertz[];
  zin: ComplexSeries;
  /** The reference on the same grid, or null without one. */
  zref: ComplexSeries | null;
  /** Zin − Zref, or Zin without a reference, as measured: with the outliers that the methods pass over. */
  zprime: ComplexSeries;
}

/** The reader as R in series with L, in Ω and H over `traces.f`: from the reference, or from Zin without one. */
interface ReaderSeries {
  resistance: Series;
  inductance: Series;
}

/** The fitted curve around the resonance, in the terms of `MeasuredTraces.zprime`. */
export interface FittedTraces {
  curve: ComplexSeries & { f: Hertz[] };
  /** Measured minus fitted, at the samples. */
  residual: ComplexSeries & { f: Hertz[] };
  /** Of the real and the imaginary parts, each. That of |residual|, which the circuit fit states, is √2 times this. */
  rms: Ohms;
}

/** One measured sweep, read. */
export interface MeasurementReport extends Remarks {
  /** The name of the sweep that was read. */
  sweep: string;
  metadata: Metadata;
  connection: Connection;
  /** `card`, `fit`, `real`, `magnitude` and `energy`, and with a reference `isolated`. Bands lie on `traces.zprime`. */
  results: Results & { card: Reading };
  /** Null without a card, or where it is measured with no fixture. */
  fixture: Fixture | null;
  fitted: FittedTraces | null;
  findings: Finding[];
  scale: 'lin' | 'log';
  traces: MeasuredTraces;
  /** The same at the reader's terminals. Null unless there is a cable or a calibration error to take out. */
  atReader: MeasuredTraces | null;
  /** The names of the file's sweeps that can be read: those that hold an impedance with its phase. */
  sweeps: string[];
  /** The name of the reference's sweep, or null without one. */
  referenceSweep: string | null;
  /** Lowest first. */
  resonances: ListedResonance[];
  reader: ReaderSeries;
  /** The files that were read, where it is made from files. */
  sources?: { role: string; name: string; sha256: string }[];
}

/** A measurement that cannot be read at all is one sentence. */
export type MeasurementResult = MeasurementReport | { error: string };
