import { KIND_NOUNS } from '../netlist/definitionKinds';
import { GROUND, type Definition } from '../netlist/design';
import type { Span } from '../netlist/diagnostic';
import { linesOf } from '../netlist/directives/directive';
import { step } from '../netlist/directives/step';
import type { Draft } from '../netlist/draft';
import type { Help } from '../netlist/statements/slots';
import { influenceOf, type Influence } from '../simulation/insight/influence';
import type { CompiledNetlist } from '../simulation/model';
import { formatDeviation, formatF0, formatNumber, formatQuantity } from '../units/format';
import type { Hertz } from '../units/quantity';
import { FUNCTION_HELP, PI_HELP } from './help';
import { knownValues, type KnownValue } from './knownValues';
import { identifiersIn, touches, type Position } from './lines';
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
    ...[...fillSlots(statement, shape)].flatMap(([argument, slot]) =>
      slot.kind === 'keyword' && argument.kind === 'word' && Object.hasOwn(slot.choices, argument.key)
        ? [{ span: argument.span, help: slot.choices[argument.key] }]
        : [],
    ),
    ...parts
      .flatMap((part) => (part?.kind === 'braced' ? identifiersIn(part.span, text) : []))
      .map(({ key, span }) => ({ span, help: key === 'pi' ? PI_HELP : FUNCTION_HELP.get(key) })),
  ];
}

function describeName({ draft, model }: CompiledNetlist, key: string, values: KnownValue[]): string {
  const { kind, name } = draft.definitions.get(key) as Definition;
  const { value = null, unit = '' } = values.find((each) => each.key === key) ?? {};
  if (value === null) return `**${plain(name.text)}**, ${KIND_NOUNS[kind]} whose value has an error`;
  const influence = model && influenceOf(model, key);
  const f0 = influence?.reading.f0 ?? null;
  const facts = [
    ...describeMutual(draft, key, value, values),
    ...(f0 === null ? [] : describeReactance(kind, value, f0)),
    ...(influence ? describeInfluence(draft, name.text, influence) : []),
  ];
  const isStepped = linesOf(step, draft).length > 0 && facts.length > 0;
  return [
    `**${plain(name.text)}** = ${formatQuantity(value, unit, { digits: 6 })}, ${KIND_NOUNS[kind]}`,
    facts.map((fact) => `- ${plain(fact)}`).join('\n'),
    isStepped ? 'With the values as written, before any `.step`.' : '',
    model ? '' : 'Its effect on f0 and Q shows once the netlist has no errors.',
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Text that Markdown shows as it is: no emphasis, link, HTML or icon. */
function plain(text: string): string {
  return text.replace(/[\\`*_{}[\]()<>#|~&$@!]|:(?=\S)|\.(?=\p{L})/gu, '\\$&');
}

/** A hover for an editor that shows no Markdown. Hovers use only escapes, bold, code spans and lists. */
export function withoutMarkdown(markdown: string): string {
  return markdown.replace(/\\(.)|`([^`]*)`|\*\*/g, '$1$2');
}

function describeMutual({ elements }: Draft, key: string, k: number, values: KnownValue[]): string[] {
  const element = elements.find(({ name }) => name.key === key);
  if (element?.kind !== 'K') return [];
  const [first, second] = element.coils.map(
    (coil) => values.find((each) => each.key === coil.key && each.unit === 'H')?.value ?? NaN,
  );
  const mutual = k * Math.sqrt(first * second);
  return Number.isNaN(mutual) ? [] : [`M = ${formatQuantity(mutual, 'H')}`];
}

function describeReactance(kind: Definition['kind'], value: number, f0: Hertz): string[] {
  if (value === 0 || (kind !== 'L' && kind !== 'C' && kind !== 'placed')) return [];
  const product = 2 * Math.PI * f0 * value;
  return [`X = ${formatQuantity(kind === 'L' ? product : -1 / product, 'Ω')} at f0 = ${formatF0(f0)}`];
}

function describeInfluence({ transponders }: Draft, name: string, influence: Influence): string[] {
  const { card, reading, sensitivity, followers, lossShare } = influence;
  const ofCard = transponders.length > 1 ? ` of ${transponders[card].label ?? `card ${card + 1}`}` : '';
  if (reading.f0 === null) return [`There is no f0${ofCard}: ${reading.reason}`];
  const moves = Object.entries({ f0: sensitivity.f0, Q: sensitivity.q }).flatMap(([quantity, slope]) =>
    slope === null ? [] : [`${quantity}${ofCard} by ${formatDeviation(slope / 100)}`],
  );
  const along = followers.length > 0 ? `, with ${followers.join(', ')} following,` : '';
  return [
    ...(lossShare === null
      ? []
      : [`${formatNumber(100 * lossShare, { digits: 3 })} % of the card's losses at f0`]),
    ...(moves.length > 0 ? [`A rise of ${name} by 1 %${along} moves ${moves.join(' and ')}`] : []),
  ];
}
