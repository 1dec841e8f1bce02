import type { Context } from './context';
import { keepAsComment } from './deck';
import { DeckRefusal, keyOf, type DeckLine } from './deckLines';
import { isInclude } from './includeFiles';
import { acLine, stepLine } from './sweepLines';
import { isKnownFunction } from './translateValue';

/** Other analyses and output, and the definitions and settings that are read elsewhere. */
const WITHOUT_EFFECT =
  /^\.(op|dc|tran|noise|tf|pz|sens|disto|four|net|print|plot|probe|save|meas(ure)?|width|csparam|ic|nodeset|backanno|title|opt(ions?)?|temp|global|model|subckt)$/;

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
