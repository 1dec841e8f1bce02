import { GROUND, nodeKey } from '../../netlist/design';
import type { Deck } from './deck';
import { DeckRefusal, splitDeck, wordsOf, type DeckLine } from './deckLines';
import { assignmentsOf, readDirective } from './readDirectives';
import { readElement, type ElementContext } from './readElements';
import { UniqueNames } from './uniqueNames';

/** Reads each statement by itself. Throws a `DeckRefusal` at the first that a netlist cannot express. */
export function readDeck(text: string): Deck {
  const { statements, below } = splitDeck(text);
  const notes = new Set<string>();
  const head = takeHead(statements, notes);
  const deck: Deck = {
    head,
    parameters: [],
    parts: [],
    couplings: [],
    sources: [],
    directives: [],
    below,
    notes,
  };
  const commands = controlLines(statements);
  const names = nameEverything(
    statements.filter((each) => !commands.has(each)),
    notes,
  );
  const nodes = new UniqueNames(statements.flatMap(({ words }) => words.slice(1, 3)));

  for (const statement of statements) {
    const context: ElementContext = { ...names, nodes, deck, notes, line: statement.line };
    try {
      if (commands.has(statement)) readCommand(statement, context);
      else if (keyOf(statement).startsWith('.')) readDirective(statement, context);
      else readElement(statement, context);
    } catch (cause) {
      throw (cause instanceof DeckRefusal && splitValue(statement)) || cause;
    }
  }
  return deck;
}

/** A value that SPICE takes for two words is the likelier cause of a refusal than the word that is left over. */
function splitValue({ text, line }: DeckLine): DeckRefusal | null {
  if (!/^([rlck]|\.param\s)/i.test(text)) return null;
  const [comma] = /(?<=[\s=])[-+]?\d+,\d[^\s,]*(?!\S)/.exec(text.replace(/\{.*\}|'.*'/, '{}')) ?? [];
  if (comma) return new DeckRefusal(`${comma} has a comma in it: write ${comma.replace(',', '.')}`, line);
  const [spaced] = /(?<=[\s=])[\d.]+\s+(meg|[pnuµμmk])?(h|f|ohms?|Ω)?(?<=\S)$/i.exec(text) ?? [];
  const isValue = spaced && (text.startsWith('.') || wordsOf(text).length > 4);
  return isValue
    ? new DeckRefusal(`${spaced} has a space in it: write ${spaced.replace(/\s+/, '')}`, line)
    : null;
}

/** From each of ngspice's `.control` to its `.endc`. */
function controlLines(statements: DeckLine[]): Set<DeckLine> {
  const lines = new Set<DeckLine>();
  let isInside = false;
  for (const statement of statements) {
    isInside ||= keyOf(statement) === '.control';
    if (isInside) lines.add(statement);
    if (keyOf(statement) === '.endc') isInside = false;
  }
  return lines;
}

function readCommand(statement: DeckLine, context: ElementContext): void {
  const key = keyOf(statement);
  if (key === 'ac') return readDirective({ ...statement, words: wordsOf(`.${statement.text}`) }, context);
  if (key.startsWith('alter'))
    context.notes.add(`The values are those before any ${key} of the .control block`);
  context.deck.directives.push({ ...statement, text: `* ${statement.text}` });
}

/** SPICE takes the first line for the title, whatever it says. A pasted excerpt may lack it. */
function takeHead(statements: DeckLine[], notes: Set<string>): string[] {
  const first = statements.at(0);
  if (!first) return [];
  const comments = first.above.splice(0).map((comment) => `* ${comment}`);
  if (comments.length > 0 && keyOf(first) !== '.title') return comments;
  if (keyOf(first).startsWith('.') && keyOf(first) !== '.title') return [];
  if (isWiredIn(first, statements.slice(1))) {
    notes.add(
      `The first line is read as the element ${first.words[0]}, though SPICE would take it for the title`,
    );
    return [];
  }
  statements.shift();
  const title = [first.text.replace(/^\.title\s*/i, ''), ...first.beside].join(' ; ');
  return [...(title ? [`.title ${title}`] : []), ...comments];
}

function isWiredIn({ words }: DeckLine, others: DeckLine[]): boolean {
  const known = new Set([GROUND, ...others.flatMap((other) => other.words.slice(0, 3).map(nodeKey))]);
  const isLikeElement = words.length >= 4 && (/\d/.test(words[0]) || /^([-+\d.{']|[ad]c$)/i.test(words[3]));
  return isLikeElement && words.slice(1, 3).every((word) => known.has(nodeKey(word)));
}

/** SPICE keeps parameters and elements apart, so `L1 a b {L1}` is usual there. Here they share their names. */
function nameEverything(
  statements: DeckLine[],
  notes: Set<string>,
): Pick<ElementContext, 'elements' | 'parameters' | 'names'> {
  const names = new UniqueNames(['pi']);
  const elements = new Map<string, string>();
  const parameters = new Map<string, string>();
  for (const statement of statements) {
    const key = keyOf(statement);
    if (/^[rlck]/.test(key) && !elements.has(key)) elements.set(key, names.claim(statement.words[0]));
  }
  for (const statement of statements.filter((each) => keyOf(each) === '.param')) {
    for (const [written] of assignmentsOf(statement)) {
      const key = written.toLowerCase();
      if (parameters.has(key))
        throw new DeckRefusal(`The parameter ${written} is defined twice`, statement.line);
      const name = names.claim(elements.has(key) || key === 'pi' ? `${written}_value` : written);
      if (name !== written) notes.add(`The parameter ${written} is called ${name}, since its name is taken`);
      parameters.set(key, name);
    }
  }
  return { names, elements, parameters };
}

function keyOf({ words }: DeckLine): string {
  return words[0].toLowerCase();
}
