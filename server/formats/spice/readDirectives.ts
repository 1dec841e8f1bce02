import { formatLiteral } from '../../units/formatLiteral';
import { DeckRefusal, type DeckLine } from './deckLines';
import type { ElementContext } from './readElements';
import { readSpiceNumber } from './spiceNumber';
import { translateValue } from './translateValue';

/** Other analyses, output and settings. None of them changes the impedance of R, L, C and K. */
const WITHOUT_EFFECT =
  /^\.(op|dc|tran|noise|tf|pz|sens|disto|four|net|print|plot|probe|save|meas(ure)?|width|opt(ions?)?|temp|ic|nodeset|global|model|backanno|title)$/i;

export function readDirective(statement: DeckLine, context: ElementContext): void {
  const { deck } = context;
  const key = statement.words[0].toLowerCase();
  if (key === '.param') {
    const assignments = assignmentsOf(statement).map(
      ([name, value]) =>
        `${context.parameters.get(name.toLowerCase())} = ${translateValue(value, '', context)}`,
    );
    deck.parameters.push({ ...statement, text: `.param ${assignments.join(' ')}` });
    return;
  }
  const read = key === '.ac' ? acLine : key === '.step' ? stepLine : null;
  const altersCircuit = key.startsWith('.opt') && /\b[rc]shunt\b|\brseries\b/i.test(statement.text);
  if ((!read && !WITHOUT_EFFECT.test(key)) || altersCircuit) {
    const what = altersCircuit ? statement.text : statement.words[0];
    throw new DeckRefusal(
      `${what} may change the circuit, and a netlist has nothing like it`,
      statement.line,
    );
  }
  const text = read?.(statement.words.slice(1), context);
  if (read && !text)
    context.notes.add(`A netlist has nothing like "${statement.text}", so that is a comment now`);
  deck.directives.push({ ...statement, text: text ?? `* ${statement.text}` });
}

/** `.param a=1 b = 2 * a`, or LTspice's `.param a 1`. */
export function assignmentsOf({ text, words, line }: DeckLine): [name: string, value: string][] {
  const [before, ...pieces] = text.slice('.param'.length).split(/(?<=[\s,])([a-z_]\w*)\s*=/i);
  if (pieces.length === 0 && words.length === 3) return [[words[1], words[2]]];
  if (pieces.length === 0 || before.trim() !== '')
    throw new DeckRefusal(`${text} is not of the form .param name=value`, line);
  return pieces.flatMap((name, at) =>
    at % 2 === 0 ? [[name, pieces[at + 1].trim().replace(/,$/, '')]] : [],
  );
}

function acLine([spacing = '', ...rest]: string[], context: ElementContext): string | null {
  const scale = spacing.toLowerCase();
  const [count, from, to] = rest.map((word) => readSpiceNumber(word)?.value);
  const hasGrid = context.deck.directives.some(({ text }) => text.startsWith('.ac'));
  const isSinglePoint = (scale === 'lin' && count === 1) || (from !== undefined && from === to);
  if (!/^(lin|dec|oct)$/.test(scale) || rest.length !== 3 || hasGrid || isSinglePoint || from === 0)
    return null;
  const range = rest
    .slice(1)
    .map((word) => translateValue(word, 'Hz', context))
    .join(' ');
  if (scale !== 'oct') return `.ac ${scale} ${count ?? translateValue(rest[0], '', context)} ${range}`;
  return count === undefined ? null : `.ac dec ${Math.round(count * Math.log2(10))} ${range}`;
}

/** LTspice's `.step param x list 1 2 3`, and its start, stop and increment. */
function stepLine(words: string[], context: ElementContext): string | null {
  const [keyword = '', written = '', ...rest] = /^lin$/i.test(words[0]) ? words.slice(1) : words;
  const name = context.parameters.get(written.toLowerCase());
  if (keyword.toLowerCase() !== 'param' || !name) return null;
  const translate = (word: string): string => translateValue(word, '', context);
  if (/^list$/i.test(rest[0])) return `.step ${name} list ${rest.slice(1).map(translate).join(' ')}`;
  const [start = NaN, stop = NaN, increment = NaN] = rest.map((word) => readSpiceNumber(word)?.value);
  const count = Number(((stop - start) / increment + 1).toPrecision(12));
  if (!Number.isInteger(count) || count < 2) return null;
  return `.step ${name} lin ${formatLiteral(count, '', 12)} ${translate(rest[0])} ${translate(rest[1])}`;
}
