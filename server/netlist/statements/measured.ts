import type { Text } from '../design';
import type { Draft } from '../draft';
import { sayOnce } from './declare';
import type { StatementReader } from './statementReader';

export function readMeasuredDirective(line: StatementReader, draft: Draft): void {
  line.usage = '.measured "card.csv" reference="reader.csv"';
  if (!sayOnce('.measured', line, draft)) return;
  const option = (key: string, what: string): Text | null =>
    line.asText(line.option(key)?.value ?? null, what);
  const file = line.text('a file name');
  const reference = option('reference', 'a file name');
  const sweep = option('sweep', "a sweep's name");
  const referenceSweep = option('reference_sweep', "a sweep's name");
  if (file) draft.measured = { file, reference, sweep, referenceSweep, span: line.span };
}
