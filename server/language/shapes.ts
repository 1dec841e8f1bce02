/**
 * What each argument of a statement is for. The readers of the netlist stop at a line's first fault,
 * while the editor needs this most on lines that are half written.
 */
import { ELEMENT_UNITS } from '../netlist/definitionKinds';
import type { Element } from '../netlist/design';
import type { Draft } from '../netlist/draft';
import { at } from '../netlist/elementOptions/at';
import { optionsOf } from '../netlist/elementOptions/list';
import { ELEMENT_READERS } from '../netlist/statements/readElement';
import { directiveOf } from '../netlist/statements/readStatements';
import { NODE, type Help, type Option, type Slot, type Slots } from '../netlist/statements/slots';
import { positionals, type Argument, type Statement } from '../netlist/syntax/tree';

export interface Shape extends Slots {
  /** A directive in lower case with its dot, or the kind of an element. */
  head: string;
  kind: 'section' | 'element' | 'parameter' | 'directive';
  help: Help;
}

export const ANY_VALUE: Slot = { kind: 'value' };
const COIL: Slot = { kind: 'coil' };
const COUPLING: Slot = { kind: 'coupling' };

export const ELEMENT_SHAPES: Record<Element['kind'], Shape> = {
  R: elementShape('R', [NODE, NODE], 'R… A B VALUE', 'A resistor between the nodes A and B.'),
  L: elementShape('L', [NODE, NODE], 'L… A B VALUE', 'An inductor between the nodes A and B, dotted at A.'),
  C: elementShape('C', [NODE, NODE], 'C… A B VALUE', 'A capacitor between the nodes A and B.'),
  K: elementShape(
    'K',
    [COIL, COIL],
    'K… COIL COIL VALUE',
    'The coupling factor of two inductors, from −1 to 1.',
  ),
  placed: elementShape('placed', [COUPLING], 'C… K VALUE', 'The capacitance between the two coils of a K.'),
};

/** Null for a line that starts no statement. */
export function shapeOf(statement: Statement, draft: Draft): Shape | null {
  const { head } = statement;
  if (head.kind !== 'word') return null;
  const words = positionals(statement).map((each) => (each.kind === 'word' ? each.key : ''));
  const directive = directiveOf(head.key, statement);
  if (directive) {
    const { name, kind = 'directive', help } = directive;
    return { head: name, kind, help, ...directive.slots(words) };
  }
  if (!ELEMENT_READERS.has(head.key[0])) return null;
  const kind = head.key[0] === 'c' && isPlaced(statement, draft) ? 'placed' : head.key[0].toUpperCase();
  return ELEMENT_SHAPES[kind as Element['kind']];
}

/** The slot of each argument that has one, from left to right. Of an option, it is that of its value. */
export function fillSlots(statement: Statement, shape: Shape): Map<Argument, Slot> {
  const filled = new Map<Argument, Slot>();
  let index = 0;
  for (const each of statement.arguments) {
    const isOption = each.kind === 'assignment';
    const slot = isOption ? optionSlot(shape, each.name.key) : (shape.slots.at(index++) ?? shape.rest);
    const argument = isOption ? each.value : each;
    if (slot && argument) filled.set(argument, slot);
  }
  return filled;
}

export function optionOf({ options = {} }: Shape, key: string): Option | undefined {
  return Object.hasOwn(options, key) ? options[key] : undefined;
}

export function optionSlot(shape: Shape, key: string): Slot | undefined {
  return shape.kind === 'parameter' ? { kind: 'value', like: key } : optionOf(shape, key)?.slot;
}

/** Unlike the reader of a capacitor, this takes `Cc K1` for placed before its value is typed. */
function isPlaced(statement: Statement, { definitions }: Draft): boolean {
  const [first, second, third] = positionals(statement);
  const isValue = (each?: Argument): boolean =>
    each?.kind === 'word' ? /^[-+−]?[\d.]/.test(each.key) : each?.kind === 'braced';
  if (isValue(third)) return false;
  if (statement.arguments.some((each) => each.kind === 'assignment' && each.name.key === at.name))
    return true;
  return first?.kind === 'word' && definitions.get(first.key)?.kind === 'K' && (!second || isValue(second));
}

/** `before` are the slots before the value. */
function elementShape(head: Element['kind'], before: Slot[], usage: string, text: string): Shape {
  const options = optionsOf(head);
  const usages = options.map(({ help, isRequired }) => (isRequired ? help.usage : `[${help.usage}]`));
  return {
    head,
    kind: 'element',
    help: { usage: [usage, ...usages].join(' '), text },
    slots: [...before, { kind: 'value', unit: ELEMENT_UNITS[head] }],
    options: Object.fromEntries(options.map((option) => [option.name, option])),
  };
}
