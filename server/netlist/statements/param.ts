import type { Name } from '../design';
import { error } from '../diagnostic';
import type { Draft } from '../draft';
import { isIdentifier } from '../syntax/tokens';
import type { Expression } from '../syntax/tree';
import { declare } from './declare';
import type { StatementReader } from './statementReader';

export function readParam(line: StatementReader, draft: Draft): void {
  line.usage = 'a name, = and a value, as in .param gap = 10mm';
  const declareParameter = ({ text, key, span }: Name, value: Expression): void => {
    declare({ kind: 'parameter', name: { text, key, span }, value }, line, draft);
  };
  const assignments = line.assignments();
  for (const assignment of assignments) declareParameter(assignment.name, line.assignedValue(assignment));
  if (assignments.length > 0) return;

  const name = line.word('a name');
  if (!name) return;
  line.fail(error('syntax', name.span, `${name.text} lacks its =: write ${line.usage}`));
  if (isIdentifier(name.text)) declareParameter(name, { kind: 'broken', span: name.span });
}
