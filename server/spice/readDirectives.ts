import { formatLiteral } from '../units/formatLiteral';
import type { Context } from './scope';
import { keepAsComment } from './deck';
import { DeckRefusal, keyOf, type DeckLine } from './deckLines';
import { isInclude } from './includeFiles';
import { readSpiceNumber } from './spiceNumber';
import { isKnownFunction, translateValue, type ValueContext } from './translateValue';

/** Other analyses and output, and the definitions and settings that are read elsewhere. */
const WITHOUT_EFFECT =
  /^\.(op|dc|tran|noise|tf|pz|sens|disto|four|net|print|plot|probe|save|meas(ure)?|width|csparam|ic|nodeset|backanno|title|opt(ions?)?|temp|global|model|subckt)$/;

interface Step {
  name: string;
  scale: 'list' | 'lin' | 'log';
  /** A list, or the start, the stop and how to get there. */
  values: string[];
}

export function readDirective(statement: DeckLine, context: Context): void {
  const key = keyOf(statement);
  if (key === '.param') return;
  if (key === '.ac' || key === '.sp' || key === '.step') return readSweep(key.slice(1), statement, context);
  // A call of the deck's own function is refused where it stands, unless it would pass for one of ours.
  const isOwnFunction = key === '.func' && !isKnownFunction(statement.words[1]?.toLowerCase());
  if (!WITHOUT_EFFECT.test(key) && !isInclude(statement) && !isOwnFunction) {
    const problem = `${statement.words[0]} may change the circuit, and a netlist has nothing like it`;
    throw new DeckRefusal(problem, statement.place);
  }
  if (!context.scope.caller) keepAsComment(statement, context.deck);
}

/** A line of ngspice's `.control` block. */
export function readCommand(statement: DeckLine, context: Context): void {
  const key = keyOf(statement);
  if (key === 'ac' || key === 'sp') return readSweep(key, statement, context);
  if (/^(alter|source$|circbyline$)/.test(key) || /^(let\s+)?@/i.test(statement.text))
    context.notes.add(`The values are those before any ${key} of the .control block`);
  keepAsComment(statement, context.deck);
}

function readSweep(analysis: string, statement: DeckLine, context: Context): void {
  const { deck } = context;
  // A fifth word of `.sp` asks for noise.
  const words = statement.words.slice(1, analysis === 'sp' ? 5 : undefined);
  const text = analysis === 'step' ? stepLine(words, context) : deck.hasGrid ? null : acLine(words, context);
  if (!text) context.notes.add(`A netlist has nothing like "${statement.text}", so that is a comment now`);
  if (text && analysis !== 'step') deck.hasGrid = true;
  deck.directives.push({ ...statement, text: text ?? `* ${statement.text}` });
}

/** From the words after `.ac`. Null where a netlist has nothing like the deck's line, as with `stepLine`. */
function acLine([spacing = '', ...rest]: string[], context: ValueContext): string | null {
  const scale = spacing.toLowerCase();
  const [count, from, to] = rest.map((word) => readSpiceNumber(word)?.value);
  const isSinglePoint = (scale === 'lin' && count === 1) || (from !== undefined && from === to);
  if (!/^(lin|dec|oct)$/.test(scale) || rest.length !== 3 || isSinglePoint || from === 0) return null;
  const range = rest
    .slice(1)
    .map((word) => translateValue(word, 'Hz', context))
    .join(' ');
  if (scale !== 'oct') return `.ac ${scale} ${count ?? translateValue(rest[0], '', context)} ${range}`;
  return count === undefined ? null : `.ac dec ${Math.round(count * Math.log2(10))} ${range}`;
}

/** From the words after LTspice's `.step`. Null unless it steps a parameter. */
export function readStep(words: string[]): Step | null {
  const hasScale = /^(lin|dec|oct)$/i.test(words[0]);
  const [keyword = '', name = '', ...rest] = hasScale ? words.slice(1) : words;
  const isList = /^list$/i.test(rest[0]);
  const values = isList ? rest.slice(1) : rest;
  if (keyword.toLowerCase() !== 'param' || values.length === 0) return null;
  return { name, values, scale: isList ? 'list' : /^(dec|oct)$/i.test(words[0]) ? 'log' : 'lin' };
}

function stepLine(words: string[], context: ValueContext): string | null {
  const step = readStep(words);
  if (!step || step.scale === 'log') return null;
  const name = context.parameter(step.name.toLowerCase());
  const translate = (word: string): string => translateValue(word, '', context);
  if (step.scale === 'list') return `.step ${name} list ${step.values.map(translate).join(' ')}`;
  const [start = NaN, stop = NaN, increment = NaN] = step.values.map((word) => readSpiceNumber(word)?.value);
  const count = Number(((stop - start) / increment + 1).toPrecision(12));
  if (!Number.isInteger(count) || count < 2) return null;
  const range = step.values.slice(0, 2).map(translate).join(' ');
  return `.step ${name} lin ${formatLiteral(count, '', 12)} ${range}`;
}
