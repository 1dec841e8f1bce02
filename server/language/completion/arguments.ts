/** What may stand in the slots of a statement: names, values and the parts of an expression. */
import { ELEMENT_UNITS } from '../../netlist/definitionKinds';
import { GROUND, PLACEMENT_SUFFIX, type Definition } from '../../netlist/design';
import { FUNCTIONS } from '../../netlist/expressions/functions';
import { Identifier, lexer, Numeral } from '../../netlist/syntax/tokens';
import type { CompiledNetlist } from '../../simulation/model';
import { formatQuantity } from '../../units/format';
import { readLiteral } from '../../units/literal';
import type { Unit } from '../../units/quantity';
import { openCall, type Cursor } from '../cursor';
import { FUNCTION_HELP, PI_HELP } from '../help';
import { sectionAt, sectionsOf, summaryOf } from '../lines';
import { occurrencesOf } from '../symbols';
import { fromHelp, type Suggestion, type Suggestions } from './suggestion';

/** The usual spellings, likeliest first. */
const SUFFIXES: Record<Unit, string[]> = {
  Ω: ['Ohm', 'kOhm', 'MOhm', 'mOhm'],
  H: ['uH', 'nH', 'mH'],
  F: ['pF', 'nF', 'fF', 'uF'],
  Hz: ['MHz', 'kHz', 'Hz', 'GHz'],
  V: ['V', 'mV'],
  A: ['mA', 'uA', 'A'],
  dBm: ['dBm'],
  m: ['mm', 'cm', 'um'],
  'm²': ['mm2', 'cm2'],
  '': ['%'],
};
const ALL_SUFFIXES = Object.values(SUFFIXES).flat();

/** The nodes, elements and parameters that may stand in the cursor's slot. */
export function suggestNames(netlist: CompiledNetlist, cursor: Cursor): Suggestion[] {
  const { slot, shape, statement, argument, place } = cursor;
  const onLine = new Set(
    statement?.arguments.flatMap((each) => (each !== argument && each.kind === 'word' ? each.key : [])),
  );
  const all = [...netlist.draft.definitions.values()];
  const unused = all.filter(({ name }) => !onLine.has(name.key));
  const suggest = (definition: Definition): Suggestion => suggestDefinition(netlist, definition);
  const ofKind = (kind: Definition['kind']): Suggestion[] =>
    unused.filter((each) => each.kind === kind).map(suggest);

  if (slot?.kind === 'coil') return ofKind('L');
  if (slot?.kind === 'fitted') return unused.map(suggest);
  if (slot?.kind === 'stepped') return [...all.map(suggest), ...ofKind('placed').map(placementOf)];
  const couplings = slot?.kind === 'coupling' || (shape?.head === 'C' && place === 0) ? ofKind('K') : [];
  // `Cx K1` may yet become a capacitor between nodes, but not once it has at=.
  if (statement?.arguments.some(({ kind }) => kind === 'assignment') && slot?.kind === 'coupling')
    return couplings;
  // A new node may be the start of a known one, and it ends the line of a section head.
  if (shape?.kind === 'section' && place === 1 && argument) return [];
  const nodes = suggestNodes(netlist, cursor).filter(({ label }) => !onLine.has(label.toLowerCase()));
  const isInCoupling = sectionAt(sectionsOf(netlist), cursor.position.line)?.head === '.coupling';
  return isInCoupling ? [...couplings, ...nodes] : [...nodes, ...couplings];
}

function suggestDefinition(netlist: CompiledNetlist, { name, kind }: Definition): Suggestion {
  return {
    label: name.text,
    kind: kind === 'parameter' ? 'parameter' : 'element',
    detail: summaryOf(netlist, name),
  };
}

function placementOf({ label }: Suggestion): Suggestion {
  return { label: label + PLACEMENT_SUFFIX, kind: 'element', detail: `where ${label} sits` };
}

/** Those of the cursor's own section come first. */
function suggestNodes(netlist: CompiledNetlist, { span }: Cursor): Suggestion[] {
  const sections = sectionsOf(netlist);
  const own = sectionAt(sections, span.line);
  const near = new Map<string, Suggestion>();
  const far = new Map<string, Suggestion>();
  for (const { kind, key, text, span: at } of occurrencesOf(netlist)) {
    const isTyped = at.line === span.line && at.start === span.start;
    if (kind !== 'node' || key === GROUND || isTyped) continue;
    const section = sectionAt(sections, at.line);
    const group = section === own ? near : far;
    const detail = section ? `node in ${section.head}` : 'node';
    if (!group.has(key)) group.set(key, { label: text, kind: 'node', detail });
  }
  const others = [...far].flatMap(([key, node]) => (near.has(key) ? [] : node));
  return [...near.values(), { label: GROUND, kind: 'node', detail: 'ground' }, ...others];
}

