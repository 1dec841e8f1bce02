import { buildCircuit } from '../circuit/buildCircuit';
import type { Branch, Circuit } from '../circuit/circuit';
import { checkNetlist } from '../netlist/checkNetlist';
import { GROUND, nodeKey } from '../netlist/design';
import { isError } from '../netlist/diagnostic';
import { formatCount, SIZE_LIMITS } from '../netlist/sizeLimits';
import type { SyntaxTree } from '../netlist/syntax/tree';
import { plainLine, type Converted, type Deck, type Part, type Source } from './deck';
import { DeckRefusal, type Place } from './deckLines';
import { findSections, type Card } from './findSections';
import type { DeckFiles } from './includeFiles';
import { readDeck } from './readDeck';

/** A netlist, or why there is none and the line of the deck that is the cause. */
type Conversion = { netlist: string } | ({ refusal: string } & Place);

/** Whether the text has elements and something that only SPICE has, but no section. */
export function looksLikeDeck({ lines }: SyntaxTree): boolean {
  const heads = lines.flatMap(({ statement }) =>
    statement?.head.kind === 'word' ? [{ key: statement.head.key, size: statement.arguments.length }] : [],
  );
  return (
    !heads.some(({ key }) => /^\.(reader|transponder|coupling)$/.test(key)) &&
    heads.some(({ key, size }) => /^[rlcx]/.test(key) && size >= 2) &&
    heads.some(({ key, size }) => (/^[vi]/.test(key) && size >= 2) || /^\.(end|tran|control)$/.test(key))
  );
}

/** A SPICE deck of R, L, C, K and one AC source as a netlist with the same Zin and the same comments. */
export function convertDeck(text: string, files?: DeckFiles): Conversion {
  try {
    checkIsDeck(text);
    const deck = readDeck(text, files);
    const source = onlySource(deck);
    const lines = arrange(deck, source, circuitOf(deck, inOneSection(deck, source)));
    circuitOf(deck, lines);
    return { netlist: writeNetlist(deck, lines) };
  } catch (cause) {
    if (cause instanceof DeckRefusal) return { refusal: cause.message, ...cause.place };
    throw cause;
  }
}

