import type { Span } from '../netlist/diagnostic';
import { GROUND } from '../netlist/names';
import type { Help } from '../netlist/statements/slots';
import type { CompiledNetlist } from '../simulation/model';
import { formatQuantity } from '../units/format';
import { FUNCTION_HELP, PI_HELP } from './help';
import { describeName, plain } from './hoverText';
import { knownValues } from './knownValues';
import { identifiersIn } from './lines';
import { touches, type Position } from './position';
import { fillSlots, optionOf, shapeOf } from './shapes';
import { occurrenceAt, type Occurrence } from './symbols';

interface Hover {
  span: Span;
  markdown: string;
}

/** What there is to say about the name, word or value at the cursor. It simulates where the netlist has no error. */
export function hoverAt(netlist: CompiledNetlist, position: Position): Hover | null {
  const values = knownValues(netlist);
  const occurrence = occurrenceAt(netlist, position);
  if (occurrence) {
    const { kind, key, span } = occurrence;
    if (kind === 'unknown') return null;
    return {
      span,
      markdown: kind === 'node' ? describeNode(netlist, occurrence) : describeName(netlist, key, values),
    };
  }
  const word = helpWords(netlist, position.line).find(({ span, help }) => help && touches(span, position));
  if (word?.help) return { span: word.span, markdown: `\`${word.help.usage}\`\n\n${plain(word.help.text)}` };

  const known = values.find(({ expression }) => touches(expression.span, position));
  if (!known) return null;
  const { span } = known.expression;
  if (known.key) return { span, markdown: describeName(netlist, known.key, values) };
  return known.value === null
    ? null
    : { span, markdown: formatQuantity(known.value, known.unit, { digits: 6 }) };
}

function describeNode({ draft }: CompiledNetlist, { key, text }: Occurrence): string {
  const names = draft.elements
    .filter((element) => 'nodes' in element && element.nodes.some((node) => node.key === key))
    .map(({ name }) => name.text);
  const what = key === GROUND ? 'Ground' : `Node **${plain(text)}**`;
  return names.length > 0 ? `${what}, at ${plain(names.join(', '))}` : what;
}

/** The words of a line that belong to the language. */
function helpWords({ tree, draft }: CompiledNetlist, line: number): { span: Span; help?: Help }[] {
  const { statement, text = '' } = tree.lines.at(line) ?? {};
  const shape = statement && shapeOf(statement, draft);
  if (!statement || !shape) return [];
  const parts = statement.arguments.map((each) => (each.kind === 'assignment' ? each.value : each));
  return [
    { span: statement.head.span, help: shape.kind === 'element' ? undefined : shape.help },
    ...statement.arguments.flatMap((each) =>
      each.kind === 'assignment'
        ? [{ span: each.name.span, help: optionOf(shape, each.name.key)?.help }]
        : [],
    ),
    ...fillSlots(statement, shape).flatMap(({ slot, argument }) =>
      slot.kind === 'keyword' && argument.kind === 'word' && Object.hasOwn(slot.choices, argument.key)
        ? [{ span: argument.span, help: slot.choices[argument.key] }]
        : [],
    ),
    ...parts
      .flatMap((part) => (part?.kind === 'braced' ? identifiersIn(part.span, text) : []))
      .map(({ key, span }) => ({ span, help: key === 'pi' ? PI_HELP : FUNCTION_HELP.get(key) })),
  ];
}