/** Outside braces: units after a number, and otherwise names and functions with their braces. */
export function suggestValues(netlist: CompiledNetlist, cursor: Cursor): Suggestion[] {
  const { text, span, slot } = cursor;
  const typed = text.slice(span.start, span.end);
  const unit = unitOfSlot(netlist, cursor);
  if (/^[-+−.\d]/.test(typed)) {
    if (slot?.kind === 'count') return [];
    const percent = slot?.kind === 'value' && slot.allowsPercent ? SUFFIXES[''] : [];
    return suggestUnits(typed, [...percent, ...suffixesOf(unit)]);
  }
  const functions = [...FUNCTIONS].filter(
    ([, { result }]) =>
      typeof result === 'object' && 'unit' in result && (unit ?? result.unit) === result.unit,
  );
  return [...functions.map(([key]) => suggestCall(key)), ...suggestReferences(netlist, cursor)].map(
    (item) => ({
      ...item,
      text: `{${item.text ?? item.label}}`,
    }),
  );
}

export function suggestInExpression(netlist: CompiledNetlist, cursor: Cursor): Suggestions {
  const { line, character } = cursor.position;
  const from = cursor.span.start + 1;
  const token = lexer
    .tokenize(cursor.text.slice(from, cursor.span.end), 'expression')
    .tokens.filter(({ tokenType }) => tokenType === Identifier || tokenType === Numeral)
    .map(({ tokenType, image, startOffset }) => ({ tokenType, image, start: from + startOffset }))
    .find(({ start, image }) => start <= character && character <= start + image.length);
  const start = token?.start ?? character;
  const span = { line, start, end: start + (token?.image.length ?? 0) };
  if (token?.tokenType === Numeral) {
    const call = openCall(cursor);
    const unit = call && FUNCTIONS.get(call.key)?.parameters.at(call.index)?.unit;
    return { span, items: suggestUnits(token.image, suffixesOf(unit ?? undefined)) };
  }
  const hasParenthesis = cursor.text[span.end] === '(';
  const functions = [...FUNCTIONS.keys()].map((key) =>
    hasParenthesis ? fromHelp(key, 'function', FUNCTION_HELP.get(key)) : suggestCall(key),
  );
  return {
    span,
    items: [...suggestReferences(netlist, cursor), ...functions, fromHelp('pi', 'keyword', PI_HELP)],
  };
}

/** All but the name that is being defined, which would make a cycle. */
function suggestReferences(netlist: CompiledNetlist, { statement, shape, place }: Cursor): Suggestion[] {
  const own = shape?.kind === 'parameter' ? place : statement?.head.kind === 'word' && statement.head.key;
  const others = [...netlist.draft.definitions.values()].filter(({ name }) => name.key !== own);
  return others
    .toSorted((a, b) => Number(b.kind === 'parameter') - Number(a.kind === 'parameter'))
    .map((definition) => suggestDefinition(netlist, definition));
}

function suggestCall(key: string): Suggestion {
  const stops = FUNCTIONS.get(key)
    ?.parameters.filter(({ isOptional }) => !isOptional)
    .map(({ name }, index) => `\${${index + 1}:${name}}`);
  const text = `${key}(${stops?.join(', ')})`;
  return { ...fromHelp(key, 'function', FUNCTION_HELP.get(key)), text, isSnippet: true };
}

/** Each says what it would mean, and a value that is valid already is among them. */
function suggestUnits(typed: string, suffixes: string[]): Suggestion[] {
  const [, number, suffix] = /^([-+−]?[\d.]+(?:e[-+−]?\d+)?)(\D*2?)$/i.exec(typed) ?? [];
  if (number === undefined) return [];
  const longer = suffixes.filter((each) => each.toLowerCase().startsWith(suffix.toLowerCase()));
  if (longer.length === 0) return [];
  // `1Meg` passes through `1M`, where the list opens.
  const others = longer.includes('MOhm') ? [...longer, 'Meg'] : longer;
  return [...new Set([typed, ...others.map((each) => number + each)])].flatMap((label): Suggestion[] => {
    const literal = readLiteral(label);
    if (literal.kind !== 'value') return [];
    return [
      { label, kind: 'unit', detail: formatQuantity(literal.value, literal.unit ?? '', { digits: 6 }) },
    ];
  });
}

function suffixesOf(unit: Unit | undefined): string[] {
  return unit === undefined ? ALL_SUFFIXES : SUFFIXES[unit];
}

/** Undefined where any unit may be meant. */
function unitOfSlot({ draft }: CompiledNetlist, { slot, shape }: Cursor): Unit | undefined {
  if (slot?.kind !== 'value') return '';
  if (slot.like === undefined || shape?.kind === 'parameter') return slot.unit;
  const target = draft.definitions.get(slot.like);
  if (target && target.kind !== 'parameter') return ELEMENT_UNITS[target.kind];
  const literal = target?.value.kind === 'number' ? target.value.literal : null;
  return (literal?.kind === 'value' ? literal.unit : null) ?? undefined;
}
