/** The custom requests, their report types, and the few helpers that go with them. With units/, this is all that the views import from server/. */
import type { CircuitFitResult, CreatedNetlist, KnownValue } from './fitting/report';
import type { Sketch } from './formats/sketch';
import type { ReadError, ReadOptions } from './formats/sweep';
import type { FolderEntry } from './jobs/files';
import type { Tuning, TuningRequest } from './language/tuning';
import type { FrequencyBand } from './measurement/band';
import type { KnownReader } from './measurement/bench/hypothesis';
import type { DriveLevelReport, LotOptions, LotReport, MeasuredFile } from './measurement/lots/lotReport';
import type { MeasurementReport } from './measurement/report';
import type { Connection, Limit, StepValues } from './netlist/design';
import type { Diagnostic } from './netlist/diagnostic';
import type { MeasuredOverlay, SimulationReport } from './simulation/simulate';
import type { Slide, SlideReport } from './simulation/slide';
import type {
  FamilyReport,
  PlacementReport,
  StandardStudy,
  StandardStudyKey,
  StudyReport,
} from './simulation/study/report';
import type { CableChoice } from './units/parse';

export type * from './fitting/report';
export type { Fixture } from './measurement/bench/estimates';
export type { KnownReader };
export type { Finding, ListedResonance } from './measurement/findings/finding';
export { isClosed, limitEnds, OPEN_ENDS } from './measurement/limits';
export * from './measurement/lots/lotReport';
export type { FrequencyBand } from './measurement/band';
export type * from './measurement/report';
export type * from './simulation/schematic/report';
export { evenChoice, type ComplexSeries, type Series } from './numeric/series';
export type { Adjustable, Carrier, ChipVoltage } from './simulation/simulate';
export type { MeasuredOverlay, SimulationReport };
export type { Traces } from './simulation/sweepCircuit';
export type { Slide } from './simulation/slide';
export * from './simulation/study/report';
export type { Sketch };
export { writeTouchstone } from './formats/touchstone/writeTouchstone';
export { COLUMN_ROLES, COLUMNS_ADVICE } from './formats/columnRoles';
export { isLotFile, LOT_ENDING, MEASUREMENT_ENDINGS } from './formats/fileEndings';
export { MAX_FILE_BYTES, TOO_LARGE } from './formats/limits';
export { LOCKED } from './formats/problems';
export type { TablePreview } from './formats/sweep';
export { IMPEDANCE_METHODS, METHOD_KEYS, METHODS, PEAK_METHODS, RECOMMENDED_METHOD } from './methods/all';
export type { ImpedanceMethodKey, MethodKey, Results } from './methods/all';
export type { ImpedancePart, MethodStyle } from './methods/method';
export type { Reading } from './methods/reading';
export {
  QUANTITIES,
  QUANTITY_NAMES,
  readingError,
  valueOf,
  TOLERATED_ERROR,
  type Quantity,
} from './methods/readingError';
export { CONNECTIONS } from './netlist/design';
export type { Connection, Drive, Limit, StepAxis, StepValues } from './netlist/design';
export type { Diagnostic, Fix, Span } from './netlist/diagnostic';
export { unpackReport, packReport } from './packedReport';

/** A report, or the errors that prevent one. `version` is that of the text that it was made from. */
export type NetlistAnswer<Report> = { version: number } & ({ report: Report } | { errors: Diagnostic[] });

export interface Watchable {
  /** While long work runs, `$/progress` under this token carries the fraction that is done, from 0 to 1. */
  progressToken?: string;
}

export interface NetlistParams extends Watchable {
  /** A netlist that is open in the server. */
  uri: string;
  /** Answer as if this study's edits had been made. One that the netlist does not offer changes nothing. */
  standardStudy?: StandardStudyKey;
}

export interface SimulateParams extends NetlistParams {
  /** One run of the study, in place of the values as written. Names that it does not step are ignored. */
  step?: StepValues;
}

/** One sweep of a measurement file. */
export interface SweepSource extends Pick<ReadOptions, 'columns'> {
  uri: string;
  /** Of a second file with the other half of the sweep. */
  partnerUri?: string;
  /** Pasted rows, read in place of a file. */
  text?: string;
  /** What reports call it. By default, the file's name. */
  name?: string;
  /** By default, the first sweep of an impedance. */
  sweep?: string;
}

