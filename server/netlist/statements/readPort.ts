import type { PortSection } from '../elements';
import type { Name } from '../names';
import type { StatementReader } from './statementReader';

/** A head without its nodes still opens its section, so that the elements below it are not blamed. */
export function readPort(kind: PortSection['kind'], line: StatementReader): PortSection {
  const { span } = line.head;
  const missing: Name = { text: '', key: '', span };
  return { kind, span, nodes: [line.node() ?? missing, line.node() ?? missing], label: null };
}
