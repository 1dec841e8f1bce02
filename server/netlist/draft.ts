import type { Unit } from '../units/quantity';
import type { Diagnostic, Span } from './diagnostic';
import type { Definition, Element, PortSection, Section } from './elements';
import type { Located, Name } from './names';
import type { Expression } from './syntax/tree';

/** What the statements say, gathered line by line, before anything is checked across lines. */
export interface Draft {
  reader: PortSection | null;
  transponders: PortSection[];
  /** Where the next element goes. */
  section: Section | null;
  elements: Element[];
  /** By key, in the order of the text. A broken line has its entry too. */
  definitions: Map<string, Definition>;
  /** Keys that are declared twice, so that nobody knows what a use of them means. */
  duplicates: Set<string>;
  /** What each directive has read, by its name. `linesOf` gives it with its type. */
  directives: Map<string, Located<object>[]>;
  /** What each element option has read, by its name and then by the key of the element. */
  elementOptions: Map<string, Map<string, object>>;
  /** The values of directives and options, each with what it has to be. */
  settings: { value: Expression; expected: Expectation }[];
  variations: Variation[];
  /** Where each thing that may occur only once is, such as ".ac" or ".limit f0". */
  firstSeen: Map<string, Span>;
  hasElementOutsideSections: boolean;
  /** The line of `.end`, from 0. */
  endLine: number | null;
  diagnostics: Diagnostic[];
}

/** What a value has to be. `subject` opens a message: "L2 is an inductor". */
export interface Expectation {
  unit: Unit;
  subject: string;
  /** What to say of a value that has no unit anywhere in it, where it could as well mean another. */
  ifBare?: string;
}

/** Other values for an element or parameter, which must have its unit. */
export interface Variation {
  target: Name;
  values: Expression[];
  /** How many to take, where the values are the ends of a range. */
  count?: Expression;
  isLinear: boolean;
}

export function emptyDraft(): Draft {
  return {
    reader: null,
    transponders: [],
    section: null,
    elements: [],
    definitions: new Map(),
    duplicates: new Set(),
    directives: new Map(),
    elementOptions: new Map(),
    settings: [],
    variations: [],
    firstSeen: new Map(),
    hasElementOutsideSections: false,
    endLine: null,
    diagnostics: [],
  };
}

/** The declared names as they are written, of one kind or of all. */
export function declaredNames({ definitions }: Draft, kind?: Definition['kind']): string[] {
  return [...definitions.values()].filter((each) => !kind || each.kind === kind).map(({ name }) => name.text);
}
