import { GROUND, nodeKey } from '../../netlist/design';
import { ELEMENT_UNITS } from '../../netlist/definitionKinds';
import type { Converted, Deck, Part } from './deck';
import { DeckRefusal, type DeckLine } from './deckLines';
import { readSpiceNumber } from './spiceNumber';
import { translateValue, type ValueContext } from './translateValue';
import type { UniqueNames } from './uniqueNames';

export interface ElementContext extends ValueContext {
  deck: Deck;
  /** The netlist's name for each element of the deck, by its key. */
  elements: ReadonlyMap<string, string>;
  names: UniqueNames;
  nodes: UniqueNames;
}

const FOREIGN: Record<string, string | undefined> = {
  b: 'a behavioural source',
  d: 'a diode',
  ...Object.fromEntries([...'efgh'].map((letter) => [letter, 'a controlled source'])),
  ...Object.fromEntries([...'jmqz'].map((letter) => [letter, 'a transistor'])),
  ...Object.fromEntries([...'sw'].map((letter) => [letter, 'a switch'])),
  ...Object.fromEntries([...'otu'].map((letter) => [letter, 'a transmission line'])),
  x: 'a subcircuit',
};
/** Initial conditions, ratings and part numbers. */
const WITHOUT_EFFECT = /^(ic|tol|pwr|v|irms|ipk|mfg|pn|type|noisy|noiseless)(=|$)/i;
const PARASITICS = ['rser', 'lser', 'rpar', 'cpar'];

export function readElement(statement: DeckLine, context: ElementContext): void {
  const [name] = statement.words;
  const letter = name.charAt(0).toUpperCase();
  if (letter === 'R' || letter === 'L' || letter === 'C') return readPart(letter, statement, context);
  if (letter === 'K') return readCoupling(statement, context);
  if (letter === 'V' || letter === 'I') return readSource(letter, statement, context);
  const kind = FOREIGN[letter.toLowerCase()] ?? 'no known element';
  throw new DeckRefusal(`${name} is ${kind}, and a netlist has only R, L, C and K`, statement.line);
}

/** LTspice's parasitics become elements: Rser and Lser in series, Rpar and Cpar across all of it. */
function readPart(kind: Part['kind'], statement: DeckLine, context: ElementContext): void {
  const [written, from, to, value, ...rest] = statement.words;
  const { line } = statement;
  if (value === undefined) throw new DeckRefusal(`${written} needs two nodes and a value`, line);
  const name = context.elements.get(written.toLowerCase()) ?? written;
  const options = readOptions(written, rest, kind === 'R' ? [] : PARASITICS, line);
  const add = (
    kind: Part['kind'],
    name: string,
    nodes: Part['nodes'],
    value: string,
    origin: Converted,
  ): void => {
    const text = `${name} ${nodes.join(' ')} ${translateValue(value, ELEMENT_UNITS[kind], context)}`;
    context.deck.parts.push({ ...origin, kind, name, nodes, text });
  };
  const addParasitic = (option: string, nodes: Part['nodes']): void => {
    const kind = option[0].toUpperCase() as Part['kind'];
    const origin = { line, text: '', above: [], beside: [`${kind}${option.slice(1)} of ${name}`] };
    add(
      kind,
      context.names.claim(`${kind}${option.slice(1)}_${name}`),
      nodes,
      options.get(option) ?? '',
      origin,
    );
  };
  const given = PARASITICS.filter((option) => options.has(option));
  const series = given.filter((option) => option.endsWith('ser'));
  const chain = [from, ...series.map((option) => context.nodes.claim(`${name}_${option}`)), to];
  add(kind, name, [chain[series.length], to], value.replace(new RegExp(`^${kind}=`, 'i'), ''), statement);
  for (const option of given) {
    const at = series.indexOf(option);
    addParasitic(option, at < 0 ? [from, to] : [chain[at], chain[at + 1]]);
  }
}

/** LTspice couples any number of coils in one line. */
function readCoupling(statement: DeckLine, context: ElementContext): void {
  const { line, words } = statement;
  const coils = words.slice(1, -1).map((coil) => {
    const name = /^l/i.test(coil) ? context.elements.get(coil.toLowerCase()) : undefined;
    if (!name) throw new DeckRefusal(`${words[0]} couples ${coil}, which is no inductor of this deck`, line);
    return name;
  });
  if (coils.length < 2) throw new DeckRefusal(`${words[0]} needs two inductors and a coupling factor`, line);
  const own = context.elements.get(words[0].toLowerCase()) ?? words[0];
  const k = translateValue(words[words.length - 1].replace(/^k=/i, ''), '', context);
  const pairs = coils.flatMap((first, at) =>
    coils.slice(at + 1).map((second): [string, string] => [first, second]),
  );
  for (const [index, pair] of pairs.entries()) {
    const name = index === 0 ? own : context.names.claim(own);
    const origin = index === 0 ? statement : { line, above: [], beside: [] };
    context.deck.couplings.push({ ...origin, coils: pair, text: `${name} ${pair.join(' ')} ${k}` });
  }
}

function readSource(kind: 'V' | 'I', statement: DeckLine, context: ElementContext): void {
  const { deck, notes } = context;
  const [name, plus, minus, ...written] = statement.words;
  if (minus === undefined) throw new DeckRefusal(`${name} needs two nodes`, statement.line);
  const rest = written.flatMap((word) => (/^(ac|dc)=/i.test(word) ? word.split('=') : [word]));
  const assignments = rest.filter((word) => /^\w+=/.test(word));
  const rser = readOptions(name, assignments, kind === 'V' ? ['rser'] : [], statement.line).get('rser');
  const resistance = rser && translateValue(rser, 'Ω', context);
  const at = rest.findIndex((word) => /^ac$/i.test(word));
  const next = rest[at + 1] ?? '';
  const hasLevel = /^[-+\d.{']/.test(next) || context.parameters.has(next.toLowerCase());
  const level = hasLevel ? next.replace(/^[-+](?=[\d.])/, '') : '1';

  if (at >= 0 && readSpiceNumber(level)?.value !== 0) {
    // A current source drives its current out of its second node.
    const [a, b] = kind === 'V' ? [plus, minus] : [minus, plus];
    const drive = `${kind === 'V' ? 'voltage' : 'current'} ${translateValue(level, kind === 'V' ? 'V' : 'A', context)}`;
    const text = `.drive ${drive}${resistance ? ` rs=${resistance}` : ''}`;
    deck.sources.push({ ...statement, name, nodes: nodeKey(a) === GROUND ? [b, a] : [a, b], text });
  } else if (kind === 'V') {
    const short = context.names.claim(`R_${name}`);
    notes.add(`${name} has no AC value, so it is the resistor ${short}`);
    const text = `${short} ${plus} ${minus} ${resistance ?? 0}`;
    deck.parts.push({ ...statement, kind: 'R', name: short, nodes: [plus, minus], text });
  } else {
    notes.add(`${name} has no AC value, so it is left out`);
    deck.directives.push({ ...statement, text: `* ${statement.text}` });
  }
}

/** The `known` options by their keys. LTspice writes 0 for a parasitic that is not there. */
function readOptions(name: string, words: string[], known: string[], line: number): Map<string, string> {
  const options = new Map<string, string>();
  for (const word of words.filter((each) => !WITHOUT_EFFECT.test(each))) {
    const [key, value = ''] = word.split('=');
    if (!known.includes(key.toLowerCase()))
      throw new DeckRefusal(`${name} has ${word}, which a netlist cannot express`, line);
    if (readSpiceNumber(value)?.value !== 0) options.set(key.toLowerCase(), value);
  }
  return options;
}
