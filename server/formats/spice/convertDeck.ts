import { buildCircuit } from '../../circuit/buildCircuit';
import type { Branch, Circuit } from '../../circuit/circuit';
import { checkNetlist } from '../../netlist/checkNetlist';
import { GROUND, nodeKey } from '../../netlist/design';
import { isError } from '../../netlist/diagnostic';
import type { SyntaxTree } from '../../netlist/syntax/tree';
import type { Converted, Deck, Source } from './deck';
import { DeckRefusal } from './deckLines';
import { findSections, type Card } from './findSections';
import { readDeck } from './readDeck';

/** A netlist, or why there is none and the line of the deck that is the cause. */
export type Conversion = { netlist: string } | { refusal: string; line: number };

/** Whether the text has elements and something that only SPICE has, but no section. */
export function looksLikeDeck({ lines }: SyntaxTree): boolean {
  const heads = lines.flatMap(({ statement }) =>
    statement?.head.kind === 'word' ? [{ key: statement.head.key, size: statement.arguments.length }] : [],
  );
  return (
    !heads.some(({ key }) => /^\.(reader|transponder|coupling)$/.test(key)) &&
    heads.some(({ key, size }) => /^[rlc]/.test(key) && size >= 2) &&
    heads.some(({ key, size }) => (/^[vi]/.test(key) && size >= 2) || /^\.(end|tran|control)$/.test(key))
  );
}

/** A SPICE deck of R, L, C, K and one AC source as a netlist with the same Zin and the same comments. */
export function convertDeck(text: string): Conversion {
  try {
    const deck = readDeck(text);
    const source = onlySource(deck);
    const lines = arrange(deck, source, circuitOf(deck, inOneSection(deck, source)));
    circuitOf(deck, lines);
    return { netlist: writeNetlist(deck, lines) };
  } catch (cause) {
    if (cause instanceof DeckRefusal) return { refusal: cause.message, line: cause.line };
    throw cause;
  }
}

function onlySource({ sources, parts }: Deck): Source {
  if (sources.length === 1) return sources[0];
  if (sources.length === 0) {
    throw new DeckRefusal(
      'No source has an AC value, so the port is not known: add AC 1 to the one that drives it',
      parts[0]?.line ?? 0,
    );
  }
  const [first, second] = sources;
  throw new DeckRefusal(
    `${second.name} is a second AC source beside ${first.name}, and a netlist has one port`,
    second.line,
  );
}

/** Enough to have the values worked out. */
function inOneSection(deck: Deck, source: Source): Converted[] {
  const head = plainLine(`.reader ${source.nodes.join(' ')}`, source.line);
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
    (lines[span.line] ?? sources[0]).line,
  );
}

function arrange(deck: Deck, source: Source, { branches, mutuals }: Circuit): Converted[] {
  const port = [nodeKey(source.nodes[0]), nodeKey(source.nodes[1])] as const;
  const { reader, cards, coupling } = findSections(
    branches,
    mutuals.map(({ coils }) => coils),
    port,
  );
  const placed = new Set<Converted>();
  const section = (head: string, members: Branch[]): Converted[] => {
    const names = new Set(members.map(({ name }) => name));
    const lines = [
      ...deck.couplings.filter((each) => !placed.has(each) && head === '.coupling'),
      ...deck.parts.filter(({ name }) => names.has(name)),
      ...deck.couplings.filter(({ coils }) => coils.every((coil) => names.has(coil))),
    ];
    for (const line of lines) placed.add(line);
    return lines.length > 0 ? [plainLine(''), plainLine(head, source.line), ...lines] : [];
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

/** As the deck spells them, with the return node second. */
function chipNodes({ parts }: Deck, { chip }: Card, readerReturn: string): readonly string[] {
  const nodes = parts.find(({ name }) => name === chip.name)?.nodes ?? chip.nodes;
  return [GROUND, readerReturn].includes(chip.nodes[0]) ? nodes.toReversed() : nodes;
}

function writeNetlist({ head, notes, below }: Deck, lines: Converted[]): string {
  const asComment = (text: string): string => `* ${text}`.trimEnd();
  return [
    ...head.map((line) => line.trimEnd()),
    ...(head.length > 0 ? [''] : []),
    '* Converted from SPICE. Check what was guessed:',
    ...[...notes].map((note) => `* - ${note}.`),
    ...lines.flatMap(({ text, above, beside }) => [...above.map(asComment), [text, ...beside].join(' ; ')]),
    ...below.map(asComment),
    '',
  ].join('\n');
}

function plainLine(text: string, line = 0): Converted {
  return { line, text, above: [], beside: [] };
}
