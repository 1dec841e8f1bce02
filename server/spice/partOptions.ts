/** What follows the nodes of an R, L or C line, and the value that it all comes to. */
import { ELEMENT_UNITS } from '../netlist/definitionKinds';
import type { Part } from './deck';
import { DeckRefusal, type DeckLine } from './deckLines';
import { valueOf, type Context, type Written } from './scope';
import { readSpiceNumber } from './spiceNumber';
import { lookUp } from './subcircuits';
import { combine, type Value } from './translateValue';

type Kind = Part['kind'];
/** By their keys. The element's own value is under `value`. */
export type Options = ReadonlyMap<string, Written>;

/** Initial conditions, noise, ratings and part numbers. */
export const WITHOUT_EFFECT =
  /^(ic|tol|pwr|v|irms|ipk|bv_max|kf|af|ef|mfg|pn|type|noisy|noise|noiseless)(=|$)/i;
/** In °C, of the circuit and of its nominal values. */
const USUAL_TEMPERATURE = 27;
const VALUE_KEYS = {
  R: ['r', 'res', 'resistance'],
  L: ['l', 'ind', 'inductance'],
  C: ['c', 'cap', 'capacitance'],
};
const MODEL_KEYS = ['value', 'tc1', 'tc2', 'tnom'];
const PARASITICS = ['rser', 'lser', 'rpar', 'cpar'];
const OWN_KEYS = { R: ['ac'], L: PARASITICS, C: [...PARASITICS, 'rlshunt'] };
const COMMON_KEYS = ['value', 'm', 'scale', 'tc1', 'tc2', 'temp', 'dtemp'];

/** Those of the line, over those of its model. */
export function optionsOf(kind: Kind, statement: DeckLine, context: Context): Options {
  const { scope } = context;
  const [name, , , ...words] = statement.words;
  const modelOf = (word: string): DeckLine | undefined =>
    lookUp(scope.block, ({ models }) => models.get(word.toLowerCase()));
  const at = words.findIndex(modelOf);
  const model = at < 0 ? undefined : modelOf(words.splice(at, 1)[0]);
  if (/^[^=]+$/.test(words[0] ?? '')) words[0] = `value=${words[0]}`;

  const read = (owner: string, from: DeckLine, pairs: string[], known: string[]): [string, Written][] =>
    spellOutCoefficients(pairs)
      .filter((word) => !WITHOUT_EFFECT.test(word))
      .map((word) => {
        const [, written = '', text = ''] = /^(\w+)=(.*)$/.exec(word) ?? [];
        const key = VALUE_KEYS[kind].includes(written.toLowerCase()) ? 'value' : written.toLowerCase();
        if (known.includes(key)) return [key, { text, statement: from, scope }];
        const isName = !model && /^[a-z]\w*$/i.test(word);
        const problem = isName ? 'which no .model defines' : 'which a netlist cannot express';
        throw new DeckRefusal(`${owner} has ${word}, ${problem}`, from.place);
      });
  const own = new Map(read(name, statement, words, [...COMMON_KEYS, ...OWN_KEYS[kind]]));
  if (!model) return own;

  const [, modelName, type = '', ...pairs] = model.words;
  if (!VALUE_KEYS[kind].includes(type.toLowerCase()))
    throw new DeckRefusal(`${name} names ${modelName}, which is no model of type ${kind}`, statement.place);
  const inherited = new Map(read(`The model ${modelName} of ${name}`, model, pairs, MODEL_KEYS));
  const unused = own.has('value') && inherited.get('value')?.text;
  // PSpice multiplies by it.
  if (unused && readSpiceNumber(unused)?.value !== 1)
    context.notes.add(
      `${name} has its own value, so the ${unused} of ${modelName} is not used, as in ngspice`,
    );
  return new Map([...inherited, ...own]);
}

/** `tc=a,b` is `tc1=a tc2=b`. A higher coefficient is not known, and may stand only as 0. */
function spellOutCoefficients(words: string[]): string[] {
  let order = 0;
  return words.flatMap((word) => {
    order = /^tc=/i.test(word) ? 1 : order > 0 && /^[-+\d.{']/.test(word) ? order + 1 : 0;
    if (order > 2 && readSpiceNumber(word)?.value === 0) return [];
    return order > 0 ? `tc${order}=${word.replace(/^tc=/i, '')}` : word;
  });
}

/** Of one unit, at the circuit's temperature. */
export function nominalValue(kind: Kind, name: string, options: Options, context: Context): Value {
  const written = options.get('ac') ?? options.get('value');
  if (!written) throw new DeckRefusal(`${name} needs two nodes and a value`, context.place);
  if (options.has('ac')) context.notes.add(`${name} has the value of its ac=, which holds in an AC analysis`);
  const read = (option: Written | undefined, otherwise: Value): Value =>
    option ? valueOf(option, '', context) : otherwise;
  const value = combine(valueOf(written, ELEMENT_UNITS[kind], context), '*', read(options.get('scale'), 1));

  const [tc1, tc2] = [read(options.get('tc1'), 0), read(options.get('tc2'), 0)];
  if (tc1 === 0 && tc2 === 0) return value;
  const { settings } = context;
  const temperature = options.has('temp')
    ? read(options.get('temp'), 0)
    : combine(read(settings.get('temp'), USUAL_TEMPERATURE), '+', read(options.get('dtemp'), 0));
  const rise = combine(
    temperature,
    '-',
    read(options.get('tnom') ?? settings.get('tnom'), USUAL_TEMPERATURE),
  );
  context.notes.add(`${name} has its value at ${temperature} °C, and no temperature coefficient`);
  return combine(value, '*', combine(1, '+', combine(rise, '*', combine(tc1, '+', combine(tc2, '*', rise)))));
}

/** How many units lie in parallel, by the element's `m=` and those of the instances around it. */
export function countOf(name: string, own: Written | undefined, context: Context): Value {
  const counts = [...context.scope.multipliers, ...(own ? [own] : [])].map((m) => valueOf(m, '', context));
  if (context.isLtspice) return counts.reduce<Value>((all, count) => combine(all, '*', count), 1);
  if (counts.slice(1).some((count) => count !== 1))
    context.notes.add(`Of the m= that apply to ${name}, only the outermost counts, as in ngspice`);
  return counts[0] ?? 1;
}

export function inParallel(kind: Kind, value: Value, count: Value): Value {
  return combine(value, kind === 'C' ? '*' : '/', count);
}
