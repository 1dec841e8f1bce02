import type { Draft } from '../draft';
import type { Element } from '../elements';
import type { Scope } from '../expressions/evaluate';
import type { Option } from '../statements/slots';
import type { StatementReader } from '../statements/statementReader';
import type { Assignment } from '../syntax/tree';

/** A `name=value` on the line of an element. Declare it with `satisfies`, so that `Values` gets its type. */
export interface ElementOption<Written extends object = object> extends Option {
  /** In lower case. */
  name: string;
  /** The kinds of element that take it. */
  on: Element['kind'][];
  /** `given` is null where the line lacks it. A value that is passed through `setting` has its names and its unit checked. */
  read(given: Assignment | null, line: StatementReader, draft: Draft): Written | null;
  /** Runs for each element that has the option, at each step of a study. */
  evaluate(written: Written, scope: Scope): unknown;
}
