/** What the extension and the preview say to each other. */
import type {
  CircuitFitResult,
  Diagnostic,
  FamilyReport,
  PlacementReport,
  SimulationReport,
  Span,
  StandardStudy,
  StandardStudyKey,
  StepValues,
  StudyReport,
} from '../../../server/protocol';
import type { ShellMessage } from '../shell/messages';
import type { SlideMessage, SlideNews } from './sliders/messages';

/** What the preview is of. It is kept with the view's state, so that it can be restored after a reload. */
export interface Source {
  uri: string;
}

export interface Simulation {
  report: SimulationReport;
  /** The netlist that the report was made from. */
  text: string;
}

/** A Simulation with its report packed. */
export interface PackedSimulation {
  packed: string;
  text: string;
}

/** The circuit as written. Each message replaces the last, and outdates every part. */
export interface PreviewContent {
  kind: 'preview';
  source: Source;
  fileName: string;
  /** The last good one. It is out of date if there are errors or a failure. */
  simulation: PackedSimulation | null;
  errors: Diagnostic[];
  /** Why there is no answer at all. */
  failure: string | null;
}

/** What is computed only while the view asks for it. Each part travels alone, since a study can be large. */
export interface PartReports {
  study: StudyReport & { standard: StandardStudy[] };
  picked: SimulationReport;
  family: FamilyReport;
  placements: PlacementReport;
  fit: CircuitFitResult;
}

export type PartName = keyof PartReports;

export interface PartQuery {
  standardStudy?: StandardStudyKey;
  step?: StepValues;
}

export type Wants = Partial<Record<PartName, PartQuery>>;

/** Reports travel as text: copying them object by object, from frame to frame, takes several times as long. */
export type PartOutcome = { json: string } | { failure: string };

/** `edited` comes only where the simulation of an edit is slow to follow. */
export type PartNews =
  | { kind: 'edited' }
  | { kind: 'progress'; name: PartName; done: number }
  | { kind: 'part'; name: PartName; query: PartQuery; outcome: PartOutcome };

export type Tab = 'curves' | 'errors' | 'placements' | 'fit';

/** `head` is the first word of the line that the editor's cursor is on. */
type CursorNews = { kind: 'cursor'; head: string };

export type Content =
  PreviewContent | ((PartNews | SlideNews | CursorNews | { kind: 'tab'; tab: Tab }) & { source: Source });

export type ViewMessage =
  | { type: 'ready' }
  | { type: 'want'; uri: string; wants: Wants }
  | { type: 'tabShown' }
  | { type: 'reveal'; span: Span }
  | { type: 'writeStudy'; key: StandardStudyKey }
  | { type: 'applyFit' }
  | { type: 'openMeasured' }
  | { type: 'wantCursor'; uri: string }
  | { type: 'undo' }
  | SlideMessage
  | ShellMessage;
