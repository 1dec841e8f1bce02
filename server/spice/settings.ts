/** The simulator's options that change a value. */
import { ELEMENT_UNITS } from '../netlist/definitionKinds';
import { GROUND, nodeKey } from '../netlist/design';
import { plainLine } from './deck';
import { keyOf, type DeckLine } from './deckLines';
import { valueOf, type DeckContext, type Scope, type Written } from './scope';
import { writeValue } from './translateValue';

const APPLIED = ['temp', 'tnom', 'rshunt', 'cshunt', 'rseries'];
/** LTspice's aids to convergence. */
const NOT_APPLIED = ['gshunt', 'cshuntintern', 'gfarad', 'gfloat'];
const SHUNTS = [
  ['R', 'rshunt'],
  ['C', 'cshunt'],
] as const;

/** As in ngspice, `.temp` overrides `.options`, and the commands of a `.control` block override both. */
export function readSettings(
  statements: DeckLine[],
  commands: DeckLine[],
  scope: Scope,
): Map<string, Written> {
  const { notes } = scope.namespace;
  const settings = new Map<string, Written>();
  const readOptions = (statement: DeckLine): void => {
    for (const word of statement.words.slice(1)) {
      const [written, text] = word.split('=');
      const key = written.toLowerCase();
      if (text && APPLIED.includes(key)) settings.set(key, { text, statement, scope });
      if (NOT_APPLIED.includes(key))
        notes.add(`The option ${word} is left out, though it adds to the circuit`);
    }
  };
  statements.filter((each) => /^\.opt(ions?)?$/.test(keyOf(each))).forEach(readOptions);
  for (const statement of statements.filter((each) => keyOf(each) === '.temp')) {
    const [, text, ...others] = statement.text.includes('=')
      ? statement.text.split(/\s*=\s*/)
      : statement.words;
    if (text) settings.set('temp', { text, statement, scope });
    if (others.length > 0) notes.add(`Of "${statement.text}", only the first temperature is used`);
  }
  let hasRun = false;
  for (const command of commands) {
    hasRun ||= /^(ac|sp|run)$/.test(keyOf(command));
    if (!/^(options?|set)$/.test(keyOf(command))) continue;
    if (!hasRun) readOptions(command);
    else if (command.words.some((word) => APPLIED.includes(word.split('=')[0].toLowerCase())))
      notes.add(`"${command.text}" comes after the first analysis, and is not applied`);
  }
  return settings;
}

/** Adds what `rshunt` and `cshunt` put between each node and ground. */
export function addShunts(context: DeckContext): void {
  const { deck, settings, names } = context;
  const written = [...deck.parts, ...deck.sources].flatMap(({ nodes }) => nodes);
  const nodes = new Map(written.map((node) => [nodeKey(node), node]));
  nodes.delete(GROUND);
  for (const [kind, key] of SHUNTS) {
    const setting = settings.get(key);
    const value = setting ? valueOf(setting, ELEMENT_UNITS[kind], context) : 0;
    if (!setting || value === 0) continue;
    const { place } = setting.statement;
    deck.notes.add(`The option ${key}=${setting.text} is an element from each node to ground`);
    for (const node of nodes.values()) {
      const name = names.claim(`${kind}shunt_${node}`);
      const text = `${name} ${node} ${GROUND} ${writeValue(value, ELEMENT_UNITS[kind], { place })}`;
      deck.shunts.push({ ...plainLine(text, place), kind, name, nodes: [node, GROUND] });
    }
  }
}
