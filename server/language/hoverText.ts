/** The Markdown that describes an element or a parameter. */
import { KIND_NOUNS } from '../netlist/definitionKinds';
import type { Definition } from '../netlist/design';
import { linesOf } from '../netlist/directives/directive';
import { step } from '../netlist/directives/step';
import type { Draft } from '../netlist/draft';
import { influenceOf, type Influence } from '../simulation/insight/influence';
import type { CompiledNetlist } from '../simulation/model';
import { formatDeviation, formatF0, formatNumber, formatQuantity } from '../units/format';
import type { Hertz } from '../units/quantity';
import type { KnownValue } from './knownValues';

export function describeName({ draft, model }: CompiledNetlist, key: string, values: KnownValue[]): string {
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
export function plain(text: string): string {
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
