import { KIND_NOUNS } from '../definitionKinds';
import type { Span } from '../diagnostic';
import type { Draft, Expectation } from '../draft';
import type { Definition, PortSection } from '../elements';
import { isIdentifier, type Name } from '../names';
import type { Expression } from '../syntax/tree';
import type { StatementReader } from './statementReader';

/** Enters an element or parameter, and says whether its name was free. */
export function declare(definition: Definition, line: StatementReader, draft: Draft): boolean {
  const { text, key, span } = definition.name;
  const first = draft.definitions.get(key);
  if (key === 'pi') {
    line.fail('duplicate-name', span, `${text} is the constant π: choose another name`);
    return false;
  }
  if (first) {
    const message = `${first.name.text} is already ${KIND_NOUNS[first.kind]} on line ${first.name.span.line + 1}`;
    line.fail('duplicate-name', span, `${message}: choose another name`);
    draft.duplicates.add(key);
    return false;
  }
  if (!isIdentifier(text)) {
    line.fail('syntax', span, `${text} is not a name: start with a letter, then use letters, digits and _`);
  }
  draft.definitions.set(key, definition);
  return true;
}

/** Says whether this is the first time that the netlist has `what`, such as ".ac", and reports it if not. */
export function requireFirst(
  what: string,
  line: StatementReader,
  draft: Draft,
  span: Span = line.head.span,
): boolean {
  const first = draft.firstSeen.get(what.toLowerCase());
  if (first) {
    line.fail('repeated-directive', span, `${what} is already on line ${first.line + 1}: keep only one`);
  } else {
    draft.firstSeen.set(what.toLowerCase(), span);
  }
  return !first;
}

/** Has the value of a directive or option checked for its names and its unit. */
export function setting(value: Expression, expected: Expectation, draft: Draft): Expression {
  draft.settings.push({ value, expected });
  return value;
}

/** A head without its nodes still opens its section, so that the elements below it are not blamed. */
export function readPort(kind: PortSection['kind'], line: StatementReader): PortSection {
  const { span } = line.head;
  const missing: Name = { text: '', key: '', span };
  return { kind, span, nodes: [line.node() ?? missing, line.node() ?? missing], label: null };
}
