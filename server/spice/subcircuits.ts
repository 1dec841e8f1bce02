/** The definitions of a deck: its `.subckt` blocks and `.model` lines, which only their own block sees. */
import { DeckRefusal, keyOf, splitAssignments, wordsOf, type Assignment, type DeckLine } from './deckLines';

/** The deck itself, or the inside of a subcircuit. */
export interface Block {
  body: DeckLine[];
  subcircuits: Map<string, Subcircuit>;
  models: Map<string, DeckLine>;
  outer?: Block;
}

export interface Subcircuit extends Block {
  name: string;
  head: DeckLine;
  pins: string[];
  defaults: Assignment[];
}

/** The head of each subcircuit stays in the body around it, for the sake of its comments. */
export function readBlocks(statements: DeckLine[], notes: Set<string>): Block {
  const top: Block = { body: [], subcircuits: new Map(), models: new Map() };
  const open: Subcircuit[] = [];
  for (const statement of statements) {
    const block = open.at(-1) ?? top;
    const key = keyOf(statement);
    if (key === '.ends') {
      if (!open.pop()) throw new DeckRefusal('.ends ends no .subckt', statement.place);
      continue;
    }
    block.body.push(statement);
    if (key === '.model') define(block.models, statement.words[1] ?? '', statement, notes);
    if (key !== '.subckt') continue;
    const { names, assignments: defaults } = splitCall(statement);
    const [name, ...pins] = names;
    if (name === undefined) throw new DeckRefusal('.subckt needs a name and its pins', statement.place);
    const inside: Block = { body: [], subcircuits: new Map(), models: new Map(), outer: block };
    const subcircuit = { ...inside, name, head: statement, pins, defaults };
    define(block.subcircuits, name, subcircuit, notes);
    open.push(subcircuit);
  }
  const unclosed = open.at(-1);
  if (unclosed) throw new DeckRefusal(`.subckt ${unclosed.name} has no .ends`, unclosed.head.place);
  return top;
}

/** What the nearest block has under a name. */
export function lookUp<Found>(block: Block, find: (block: Block) => Found | undefined): Found | undefined {
  for (let each: Block | undefined = block; each; each = each.outer) {
    const found = find(each);
    if (found) return found;
  }
  return undefined;
}

/** What follows the first word of a `.subckt` or an X line. */
export function splitCall({ text }: DeckLine): { names: string[]; assignments: Assignment[] } {
  const { before, assignments } = splitAssignments(text);
  const names = wordsOf(before).filter((word) => !/^params?:$/i.test(word));
  return { names: names.slice(1), assignments };
}

function define<Value>(known: Map<string, Value>, name: string, value: Value, notes: Set<string>): void {
  if (known.has(name.toLowerCase()))
    notes.add(`${name} is defined twice, and the first counts, as in ngspice`);
  else known.set(name.toLowerCase(), value);
}
