import type { MethodKey, Results } from '../../methods/all';
import type { Limit } from '../../netlist/design';
import type { Hertz, Ohms } from '../../units/quantity';
import type { Finding, Remarks } from '../findings/finding';
import type { MeasurementReport } from '../report';

/** Z′ with few enough points to draw many files at once. */
export interface OverlayTrace {
  f: Hertz[];
  re: Ohms[];
  magnitude: Ohms[];
}

/** One file of many, read. */
export interface MeasuredFile
  extends Remarks, Partial<Pick<MeasurementReport, 'sweep' | 'connection' | 'fixture'>> {
  file: string;
  /** Why the file cannot be read. Its `results` are then empty. */
  error?: string;
  results: Results;
  findings: Finding[];
  overlay?: OverlayTrace;
}

export type ByMethod<T> = Partial<Record<MethodKey, Record<'f0' | 'q', T>>>;

export interface LotFile extends MeasuredFile {
  /** From the baseline's reading by the same method: value/baseline − 1. Null where either is missing. */
  deviations: ByMethod<number | null>;
  /** False for a file that cannot be read. Otherwise null if there are no limits. */
  pass: boolean | null;
  /** Why it does not pass its limits, a sentence for each. */
  failures: string[];
}

/** Over the files that have the number. */
export interface Spread {
  count: number;
  mean: number;
  median: number;
  /** The sample standard deviation. Null for a single file. */
  sigma: number | null;
  min: number;
  max: number;
}

export const JUDGED = ['card', 'fit'] as const;
export type Judged = (typeof JUDGED)[number];

export interface LotOptions {
  limits?: Limit[];
  /** The index of the file to state deviations against, or the median. By default, the first that has an f0. */
  baseline?: number | 'median';
  /** The reading that limits go by. By default, `card`. */
  judge?: Judged;
  /** A doubtful answer fails. */
  strict?: boolean;
}

export interface LotReport {
  files: LotFile[];
  /** The index of the file that deviations are stated against. Null for the median, and if no file has a reading. */
  baseline: number | null;
  statistics: ByMethod<Spread | null>;
  /** With both ends included. */
  limits: Limit[];
  /** The reading that limits and the baseline go by. */
  judged: Judged;
  /** The share of the files that pass. Null without limits or files. */
  yield: number | null;
  /** The process capability index with its standard error. Null without a limit, or with fewer than two different values. */
  cpk: Record<'f0' | 'q', { value: number; sigma: number } | null>;
  /** False if any file's is. Otherwise null if there are no limits or no files. */
  pass: boolean | null;
}

export interface LevelRow extends MeasuredFile {
  /** Null if nothing states it. Such a row takes no part in the check. */
  levelDbm: number | null;
  /** How the curve differs from the lowest level's. Null if the two cannot be compared. */
  change: CurveChange | null;
}

/** Both numbers are fractions of the peak's height at the lowest level. */
export interface CurveChange {
  size: number;
  /** A change up to this size can be noise. */
  noise: number;
  /** Whether `size` is above both `noise` and the tolerance. */
  isChanged: boolean;
}

export interface DriveLevelReport {
  /** By rising level, with those of unknown level last. */
  rows: LevelRow[];
  tolerance: number;
  /** Up to this level the chip does not change the curve. Null if that cannot be said. */
  highestLevelDbm: number | null;
  /** The finding, or why there is none and what to do. Whole sentences. */
  verdict: string;
  warnings: string[];
}
