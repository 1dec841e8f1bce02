/** Maps, since the keys that are looked up come from the user's text. */
import { end } from '../netlist/directives/end';
import { DIRECTIVES } from '../netlist/directives/list';
import { FUNCTIONS, signatureOf } from '../netlist/expressions/functions';
import type { Help } from '../netlist/statements/slots';

/** `.end` comes last, as in a netlist. */
export const DIRECTIVE_HELP: ReadonlyMap<string, Help> = new Map(
  [...DIRECTIVES.values()]
    .sort((a, b) => Number(a === end) - Number(b === end))
    .map(({ name, help }) => [name, help]),
);

export const FUNCTION_HELP: ReadonlyMap<string, Help> = new Map(
  [...FUNCTIONS].map(([key, { text, details }]) => [key, { usage: signatureOf(key), text, details }]),
);

export const PI_HELP: Help = { usage: 'pi', text: 'The constant π.' };
