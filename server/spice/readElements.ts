import { ELEMENT_UNITS } from '../netlist/definitionKinds';
import { formatCount, SIZE_LIMITS } from '../netlist/sizeLimits';
import { valueOf, type Context } from './context';
import { plainLine, type Part } from './deck';
import { DeckRefusal, ELEMENT_WORDS, keyOf, type DeckLine } from './deckLines';
import { countOf, inParallel, nominalValue, optionsOf } from './partOptions';
import { readSource } from './readSource';
import { combine, readValue, translateValue, writeValue, type Value } from './translateValue';

const UNSUPPORTED: Record<string, string | undefined> = {
  b: 'a behavioural source',
  d: 'a diode',
  ...Object.fromEntries([...'efgh'].map((letter) => [letter, 'a controlled source'])),
  ...Object.fromEntries([...'jmqz'].map((letter) => [letter, 'a transistor'])),
  ...Object.fromEntries([...'sw'].map((letter) => [letter, 'a switch'])),
  ...Object.fromEntries([...'otu'].map((letter) => [letter, 'a transmission line'])),
};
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
