import type { Unit } from '../../units/quantity';
import type { Draft } from '../draft';
import type { Scope } from '../expressions/evaluate';
import type { Located } from '../names';
import type { Help, Slots } from '../statements/slots';
import type { StatementReader } from '../statements/statementReader';
import type { Expression } from '../syntax/tree';

/**
 * All that there is to know about one directive. `Line` is what one line of it says.
 * Declare it with `satisfies`, so that `Design` and `Values` get the types that its methods return.
 */
export interface Directive<Line extends object = object> {
  /** In lower case, with its dot. */
  name: string;
  help: Help;
  /** Follows "write" in every message about a malformed line. */
  advice: string;
  /** The head of a section, or a line that declares parameters. */
  kind?: 'section' | 'parameter';
  /** A second line of it is an error, and is not read. */
  isSingle?: true;
  /** `words` are the arguments typed so far, in lower case and without options. */
  slots(words: string[]): Slots;
  /** Null if there is nothing to keep. A value that is passed through `setting` has its names and its unit checked. */
  read(line: StatementReader, draft: Draft): Line | null;
  /** The two ends of a range. One that seems to lack the other's prefix gets a warning. */
  range?(line: Line): { values: Expression[]; unit: Unit } | null;
  /** Checks the lines against the whole netlist, once. The result is a field of `Design`. */
  resolve?(lines: Located<Line>[], netlist: NetlistScope): unknown;
  /** Runs for each step of a study. The result is a field of `Values`. */
  evaluate?(lines: Located<Line>[], scope: Scope): unknown;
}

/**
 * The numbers are those as written, with no step applied. A fault of the text goes to `draft.diagnostics`,
 * and hides the `errors` of the values on its line.
 */
export interface NetlistScope extends Scope {
  draft: Draft;
  /** Of every element and parameter, by key. */
  units: ReadonlyMap<string, Unit>;
}

/** What the lines of a directive say, in the order of the text. */
export function linesOf<Line extends object>(
  { name }: Directive<Line>,
  { directives }: Pick<Draft, 'directives'>,
): Located<Line>[] {
  return (directives.get(name) ?? []) as Located<Line>[];
}