export interface MeasureChoices extends Watchable {
  /** The reader alone. Without a `uri`, its `sweep` is a memory of each measured file. */
  reference?: Partial<SweepSource>;
  /** Chooses among the resonances. */
  band?: FrequencyBand;
  /** Both are `auto` by default. */
  connection?: Connection | 'auto';
  cable?: CableChoice;
  knownReader?: KnownReader;
}

export type MeasureParams = SweepSource & MeasureChoices;

export interface SuggestionParams extends MeasureParams {
  /** The URI of a reference to try besides those in the card's file and folder. */
  lastUsed?: string;
}

export type SuggestedReference = { uri: string } | { sweep: string };

/** What an `.ecdlot` file holds. */
export interface SavedLot extends Omit<MeasureChoices, keyof Watchable> {
  sources: SweepSource[];
  limits: Limit[];
  /** The URI of the file that deviations are stated against, in place of the median. */
  baseline?: string;
  notes?: string;
}

export interface CreateNetlistParams extends MeasureParams {
  known: KnownValue;
  /** Where the netlist will be saved. Its `.measured` paths are relative to a `file:` URI, and otherwise absolute. */
  netlistUri: string;
}

export interface CompareParams extends MeasureChoices, LotOptions {
  sources: SweepSource[];
}

export interface JudgeLotParams extends Watchable, LotOptions {
  /** Those of an earlier answer to `ecd/compare`. */
  files: MeasuredFile[];
}

export interface DriveLevelParams extends MeasureChoices {
  /** One card at several levels. A single source with no `sweep` stands for all the sweeps of its file. */
  sources: (SweepSource & { levelDbm?: number })[];
}

/** The sweeps of a file that can be measured, the live one first. With `columns`, also what they give. */
export type SweepList = { sweeps: string[]; sketch?: Sketch } | ReadError;

/** A deck's netlist and the paths that were read for it, or why there is none. `line` counts from 0. */
export type ImportedDeck =
  { netlist: string; inputs: string[] } | { error: string; file: string; line?: number };

interface NetlistRequest<Report, Params = NetlistParams> {
  params: Params;
  /** Null for a netlist that is not open. */
  result: NetlistAnswer<Report> | null;
}

/** Each request by its method name. All can be cancelled. */
export interface Requests {
  'ecd/simulate': NetlistRequest<SimulationReport, SimulateParams>;
  /** The SimulationReport, packed, which the extension passes on unread. */
  'ecd/preview': NetlistRequest<{ packed: string; measured: MeasuredOverlay['source'] }>;
  'ecd/slide': NetlistRequest<SlideReport, NetlistParams & Slide>;
  'ecd/study': NetlistRequest<StudyReport & { standard: StandardStudy[] }>;
  'ecd/family': NetlistRequest<FamilyReport>;
  'ecd/placements': NetlistRequest<PlacementReport>;
  'ecd/fit': NetlistRequest<CircuitFitResult>;
  /** The text of a SPICE deck. */
  'ecd/spice': NetlistRequest<string>;
  'ecd/importSpice': { params: { uri: string }; result: ImportedDeck };
  'ecd/tune': { params: NetlistParams & TuningRequest; result: ({ version: number } & Tuning) | null };
  'ecd/createNetlist': { params: CreateNetlistParams; result: CreatedNetlist | { error: string } };
  'ecd/sweeps': { params: SweepSource & Watchable; result: SweepList };
  /** An error's `table` is of the measured file, not of its reference. */
  'ecd/measure': { params: MeasureParams; result: MeasurementReport | ReadError };
  'ecd/suggestReference': { params: SuggestionParams; result: SuggestedReference | null };
  /** `uri` is that of the lot, to which its paths are relative. */
  'ecd/readLot': { params: { uri: string; text: string }; result: SavedLot | { error: string } };
  'ecd/writeLot': { params: { uri: string; lot: SavedLot }; result: { text: string } | { error: string } };
  'ecd/compare': { params: CompareParams; result: LotReport };
  /** Other limits or another baseline for files that are read already. */
  'ecd/judgeLot': { params: JudgeLotParams; result: LotReport };
  'ecd/driveLevel': { params: DriveLevelParams; result: DriveLevelReport };
}

/** What the server asks the extension of a `uri` that is on no disk. A failure's message is a sentence for the user. */
export interface EditorRequests {
  /** The bytes, as Base64. */
  'ecd/readFile': string;
  'ecd/listFolder': FolderEntry[];
}

/** What the server says unasked. */
export interface Notifications {
  /** A file that this netlist's `.measured` names has changed on disk. */
  'ecd/measuredChanged': { uri: string };
}
