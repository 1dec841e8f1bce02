/** Finds the resistors and capacitors that writeDeck.ts writes as controlled sources. */
import { GROUND, nodeKey } from '../netlist/design';
import { keyOf, wordsOf, type DeckLine } from './deckLines';

export const CONTROLLED_NOTE =
  'is a voltage that its current controls: as an admittance it would cost digits';

/** The statements with each such group in the place of its first, a source of 0 V that measures the current. */
export function withoutControlledSources(statements: DeckLine[]): DeckLine[] {
  const mentions = new Map<string, number>();
  for (const key of statements.flatMap(({ words }) => words.slice(1).map(nodeKey)))
    mentions.set(key, (mentions.get(key) ?? 0) + 1);

  const result: DeckLine[] = [];
  for (let at = 0; at < statements.length; at++) {
    const meter = statements[at];
    const found = keyOf(meter).startsWith('v') && elementOf(statements.slice(at, at + 4), mentions);
    if (!found) {
      result.push(meter);
      continue;
    }
    const group = statements.slice(at, at + found.length);
    result.push({
      place: meter.place,
      text: found.text,
      words: wordsOf(found.text),
      above: group.flatMap(({ above }) => above).filter((comment) => !comment.endsWith(CONTROLLED_NOTE)),
      beside: group.flatMap(({ beside }) => beside),
    });
    at += found.length - 1;
  }
  return result;
}

/** Nothing else may touch the inner nodes, or it would be another circuit. */
function elementOf(
  lines: DeckLine[],
  mentions: ReadonlyMap<string, number>,
): { text: string; length: number } | null {
  const [first, second = [], third = [], fourth = []] = lines.map(({ words }) => words);
  const [meter, from, middle = ''] = first;
  const isPrivate = (node: string, count: number): boolean =>
    nodeKey(node) !== GROUND && mentions.get(nodeKey(node)) === count;
  const is = (words: string[], letter: string, ...rest: (string | undefined)[]): boolean =>
    words.length === rest.length + 1 &&
    words[0].toUpperCase().startsWith(letter) &&
    rest.every((word, at) => word === undefined || nodeKey(word) === nodeKey(words[at + 1]));
  const any = undefined;
  if (!is(first, 'V', any, any, '0') || !isPrivate(middle, 2)) return null;

  if (is(second, 'H', middle, any, meter, any)) {
    const name = second[0].replace(/^hr?/i, 'R');
    return { text: `${name} ${from} ${second[2]} ${second[4]}`, length: 2 };
  }
  const copy = second[2] ?? '';
  const isCapacitor =
    is(second, 'F', GROUND, any, meter, '1') &&
    is(third, 'C', copy, GROUND, any) &&
    is(fourth, 'E', middle, any, copy, GROUND, '1');
  return isCapacitor && isPrivate(copy, 3)
    ? { text: `${third[0]} ${from} ${fourth[2]} ${third[3]}`, length: 4 }
    : null;
}
