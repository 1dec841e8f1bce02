import type { Unit } from '../units/quantity';
import type {
  Definition,
  DriveFormula,
  Element,
  FitNames,
  GridFormula,
  LimitFormula,
  Located,
  Measured,
  Name,
  Placement,
  PortSection,
  Section,
  TrialsFormula,
} from './design';
import type { Diagnostic, Span } from './diagnostic';
import type { Expression } from './syntax/tree';

/** What the statements say, gathered line by line, before anything is checked across lines. */
export interface Draft {
  title: string | null;
  reader: PortSection | null;
  transponders: PortSection[];
  /** Where the next element goes. */
  section: Section | null;
  elements: Element[];
  /** By key, in the order of the text. A broken line has its entry too. */
  definitions: Map<string, Definition>;
  /** Keys that are declared twice, so that nobody knows what a use of them means. */
  duplicates: Set<string>;
  placements: Map<string, Placement>;
  drive: DriveFormula | null;
  grid: Located<GridFormula> | null;
  limits: Located<LimitFormula>[];
  steps: Located<StepFormula>[];
  measured: Located<Measured> | null;
  fit: Located<FitNames> | null;
  trials: Located<TrialsFormula> | null;
  /** The values of directives other than `.param` and `.step`, each with what it has to be. */
  settings: { value: Expression; place: Place }[];
  /** Where each thing that may be said only once was said. */
  said: Map<string, Span>;
  hasElementOutsideSections: boolean;
  /** The line of `.end`, from 0. */
  endLine: number | null;
  diagnostics: Diagnostic[];
}

/** Where a value stands. `subject` opens a message: "L2 is an inductor". */
export interface Place {
  unit: Unit;
  subject: string;
  /** What to say of a value that has no unit anywhere in it, where it could as well mean another. */
  ifBare?: string;
}

export type StepFormula = { target: Name } & (
  | { kind: 'lin' | 'log'; count: Expression; values: [from: Expression, to: Expression] }
  | { kind: 'list'; values: Expression[] }
  | { kind: 'placement'; placements: Placement[] }
);

export function emptyDraft(): Draft {
  return {
    title: null,
    reader: null,
    transponders: [],
    section: null,
    elements: [],
    definitions: new Map(),
    duplicates: new Set(),
    placements: new Map(),
    drive: null,
    grid: null,
    limits: [],
    steps: [],
    measured: null,
    fit: null,
    trials: null,
    settings: [],
    said: new Map(),
    hasElementOutsideSections: false,
    endLine: null,
    diagnostics: [],
  };
}

/** The declared names as they are written, of one kind or of all. */
export function declaredNames({ definitions }: Draft, kind?: Definition['kind']): string[] {
  return [...definitions.values()].filter((each) => !kind || each.kind === kind).map(({ name }) => name.text);
}
