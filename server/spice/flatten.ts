/** Gives each instance of a subcircuit the statements of its definition, and everything its name in the netlist. */
import { nodeKey } from '../netlist/design';
import { formatCount } from '../netlist/sizeLimits';
import { DECK_LIMITS } from './deckLimits';
import { DeckRefusal, keyOf, splitAssignments, type Assignment, type DeckLine } from './deckLines';
import { readStep } from './readDirectives';
import { Scope, type Namespace, type Scoped, type Written } from './scope';
import { lookUp, splitCall, type Block, type Subcircuit } from './subcircuits';

/** The parameters of one scope by their keys, each with its name as the deck writes it. */
type Definitions = Map<string, [name: string, value: Written]>;

export interface FlatDeck {
  top: Scope;
  /** The deck's own, then those of each instance. */
  scopes: Scope[];
  /** An X line is followed by the statements of its instance. */
  statements: Scoped[];
}

export function flatten(block: Block, namespace: Namespace): FlatDeck {
  const top = new Scope(block, namespace);
  const flat: FlatDeck = { top, scopes: [], statements: [] };
  let expansion = 0;

  function enter(scope: Scope, values: Definitions, chain: Subcircuit[]): void {
    flat.scopes.push(scope);
    for (const statement of scope.block.body) {
      const key = keyOf(statement);
      if (/^[rlck]/.test(key) && !scope.elements.has(key))
        scope.elements.set(key, namespace.names.claim(scope.qualified(statement.words[0])));
    }
    for (const [key, [written, value]] of values) {
      scope.parameters.set(key, { name: nameParameter(written, scope), value });
    }
    const instances = new Set<string>();
    for (const statement of scope.block.body) {
      flat.statements.push({ statement, scope });
      const key = keyOf(statement);
      if (!key.startsWith('x')) continue;
      if (instances.has(key))
        throw new DeckRefusal(`${statement.words[0]} is defined twice`, statement.place);
      instances.add(key);
      instantiate(statement, scope, chain);
    }
  }

  function instantiate(call: DeckLine, caller: Scope, chain: Subcircuit[]): void {
    const refuse = (problem: string): never => {
      throw new DeckRefusal(problem, call.place);
    };
    const [instance] = call.words;
    const { names: nodes, assignments } = splitCall(call);
    const name = nodes.pop() ?? refuse(`${instance} needs its nodes and the name of a subcircuit`);
    const subcircuit =
      lookUp(caller.block, ({ subcircuits }) => subcircuits.get(name.toLowerCase())) ??
      refuse(`${instance} names ${name}, which no .subckt defines: add it, or .include its file`);
    const { pins, body, defaults } = subcircuit;
    if (chain.includes(subcircuit)) {
      const circle = [...chain.slice(chain.indexOf(subcircuit)), subcircuit].map((each) => each.name);
      refuse(`The subcircuit ${name} contains itself: ${circle.join(' → ')}`);
    }
    if (chain.length === DECK_LIMITS.subcircuitDepth)
      refuse(`Subcircuits contain one another at most ${DECK_LIMITS.subcircuitDepth} deep`);
    if (nodes.length !== pins.length)
      refuse(
        `${instance} needs a node for each pin of ${name} (${pins.join(', ')}), and has ${nodes.length}`,
      );

    const path = [caller.path, instance.replace('§', '')].filter(Boolean).join('_');
    const scope = new Scope(subcircuit, namespace, path, caller);
    pins.forEach((pin, at) => scope.nodes.set(nodeKey(pin), caller.node(nodes[at])));
    const values = parametersOf(scope, [subcircuit.head, defaults]);
    for (const [written, text] of assignments) {
      const key = written.toLowerCase();
      const outside = { text, statement: call, scope: caller };
      if (key === 'm' && !values.has(key)) scope.multipliers.push(outside);
      // In ngspice, the values of an X line see the subcircuit's other parameters.
      if (values.has(key)) values.set(key, [written, namespace.isLtspice ? outside : { ...outside, scope }]);
      else if (namespace.isLtspice || key === 'm') values.set(key, [written, outside]);
      else refuse(`${instance} sets ${written}, which is no parameter of ${name}`);
    }
    expansion += 1 + pins.length + body.length + values.size;
    if (expansion > DECK_LIMITS.expansion)
      refuse(
        `Subcircuits expand to at most ${formatCount(DECK_LIMITS.expansion)} lines, pins and parameters`,
      );
    enter(scope, values, [...chain, subcircuit]);
  }

  enter(top, parametersOf(top), []);
  return flat;
}

/** By their keys: the defaults of a subcircuit's head, what `.param` defines, and what only a `.step` does. */
function parametersOf(scope: Scope, head?: [DeckLine, Assignment[]]): Definitions {
  const { body } = scope.block;
  const { notes } = scope.namespace;
  const lines = body
    .filter((each) => keyOf(each) === '.param')
    .map((each) => [each, assignmentsOf(each)] as const);
  const values: Definitions = new Map();
  for (const [statement, assignments] of head ? [head, ...lines] : lines) {
    for (const [name, text] of assignments) {
      if (values.has(name.toLowerCase()))
        notes.add(`The parameter ${name} is defined twice, and the last counts, as in ngspice`);
      values.set(name.toLowerCase(), [name, { text, statement, scope }]);
    }
  }
  for (const statement of body.filter((each) => keyOf(each) === '.step')) {
    const step = readStep(statement.words.slice(1));
    if (!step || values.has(step.name.toLowerCase())) continue;
    notes.add(`Only .step defines ${step.name}, so outside a study it has the first of its values`);
    const definition = { ...statement, above: [], beside: [] };
    values.set(step.name.toLowerCase(), [step.name, { text: step.values[0], statement: definition, scope }]);
  }
  return values;
}

/** `.param a=1 b = 2 * a`, or LTspice's `.param a 1`. */
function assignmentsOf({ text, words, place }: DeckLine): Assignment[] {
  const { before, assignments } = splitAssignments(text.slice('.param'.length));
  if (assignments.length === 0 && words.length === 3) return [[words[1], words[2]]];
  if (assignments.length === 0 || before.trim() !== '')
    throw new DeckRefusal(`${text} is not of the form .param name=value`, place);
  return assignments;
}

/** SPICE keeps parameters and elements apart, so `L1 a b {L1}` is usual there. Here they share their names. */
function nameParameter(written: string, scope: Scope): string {
  const { names, notes } = scope.namespace;
  if (scope.caller) return names.claim(`${scope.path}_${written}`);
  const key = written.toLowerCase();
  const name = names.claim(scope.elements.has(key) || key === 'pi' ? `${written}_value` : written);
  if (name !== written) notes.add(`The parameter ${written} is called ${name}, since its name is taken`);
  return name;
}
