import { GROUND, nodeKey } from '../netlist/design';
import type { Context } from './context';
import { DeckRefusal, type DeckLine } from './deckLines';
import { countOf, inParallel, WITHOUT_EFFECT } from './partOptions';
import { readSpiceNumber } from './spiceNumber';
import { combine, readValue, translateValue, writeValue, type Value } from './translateValue';

const USUAL_PORT_RESISTANCE = '50';

/** The source that drives the port, or what an AC analysis sees of another. */
export function readSource(kind: 'V' | 'I', statement: DeckLine, context: Context): void {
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
