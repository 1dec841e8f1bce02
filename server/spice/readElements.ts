import { ELEMENT_UNITS } from '../netlist/definitionKinds';
import { GROUND, nodeKey } from '../netlist/design';
import { formatCount, SIZE_LIMITS } from '../netlist/sizeLimits';
import { valueOf, type Context } from './scope';
import { plainLine, type Part } from './deck';
import { DeckRefusal, ELEMENT_WORDS, keyOf, type DeckLine } from './deckLines';
import { countOf, inParallel, nominalValue, optionsOf, WITHOUT_EFFECT } from './partOptions';
import { readSpiceNumber } from './spiceNumber';
import { combine, readValue, translateValue, writeValue, type Value } from './translateValue';

const UNSUPPORTED: Record<string, string | undefined> = {
  b: 'a behavioural source',
  d: 'a diode',
  ...Object.fromEntries([...'efgh'].map((letter) => [letter, 'a controlled source'])),
  ...Object.fromEntries([...'jmqz'].map((letter) => [letter, 'a transistor'])),
  ...Object.fromEntries([...'sw'].map((letter) => [letter, 'a switch'])),
  ...Object.fromEntries([...'otu'].map((letter) => [letter, 'a transmission line'])),
};
const USUAL_PORT_RESISTANCE = '50';
const PARASITICS = ['Rser', 'Lser', 'Rpar', 'Cpar', 'RLshunt'];

/** Any element but a K or an X. */
export function readElement(statement: DeckLine, context: Context): void {
  const [name] = statement.words;
  const letter = name.charAt(0).toUpperCase();
  if (letter === 'R' || letter === 'L' || letter === 'C') return readPart(letter, statement, context);
  if (letter === 'V' || letter === 'I') return readSource(letter, statement, context);
  const kind = UNSUPPORTED[letter.toLowerCase()] ?? 'no known element';
  throw new DeckRefusal(`${name} is ${kind}, and a netlist has only R, L, C and K`, statement.place);
}

/** LTspice's parasitics become elements: Rser and Lser in series, RLshunt across Lser, Rpar and Cpar across all. */
function readPart(kind: Part['kind'], statement: DeckLine, context: Context): void {
  const { scope, deck, notes } = context;
  const { words, place } = statement;
  if (words.length < ELEMENT_WORDS) throw new DeckRefusal(`${words[0]} needs two nodes and a value`, place);
  const [from, to] = [scope.node(words[1]), scope.node(words[2])];
  const name = scope.elements.get(keyOf(statement)) ?? words[0];
  const options = optionsOf(kind, statement, context);
  const count = countOf(name, options.get('m'), context);
  const add = (part: Omit<Part, 'text'>, value: Value): void => {
    const written = writeValue(value, ELEMENT_UNITS[part.kind], context);
    deck.parts.push({ ...part, text: `${part.name} ${part.nodes.join(' ')} ${written}` });
  };

  const parasitics = PARASITICS.flatMap((option) => {
    const kind = option[0] as Part['kind'];
    const written = options.get(option.toLowerCase());
    const value = written ? valueOf(written, ELEMENT_UNITS[kind], context) : 0;
    // LTspice writes 0 for a parasitic that is not there.
    return value === 0 ? [] : [{ option, kind, value: inParallel(kind, value, count) }];
  });
  const rseries = kind === 'L' && context.settings.get('rseries');
  if (rseries) {
    notes.add(`The option rseries=${rseries.text} is a resistor in series with each coil`);
    parasitics.unshift({ option: 'Rseries', kind: 'R', value: valueOf(rseries, 'Ω', context) });
  }
  const series = parasitics.map(({ option }) => option).filter((option) => option.includes('ser'));
  const chain = [from, ...series.map((option) => context.nodes.claim(`${name}_${option.toLowerCase()}`)), to];

  const value = nominalValue(kind, name, options, context);
  if (kind === 'R' && value === 0) notes.add(`${name} is a short, though a simulator may give it 1 mΩ`);
  if (kind === 'L') context.coils.set(name, { count, hasRser: options.has('rser') });
  const beside = count === 1 ? statement.beside : [...statement.beside, `${count} in parallel`];
  add(
    { ...statement, beside, kind, name, nodes: [chain[series.length], to] },
    inParallel(kind, value, count),
  );
  for (const { option, kind, value } of parasitics) {
    const at = series.indexOf(option === 'RLshunt' ? 'Lser' : option);
    if (option === 'RLshunt' && at < 0) continue;
    const origin = { ...plainLine('', place), beside: [`${option} of ${name}`] };
    const nodes: Part['nodes'] = at < 0 ? [from, to] : [chain[at], chain[at + 1]];
    add({ ...origin, kind, name: context.names.claim(`${option}_${name}`), nodes }, value);
  }
}

