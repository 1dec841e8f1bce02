import type { Draft } from '../draft';
import type { Statement } from '../syntax/tree';
import { readAc } from './ac';
import { readDrive } from './drive';
import { readCapacitor, readCoupling, readTwoTerminal } from './elements';
import { readFit } from './fit';
import { readLimit } from './limit';
import { readMeasuredDirective } from './measured';
import { readParam } from './param';
import { readCouplingSection, readReader, readTransponder } from './sections';
import type { StatementReader } from './statementReader';
import { readStep } from './step';
import { readTitle } from './title';
import { readTrials } from './trials';

/** Takes a statement's arguments from `line` and enters what it says into `draft`. */
export type ReadStatement = (line: StatementReader, draft: Draft) => void;

export const DIRECTIVES: ReadonlyMap<string, ReadStatement> = new Map([
  ['.reader', readReader],
  ['.transponder', readTransponder],
  ['.coupling', readCouplingSection],
  ['.title', readTitle],
  ['.param', readParam],
  ['.ac', readAc],
  ['.drive', readDrive],
  ['.step', readStep],
  ['.limit', readLimit],
  ['.end', readEnd],
  ['.measured', readMeasuredDirective],
  ['.fit', readFit],
  ['.trials', readTrials],
]);

/** By the first letter of the element's name. */
export const ELEMENTS: ReadonlyMap<string, ReadStatement> = new Map<string, ReadStatement>([
  ['r', (line, draft) => readTwoTerminal('R', line, draft)],
  ['l', (line, draft) => readTwoTerminal('L', line, draft)],
  ['c', readCapacitor],
  ['k', readCoupling],
]);

/** The directive that a statement with this head is. `reader in 0` has lost its dot, but `Reader a b 50` is a resistor. */
export function directiveOf(key: string, statement: Statement): string | null {
  if (DIRECTIVES.has(key)) return key;
  const isElement = ELEMENTS.has(key[0]) && statement.arguments.length === 3;
  return DIRECTIVES.has(`.${key}`) && !isElement ? `.${key}` : null;
}

function readEnd(line: StatementReader, draft: Draft): void {
  line.usage = '.end on a line of its own';
  line.finish();
  if (!line.hasFailed) draft.endLine = line.span.line;
}
