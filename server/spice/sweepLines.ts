/** The `.ac` and `.step` lines of the netlist. Each is null where a netlist has nothing like the deck's. */
import { formatLiteral } from '../units/formatLiteral';
import { readSpiceNumber } from './spiceNumber';
import { translateValue, type ValueContext } from './translateValue';

interface Step {
  name: string;
  scale: 'list' | 'lin' | 'log';
  /** A list, or the start, the stop and how to get there. */
  values: string[];
}

/** From the words after `.ac`. */
export function acLine([spacing = '', ...rest]: string[], context: ValueContext): string | null {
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

export function stepLine(words: string[], context: ValueContext): string | null {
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