/** LTspice couples any number of coils in one line. The coils have been read by now. */
export function readCoupling(statement: DeckLine, context: Context): void {
  const { place, words } = statement;
  const { elements, caller } = context.scope;
  const coils = words.slice(1, -1).map((coil) => {
    const name = /^l/i.test(coil) ? elements.get(coil.toLowerCase()) : undefined;
    if (name) return name;
    const problem = `${words[0]} couples ${coil}, which is no inductor of this ${caller ? 'subcircuit' : 'deck'}`;
    throw new DeckRefusal(problem, place);
  });
  if (coils.length < 2) throw new DeckRefusal(`${words[0]} needs two inductors and a coupling factor`, place);
  checkElementCount(context, (coils.length * (coils.length - 1)) / 2);
  const own = elements.get(keyOf(statement)) ?? words[0];
  const k = words[words.length - 1].replace(/^k=/i, '');
  const pairs = coils.flatMap((first, at) =>
    coils.slice(at + 1).map((second): [string, string] => [first, second]),
  );
  for (const [index, pair] of pairs.entries()) {
    const name = index === 0 ? own : context.names.claim(own);
    const origin = index === 0 ? statement : plainLine('', place);
    const text = `${name} ${pair.join(' ')} ${couplingFactor(name, k, pair, context)}`;
    context.deck.couplings.push({ ...origin, coils: pair, text });
  }
}

/** ngspice takes M from the coils as written, before it divides them by their `m=`. */
function couplingFactor(name: string, k: string, pair: [string, string], context: Context): string {
  const [first, second] = pair.map((coil) => context.coils.get(coil)?.count ?? 1);
  const counts = combine(first, '*', second);
  if (counts === 1 || context.isLtspice) return translateValue(k, '', context);
  context.notes.add(`${name} is raised by √m of its coils, since in ngspice m= leaves M as it is`);
  return writeValue(combine(readValue(k, '', context), '*', `sqrt(${counts})`), '', context);
}

export function checkElementCount({ deck, place }: Context, more = 0): void {
  if (deck.parts.length + deck.couplings.length + more <= SIZE_LIMITS.elements) return;
  const most = formatCount(SIZE_LIMITS.elements);
  throw new DeckRefusal(`A netlist has at most ${most} elements, and this deck comes to more`, place);
}

/** The source that drives the port, or what an AC analysis sees of another. */
function readSource(kind: 'V' | 'I', statement: DeckLine, context: Context): void {
  const { deck, notes, scope } = context;
  const { place } = statement;
  const name = scope.qualified(statement.words[0]);
  if (statement.words.length < 3) throw new DeckRefusal(`${name} needs two nodes`, place);
  const [plus, minus] = statement.words.slice(1, 3).map((node) => scope.node(node));
  const known = kind === 'V' ? /^(ac|dc|rser|portnum|z0)=/i : /^(ac|dc)=/i;
  const words = statement.words.slice(3).flatMap((word) => (known.test(word) ? word.split('=') : [word]));
  const unknown = words.find((word) => /^\w+=/.test(word) && !WITHOUT_EFFECT.test(word));
  if (unknown) throw new DeckRefusal(`${name} has ${unknown}, which a netlist cannot express`, place);
  const after = (key: string): string | undefined => {
    const at = words.findIndex((word) => word.toLowerCase() === key);
    return at < 0 ? undefined : (words[at + 1] ?? '');
  };

  const port = kind === 'V' ? after('portnum') : undefined;
  if (port === undefined && after('z0') !== undefined)
    notes.add(`${name} has no portnum, so its z0 does not count, as in ngspice`);
  const inSeries = [after('rser'), port && (after('z0') ?? USUAL_PORT_RESISTANCE)];
  const ofOne = inSeries.reduce<Value>(
    (sum, text) => (text ? combine(sum, '+', readValue(text, 'Ω', context)) : sum),
    0,
  );
  const count = countOf(name, undefined, context);
  const resistance = writeValue(inParallel('R', ofOne, count), 'Ω', context);

  let level = acLevel(after('ac'), context);
  // An S-parameter analysis drives one port at a time. Zin is what S11 tells.
  if (port && context.hasPortAnalysis) level = readValue(port, '', context) === 1 ? (level ?? '1') : null;

  if (level !== null) {
    if (count !== 1)
      throw new DeckRefusal(`${name} is several sources by m=, and a netlist has one port`, place);
    // A current source drives its current out of its second node.
    const [a, b] = kind === 'V' ? [plus, minus] : [minus, plus];
    const drive = `${kind === 'V' ? 'voltage' : 'current'} ${translateValue(level, kind === 'V' ? 'V' : 'A', context)}`;
    const text = `.drive ${drive}${ofOne === 0 ? '' : ` rs=${resistance}`}`;
    deck.sources.push({ ...statement, name, nodes: nodeKey(a) === GROUND ? [b, a] : [a, b], text });
  } else if (kind === 'V') {
    const short = context.names.claim(`R_${name}`);
    notes.add(
      `${name} ${port ? 'is a port that is not driven' : 'has no AC value'}, so it is the resistor ${short}`,
    );
    const text = `${short} ${plus} ${minus} ${resistance}`;
    deck.parts.push({ ...statement, kind: 'R', name: short, nodes: [plus, minus], text });
  } else {
    notes.add(`${name} has no AC value, so it is left out`);
    deck.directives.push({ ...statement, text: `* ${statement.text}` });
  }
}

/** From the word after `AC`, which alone means 1. Null if there is no AC value. */
function acLevel(next: string | undefined, { scope }: Context): string | null {
  if (next === undefined) return null;
  const hasLevel = /^[-+\d.{']/.test(next) || scope.parameter(next.toLowerCase());
  const level = hasLevel ? next.replace(/^[-+](?=[\d.])/, '') : '1';
  return readSpiceNumber(level)?.value === 0 ? null : level;
}
