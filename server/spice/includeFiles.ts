/** Puts the statements of the files that `.include` and `.lib` name in their place. */
import { formatCount } from '../netlist/sizeLimits';
import { DECK_LIMITS } from './deckLimits';
import { DeckRefusal, keyOf, splitDeck, type DeckLine, type Place } from './deckLines';

/** The deck's way to other files. A file has the same name however a deck spells its path. */
export interface DeckFiles {
  /** The name of the deck itself. */
  deck: string;
  open: (path: string, from: string) => { name: string; text: string } | { error: string };
}

/** A file, or one section of it. */
interface Source {
  name: string;
  section?: string;
}

/** LTspice names these whenever a schematic has a semiconductor. That is refused, and is the better message. */
const SEMICONDUCTOR_LIBRARY = /(^|[\\/])standard\.(dio|bjt|mos|jft)$/i;

export function isInclude(statement: DeckLine): boolean {
  return /^\.(inc|incl|include|lib)$/.test(keyOf(statement));
}

/** Each such line stays, before what it brings in. `size` is the length of the deck's own text. */
export function includeFiles(
  statements: DeckLine[],
  size: number,
  files: DeckFiles | undefined,
  notes: Set<string>,
): DeckLine[] {
  let characters = size;
  let count = 0;

  function expand(lines: DeckLine[], chain: Source[]): DeckLine[] {
    return lines.flatMap((line) => (isInclude(line) ? [line, ...include(line, chain)] : [line]));
  }

  function include(statement: DeckLine, chain: Source[]): DeckLine[] {
    const refuse = (problem: string): never => {
      throw new DeckRefusal(problem, statement.place);
    };
    const { path, section } = targetOf(statement);
    if (path === '') refuse(`${statement.words[0]} needs the path of a file`);
    if (SEMICONDUCTOR_LIBRARY.test(path)) return [];
    if (!files)
      return refuse(`A pasted deck cannot read ${path}: use "ECD: Import SPICE Deck…" or ecd import`);
    if (++count > DECK_LIMITS.includes) refuse(`A deck includes at most ${DECK_LIMITS.includes} files`);
    const file = files.open(path, statement.place.file ?? files.deck);
    if ('error' in file) return refuse(`${path}: ${file.error}`);

    const source = { name: file.name, section };
    const start = chain.findIndex((each) => each.name === file.name && each.section === section);
    if (start >= 0) {
      const circle = [...chain.slice(start), source].map((each) =>
        `${each.name} ${each.section ?? ''}`.trim(),
      );
      refuse(`${path} includes itself: ${circle.join(' → ')}`);
    }
    if (chain.length > DECK_LIMITS.includeDepth)
      refuse(`Files include one another at most ${DECK_LIMITS.includeDepth} deep`);
    characters += file.text.length;
    checkSize(characters, statement.place);

    const lines =
      sectionsOf(splitDeck(file.text, file.name).statements).get(section) ??
      refuse(`${path} has no section ${section}`);
    const expanded = expand(lines, [...chain, source]);
    return keyOf(statement) === '.lib' && !section ? onlyDefinitions(expanded, path, notes) : expanded;
  }

  const all = expand(sectionsOf(statements).get(undefined) ?? [], [{ name: files?.deck ?? '' }]);
  const surplus = all.at(DECK_LIMITS.statements);
  if (!surplus) return all;
  const most = formatCount(DECK_LIMITS.statements);
  throw new DeckRefusal(`A deck has at most ${most} statements, with all that it includes`, surplus.place);
}

export function checkSize(characters: number, place: Place): void {
  if (characters <= DECK_LIMITS.characters) return;
  const most = formatCount(DECK_LIMITS.characters);
  throw new DeckRefusal(`A deck has at most ${most} characters, with all that it includes`, place);
}

/** LTspice writes a path with spaces without quotes, so only a plain last word of `.lib` is a section. */
function targetOf(statement: DeckLine): { path: string; section?: string } {
  const rest = statement.text.slice(statement.words[0].length).trim();
  const isLibrary = keyOf(statement) === '.lib';
  const [, path = rest, section] = (isLibrary && /^(.*\S)\s+([\w-]+)$/.exec(rest)) || [];
  return { path: path.replace(/^(["'])(.*)\1$/, '$2'), section: section?.toLowerCase() };
}

/** The statements from each `.lib NAME` to its `.endl` by the name's key, and the others under no name. */
function sectionsOf(statements: DeckLine[]): Map<string | undefined, DeckLine[]> {
  const outside: DeckLine[] = [];
  const sections = new Map<string | undefined, DeckLine[]>([[undefined, outside]]);
  const isHead = (line: DeckLine): boolean => /^\.lib\s+[\w-]+$/i.test(line.text);
  for (const statement of statements) {
    if (keyOf(statement) === '.endl') {
      const start = outside.findLastIndex(isHead);
      if (start < 0) throw new DeckRefusal('.endl ends no .lib section', statement.place);
      const [head, ...body] = outside.splice(start);
      sections.set(head.words[1].toLowerCase(), body);
    } else {
      outside.push(statement);
    }
  }
  return sections;
}

/** LTspice's `.lib FILE` takes no elements outside of subcircuits. */
function onlyDefinitions(statements: DeckLine[], path: string, notes: Set<string>): DeckLine[] {
  let depth = 0;
  return statements.filter((statement) => {
    const key = keyOf(statement);
    depth += Number(key === '.subckt') - Number(key === '.ends');
    if (depth > 0 || key.startsWith('.')) return true;
    notes.add(`The elements of ${path} outside its subcircuits are left out, as by LTspice's .lib`);
    return false;
  });
}
