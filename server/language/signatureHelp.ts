import { FUNCTIONS } from '../netlist/expressions/functions';
import type { CompiledNetlist } from '../simulation/model';
import { cursorAt, openCall, type Cursor, type OpenCall } from './cursor';
import { FUNCTION_HELP } from './help';
import type { Position } from './lines';

interface Signature {
  label: string;
  documentation: string;
  /** The stretch of `label` for each argument. */
  parameters: [start: number, end: number][];
  active: number;
}

/** How the call or, outside braces, the statement under the cursor is written. */
export function signatureAt(netlist: CompiledNetlist, position: Position): Signature | null {
  const cursor = cursorAt(netlist, position);
  if (!cursor) return null;
  const call = openCall(cursor);
  if (call) return ofCall(call);
  return cursor.argument?.kind === 'braced' ? null : ofStatement(cursor);
}

function ofCall({ key, index }: OpenCall): Signature | null {
  const help = FUNCTION_HELP.get(key);
  if (!help) return null;
  const parameters = stretches(help.usage, /[^\s(),]+/g);
  const active = FUNCTIONS.get(key)?.isVariadic ? Math.min(index, parameters.length - 1) : index;
  return { label: help.usage, documentation: help.text, parameters, active };
}

function ofStatement({ shape, slot, place }: Cursor): Signature | null {
  if (!shape || !slot || slot.kind === 'title') return null;
  const { help } = shape;
  const forms = help.usage.split(', or ');
  const label = forms[shape.rest ? forms.length - 1 : 0];
  const parameters = stretches(label, /\S+/g);
  const active =
    typeof place === 'number'
      ? Math.min(place, parameters.length - 1)
      : parameters.findIndex(([start]) => label.slice(start).replace(/^\[/, '').startsWith(`${place}=`));
  return active < 0 ? null : { label, documentation: help.text, parameters, active };
}

/** The words of a usage after its first. */
function stretches(usage: string, word: RegExp): [number, number][] {
  return [...usage.matchAll(word)].slice(1).map((match) => [match.index, match.index + match[0].length]);
}
