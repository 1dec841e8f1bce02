import { error, type Diagnostic } from '../diagnostic';
import type { Draft } from '../draft';
import { at } from '../elementOptions/at';
import { optionsOf } from '../elementOptions/list';
import type { Element, Section } from '../elements';
import type { Name } from '../names';
import { SIZE_LIMITS } from '../sizeLimits';
import { declare } from './declare';
import type { StatementReader } from './statementReader';

const EXAMPLE_VALUES = { R: '10k', L: '4.4uH', C: '31.3pF' };

/** By the first letter of the element's name. */
export const ELEMENT_READERS = new Map<string, (line: StatementReader, draft: Draft) => void>([
  ['r', (line, draft) => readTwoTerminal('R', line, draft)],
  ['l', (line, draft) => readTwoTerminal('L', line, draft)],
  ['c', readCapacitor],
  ['k', readCoupling],
]);

function readTwoTerminal(kind: 'R' | 'L' | 'C', line: StatementReader, draft: Draft): void {
  line.usage = `two nodes and a value, as in ${line.head.text} a b ${EXAMPLE_VALUES[kind]}`;
  const [a, b] = [line.node(), line.node()];
  const common = readRest(kind, line, draft);
  if (common && a && b) draft.elements.push({ kind, ...common, nodes: [a, b] });
}

function readCoupling(line: StatementReader, draft: Draft): void {
  line.usage = `two inductors and their coupling factor, as in ${line.head.text} L1 L2 0.1`;
  const tooMany = checkManyCoils(line);
  if (tooMany) line.report(tooMany);
  const [a, b] = [line.word('an inductor'), line.word('an inductor')];
  const common = readRest('K', line, draft);
  if (common && a && b) draft.elements.push({ kind: 'K', ...common, coils: [a, b] });
}

/** A capacitor is written by its nodes, or by a K and a placement. */
function readCapacitor(line: StatementReader, draft: Draft): void {
  if (isPlaced(line)) readPlacedCapacitance(line, draft);
  else readTwoTerminal('C', line, draft);
}

/** A node may share its name with a K, so a value in third place decides for nodes. */
function isPlaced(line: StatementReader): boolean {
  const [first, second, third] = line.positionals();
  if (line.isValue(third)) return false;
  if (line.hasOption(at.name)) return true;
  return (
    first?.kind === 'word' &&
    first.key.startsWith('k') &&
    line.context.declared.has(first.key) &&
    line.isValue(second)
  );
}

function readPlacedCapacitance(line: StatementReader, draft: Draft): void {
  const { head } = line;
  line.usage = `a K, a value and a placement, as in ${head.text} K1 9.5pF at=coils`;
  const coupling = line.word('a K');
  const common = readRest('placed', line, draft);
  const placementSpan = line.option(at.name)?.value?.span;
  if (!common || !coupling || !placementSpan) return;
  if (common.section.kind !== 'coupling') {
    const message = `${head.text} exists only when the coils are together: move it to .coupling`;
    line.fail('wrong-section', head.span, message);
  }
  draft.elements.push({ kind: 'placed', ...common, coupling, placementSpan });
}

/** Says whether every required option could be read. */
function readOptions(kind: Element['kind'], line: StatementReader, draft: Draft): boolean {
  const options = optionsOf(kind);
  const given = options.map(({ name }) => line.option(name));
  let isComplete = true;
  options.forEach((option, index) => {
    const written = option.read(given[index], line, draft);
    const byElement = draft.elementOptions.get(option.name) ?? new Map<string, object>();
    if (written) draft.elementOptions.set(option.name, byElement.set(line.head.key, written));
    else if (option.isRequired) isComplete = false;
  });
  return isComplete;
}

/** Reads the value and the options. Gives what all elements have, or null if this one cannot be part of the design. */
function readRest(
  kind: Element['kind'],
  line: StatementReader,
  draft: Draft,
): Pick<Element, 'name' | 'section' | 'valueSpan'> | null {
  const { text, key, span } = line.head;
  const name: Name = { text, key, span };
  const section: Section | null = draft.section;
  const value = line.value();
  const isNew = declare({ kind, name, value }, line, draft);
  // One missing head is one mistake, however many elements follow it.
  if (!section && !line.hasFailed && !draft.hasElementOutsideSections) {
    draft.hasElementOutsideSections = true;
    const message = `${text} is in no section: write .reader A B, .transponder A B or .coupling above it`;
    line.fail('missing-section', span, message);
  }
  const common = isNew && section && !line.hasFailed ? { name, section, valueSpan: value.span } : null;
  return readOptions(kind, line, draft) ? common : null;
}

/** LTspice's `K1 L1 L2 L3 0.1`, which gives every pair of the coils that k. */
function checkManyCoils(line: StatementReader): Diagnostic | null {
  const { head, span, context } = line;
  const positionals = line.positionals();
  const coils = positionals.flatMap((each) => (each.kind === 'word' && each.key.startsWith('l') ? each : []));
  const [value, ...surplus] = positionals.slice(coils.length);
  const isLeading = coils.every((coil, at) => coil === positionals[at]);
  // A third name alone may be a parameter that lacks its braces.
  if (coils.length < 3 || !isLeading || positionals.length < 4) return null;

  const count = (coils.length * (coils.length - 1)) / 2;
  const message = `One K couples two coils, and ${head.text} names ${coils.length}: write a K for each pair`;
  if (!line.isValue(value) || surplus.length > 0 || count > SIZE_LIMITS.elements)
    return error('invalid-coupling', span, message);

  let number = 1;
  const freeName = (): string => {
    do number++;
    while (context.declared.has(`${head.key}_${number}`));
    return `${head.text}_${number}`;
  };
  const k = context.text.slice(value.span.start, value.span.end);
  const pairs = coils.flatMap((first, at) =>
    coils.slice(at + 1).map((second) => `${first.text} ${second.text}`),
  );
  const lines = pairs.map((pair, at) => `${at === 0 ? head.text : freeName()} ${pair} ${k}`);
  const fix = {
    title: `Write a K for each of the ${count} pairs`,
    span: { ...span, end: value.span.end },
    text: lines.join(`\n${context.text.slice(0, span.start)}`),
  };
  return error('invalid-coupling', span, message, [fix]);
}
