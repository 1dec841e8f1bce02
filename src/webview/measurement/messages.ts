/** What the extension and a measurement view say to each other. */
import type {
  DriveLevelReport,
  FrequencyBand,
  Limit,
  LotReport,
  MeasureChoices,
  MeasurementReport,
  Sketch,
  TablePreview,
} from '../../../server/protocol';
import type { Common, ShellMessage } from '../shell/messages';

/** The reader alone. Without a `uri`, its `sweep` is a memory of each measured file. */
export interface Reference {
  uri?: string;
  sweep?: string;
}

/** What is remembered of a file. */
export interface Choices extends Pick<MeasureChoices, 'connection' | 'cable' | 'knownReader'> {
  sweep?: string;
  reference?: Reference;
  band?: FrequencyBand;
  columns?: string;
  /** The URI of a second file with the other half of the sweep. */
  partner?: string;
  notes?: string;
}

/** One sweep of a level check. Without `sweep`, it is the file's first. */
export interface SweepAddress {
  uri: string;
  sweep?: string;
}

export interface TypedLevel extends SweepAddress {
  dBm: number;
}

/** What a view is of, and all that the user has chosen in it. It is enough to restore the view. */
export interface Setup extends Choices {
  kind: 'file' | 'lot' | 'levels';
  uris: string[];
  /** Pasted rows, read in place of the one file. */
  text?: string;
  limits?: Limit[];
  /** The URI of the file that deviations are stated against, in place of the median. */
  baseline?: string;
  typedLevels?: TypedLevel[];
}

/** Then the answer stands. */
export function differsOnlyInNotes(a: Setup, b: Setup): boolean {
  const rest = (setup: Setup): string => JSON.stringify({ ...setup, notes: undefined });
  return a.notes !== b.notes && rest(a) === rest(b);
}

/** A table whose header does not say which column is which. */
export interface ColumnsQuestion {
  uri: string;
  name: string;
  table: TablePreview;
  /** The answer so far. */
  columns?: string;
  /** Why the table cannot be read yet. Null once the answer serves. */
  problem: string | null;
}

/** What a table would give with these columns. */
export interface ColumnsTrial {
  uri: string;
  columns: string;
  outcome: Sketch | { error: string };
}

export interface ReferenceOffer {
  label: string;
  reference: Reference;
}

export type MeasurementFinding =
  | { kind: 'file'; report: MeasurementReport }
  /** `uris` has one entry for each file of the report. */
  | { kind: 'lot'; report: LotReport; uris: string[] }
  /** `addresses` has one entry for each row of the report. */
  | { kind: 'levels'; report: DriveLevelReport; addresses: SweepAddress[] }
  | { kind: 'error'; error: string }
  /** A question has to be answered first. */
  | { kind: 'question' }
  | { kind: 'cancelled' };

/** What was found, and what there is to choose from. */
export interface SetupAnswer {
  finding: MeasurementFinding;
  /** Of the measured file, or of the first that can be read. */
  sweeps: string[];
  referenceSweeps: string[];
  questions: ColumnsQuestion[];
  /** Whether a selected file serves as the reference, and so is not counted as a card. */
  isReferenceLeftOut?: boolean;
  /** The file holds only a magnitude or only a phase. */
  isHalf?: boolean;
}

/** All that a view shows. Each message replaces the last. */
export interface MeasurementContent {
  setup: Setup;
  title: string;
  /** The reference in words, or null without one. */
  referenceName: string | null;
  offers: ReferenceOffer[];
  /** A sweep that was found to be this card's empty coil, while another or none is in use. */
  suggestion?: ReferenceOffer;
  /** Whether it is a lot with a file of its own. */
  isSaved?: boolean;
  /** Null until the first is in. While `isBusy`, it is that of the setup before. */
  answer: SetupAnswer | null;
  isBusy: boolean;
  /** The name of `setup.partner`. */
  partnerName?: string;
  trial?: ColumnsTrial;
}

/** Progress comes by itself, as the content of a large lot is too much to send with each step. */
export type HostMessage = MeasurementContent | Common | { done: number };

export type MeasurementMessage =
  | {
      type:
        | 'ready'
        | 'browseReference'
        | 'browsePartner'
        | 'addFiles'
        | 'cancel'
        | 'refresh'
        | 'createNetlist'
        | 'saveLot';
    }
  /** JSON drops what is undefined, so the whole setup is sent and not a change to it. */
  | { type: 'setup'; setup: Setup }
  | { type: 'columns' | 'tryColumns'; uri: string; columns: string }
  | { type: 'open' | 'remove'; uri: string }
  | ShellMessage;