/** The files that lie beside a deck, and are most easily taken for it. */
function checkIsDeck(text: string): void {
  const refuse = (problem: string): never => {
    throw new DeckRefusal(problem, { line: 0 });
  };
  if (/^Version [\d.]+\s+SHEET /.test(text))
    refuse('This is a schematic of LTspice. Its deck is the .net file, which View > SPICE Netlist shows');
  if (/^(\(kicad_sch|<Qucs Schematic|v \{xschem)/.test(text))
    refuse('This is a schematic: export its SPICE netlist from the schematic editor');
  if (/^\.(reader|transponder)\s/im.test(text)) refuse('This is a netlist already, not a SPICE deck');
}

function onlySource({ sources, parts }: Deck): Source {
  if (parts.length === 0) {
    throw new DeckRefusal(
      'There is no R, L or C in the circuit. Those of a subcircuit count once an X line places it',
      sources[0]?.place ?? { line: 0 },
    );
  }
  if (sources.length === 1) return sources[0];
  if (sources.length === 0) {
    throw new DeckRefusal(
      'No source has an AC value, so the port is not known: add AC 1 to the one that drives it',
      parts[0].place,
    );
  }
  const [first, second] = sources;
  throw new DeckRefusal(
    `${second.name} is a second AC source beside ${first.name}, and a netlist has one port`,
    second.place,
  );
}

/** Enough to have the values worked out. */
function inOneSection(deck: Deck, source: Source): Converted[] {
  const head = plainLine(`.reader ${source.nodes.join(' ')}`, source.place);
  return [...deck.parameters, head, ...deck.parts, ...deck.couplings];
}

/** Whatever the language objects to is a refusal of the statement that it comes from. */
function circuitOf({ sources }: Deck, lines: Converted[]): Circuit {
  const { design, values, diagnostics } = checkNetlist(lines.map(({ text }) => text).join('\n'));
  const built = design && values ? buildCircuit(design, values) : { errors: diagnostics };
  if ('circuit' in built) return built.circuit;
  const [{ message, span }] = built.errors.filter(isError);
  throw new DeckRefusal(
    message.replace(/ of this \.reader| in this \.reader/, ''),
    (lines[span.line] ?? sources[0]).place,
  );
}

function arrange(deck: Deck, source: Source, circuit: Circuit): Converted[] {
  const port = [nodeKey(source.nodes[0]), nodeKey(source.nodes[1])] as const;
  const { reader, cards, coupling } = findSections(circuit, port);
  const placed = new Set<Converted>();
  const section = (head: string, members: Branch[]): Converted[] => {
    const names = new Set(members.map(({ name }) => name));
    const lines = [
      ...deck.couplings.filter((each) => !placed.has(each) && head === '.coupling'),
      ...deck.parts.filter(({ name }) => names.has(name)),
      ...deck.shunts.filter(
        (each) => !placed.has(each) && (head === '.coupling' || isHomeOf(each, members, members === reader)),
      ),
      ...deck.couplings.filter(({ coils }) => coils.every((coil) => names.has(coil))),
    ];
    for (const line of lines) placed.add(line);
    return lines.length > 0 ? [plainLine(''), plainLine(head, source.place), ...lines] : [];
  };

  const isWiredCard =
    cards.length === 0 && ['L', 'C'].every((kind) => reader.some((each) => each.kind === kind));
  deck.notes.add(`The analyser takes the place of ${source.name}, between ${source.nodes.join(' and ')}`);
  if (cards.length === 0) {
    deck.notes.add(
      `No K leads to a separate loop, so all is taken for ${isWiredCard ? 'a wired card' : 'the reader'}`,
    );
  }
  for (const { branches: own, chip } of cards) {
    const coils = own.filter(({ kind }) => kind === 'L').map(({ name }) => name);
    deck.notes.add(
      `The loop of ${coils.join(' and ')} is taken for a card, with its chip across ${chip.name}`,
    );
  }
  if (coupling.length > 0)
    deck.notes.add(`Taken for coupling: ${coupling.map(({ name }) => name).join(', ')}`);
  return [
    ...(deck.parameters.length > 0 ? [plainLine(''), ...deck.parameters] : []),
    ...section(`${isWiredCard ? '.transponder' : '.reader'} ${source.nodes.join(' ')}`, reader),
    ...cards.flatMap((card) =>
      section(`.transponder ${chipNodes(deck, card, port[1]).join(' ')}`, card.branches),
    ),
    ...section('.coupling', coupling),
    plainLine(''),
    source,
    ...deck.directives,
  ];
}

/** A shunt goes with its node, unless it would tie a floating card to ground: that is coupling. */
function isHomeOf({ nodes: [node] }: Part, members: Branch[], isReader: boolean): boolean {
  const has = (key: string): boolean => members.some(({ nodes }) => nodes.includes(key));
  return has(nodeKey(node)) && (isReader || has(GROUND));
}

/** As the deck spells them, with the return node second. */
function chipNodes({ parts }: Deck, { chip }: Card, readerReturn: string): readonly string[] {
  const nodes = parts.find(({ name }) => name === chip.name)?.nodes ?? chip.nodes;
  return [GROUND, readerReturn].includes(chip.nodes[0]) ? nodes.toReversed() : nodes;
}

function writeNetlist({ head, notes, below }: Deck, lines: Converted[]): string {
  const asComment = (text: string): string => `* ${text}`.trimEnd();
  const all = [
    ...head.map((line) => line.trimEnd()),
    ...(head.length > 0 ? [''] : []),
    '* Converted from SPICE. Check what was guessed:',
    ...[...notes].map((note) => `* - ${note}.`),
    ...lines.flatMap(({ text, above, beside }) => [...above.map(asComment), [text, ...beside].join(' ; ')]),
    ...below.map(asComment),
    '',
  ];
  // What some editors take for the end of a line must not let a comment become a statement.
  const netlist = all.map((line) => line.replace(/(?!\t)[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')).join('\n');
  if (netlist.length <= SIZE_LIMITS.characters) return netlist;
  const most = formatCount(SIZE_LIMITS.characters);
  throw new DeckRefusal(`With its comments the netlist would have more than ${most} characters`, { line: 0 });
}
