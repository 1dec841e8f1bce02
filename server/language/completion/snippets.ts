/** Snippets take names that are free and refer to those that exist, so each is valid as inserted. */
import { isIdentifier, type Definition, type Element } from '../../netlist/design';
import type { CompiledNetlist } from '../../simulation/model';
import type { Cursor } from '../cursor';
import { DIRECTIVE_HELP } from '../help';
import { sectionAt, sectionsOf } from '../lines';
import { ELEMENT_SHAPES } from '../shapes';
import { occurrencesOf } from '../symbols';
import { fromHelp, withoutTabStops, type Suggestion } from './suggestion';

type Block = Suggestion & { directive: string };

/** Directives and, on a line that holds nothing else, snippets. */
export function suggestLineStarts(netlist: CompiledNetlist, cursor: Cursor): Suggestion[] {
  const { statement, text, span } = cursor;
  const hasDot = text.slice(span.start, span.end).startsWith('.');
  const isOnAnotherLine = (directive: string): boolean =>
    (netlist.draft.firstSeen.get(directive)?.line ?? span.line) !== span.line;
  const directives = [...DIRECTIVE_HELP]
    .filter(([directive]) => !isOnAnotherLine(directive))
    .map(([directive, help]) => fromHelp(directive, 'keyword', help));
  if (statement && statement.arguments.length > 0) return hasDot ? directives : [];

  const blocks = blockSnippets(netlist, span.line).filter(({ directive }) => !isOnAnotherLine(directive));
  if (hasDot) {
    return [...directives, ...blocks.map((each) => ({ ...each, filter: `${each.directive} ${each.label}` }))];
  }
  return [...blocks, ...elementSnippets(netlist, span.line), ...directives];
}

/** `line` is the one that the snippet replaces. */
function blockSnippets(netlist: CompiledNetlist, line: number): Block[] {
  const name = freeNames(netlist, line, 'element');
  const node = freeNames(netlist, line, 'node');
  const [port, coil, chip, winding] = ['in', 'p', 'chip', 's'].map(node);
  const [readerCoil, cardCoil] = coilsToCouple(netlist);
  const load = definitionsIn(netlist, '.transponder', 'R').at(-1) ?? 'RL';
  const block = (label: string, detail: string, lines: string[]): Block => {
    const text = lines.join('\n');
    return {
      label,
      kind: 'snippet',
      detail,
      documentation: withoutTabStops(text),
      text,
      isSnippet: true,
      directive: text.split(/\s/)[0],
    };
  };
  return [
    block('reader', 'a reader coil with its winding resistance', [
      `.reader ${port} 0`,
      `${name('R1')} ${port} ${coil} \${1:0.5}`,
      `${name('L1')} ${coil} 0 \${2:580nH}`,
    ]),
    block('card', 'a 13.56 MHz card: coil, capacitor and chip', [
      `.transponder ${chip} 0`,
      `${name('L2')} ${winding} 0 \${1:4.4uH}`,
      `${name('R2')} ${winding} ${chip} \${2:3}`,
      `${name('C2')} ${chip} 0 \${3:31.3pF}`,
      `${name('RL')} ${chip} 0 \${4:10k}`,
    ]),
    block('coupling', "the coupling of the reader's coil and the card's", [
      '.coupling',
      `${name('K1')} ${readerCoil} ${cardCoil} \${1:0.1}`,
    ]),
    block('study', "each method's error over the chip's resistance", [
      `.step \${1:${load}} log \${2:40} \${3:500} \${4:10k}`,
    ]),
  ];
}

function elementSnippets(netlist: CompiledNetlist, line: number): Suggestion[] {
  const name = freeNames(netlist, line, 'element');
  const [readerCoil, cardCoil] = coilsToCouple(netlist);
  const coupling = definitionsIn(netlist, '.coupling', 'K').at(-1);
  const element = (kind: Element['kind'], wanted: string, detail: string, rest: string): Suggestion => ({
    ...fromHelp(name(wanted), 'snippet', ELEMENT_SHAPES[kind].help),
    detail,
    text: `${name(wanted)} ${rest}`,
    isSnippet: true,
  });
  return [
    element('R', 'R1', 'resistor', '${1:A} ${2:B} ${3:1k}'),
    element('L', 'L1', 'inductor', '${1:A} ${2:B} ${3:1uH}'),
    element('C', 'C1', 'capacitor', '${1:A} ${2:B} ${3:10pF}'),
    element('K', 'K1', 'coupling factor', `\${1:${readerCoil}} \${2:${cardCoil}} \${3:0.1}`),
    ...(coupling ? [element('placed', 'Cc', 'coupling capacitance', `${coupling} \${1:1pF} at=$0`)] : []),
  ];
}

/** The wanted name, or the next one with a higher number. */
function freeNames(
  netlist: CompiledNetlist,
  line: number,
  of: 'node' | 'element',
): (wanted: string) => string {
  const taken = new Set(
    occurrencesOf(netlist)
      .filter(
        ({ kind, isDeclaration, span }) =>
          span.line !== line && (of === 'node' ? kind === of : isDeclaration),
      )
      .map(({ key }) => key),
  );
  return (wanted) => {
    const stem = wanted.replace(/\d$/, '');
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}${number}`;
    return name;
  };
}

function coilsToCouple(netlist: CompiledNetlist): [string, string] {
  return [
    definitionsIn(netlist, '.reader', 'L').at(-1) ?? 'L1',
    definitionsIn(netlist, '.transponder', 'L').at(-1) ?? 'L2',
  ];
}

function definitionsIn(netlist: CompiledNetlist, head: string, kind: Definition['kind']): string[] {
  const sections = sectionsOf(netlist);
  return [...netlist.draft.definitions.values()]
    .filter((each) => each.kind === kind && sectionAt(sections, each.name.span.line)?.head === head)
    .map(({ name }) => name.text)
    .filter(isIdentifier);
}
