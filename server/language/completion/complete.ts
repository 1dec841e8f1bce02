/**
 * Enter must end a finished line and not accept a suggestion. The editor lets Enter through when the first
 * suggestion changes nothing, so a finished word is offered as it stands, and no list opens by itself
 * where the line could end.
 */
import type { Option } from '../../netlist/statements/slots';
import type { CompiledNetlist } from '../../simulation/model';
import { cursorAt, type Cursor } from '../cursor';
import type { Position } from '../lines';
import { suggestFiles, type ListFolder } from './files';
import { suggestLineStarts } from './snippets';
import { suggestNames } from './names';
import { fromHelp, type Suggestion, type Suggestions } from './suggestion';
import { suggestInExpression, suggestValues } from './values';

interface CompletionContext {
  listFolder: ListFolder;
  /** The character that opened the list by itself, if one did. */
  trigger?: string;
}

export const COMPLETION_TRIGGERS = [' ', '.', '=', '{', '"', '/'];

export function complete(
  netlist: CompiledNetlist,
  position: Position,
  { listFolder, trigger }: CompletionContext,
): Suggestions | null {
  const cursor = cursorAt(netlist, position);
  if (!cursor || (trigger !== undefined && !opensByItself(cursor, trigger))) return null;
  const found = suggest(netlist, cursor, listFolder);
  if (!found || found.items.length === 0) return null;
  return withTypedWordFirst(found, cursor);
}

function suggest(netlist: CompiledNetlist, cursor: Cursor, listFolder: ListFolder): Suggestions | null {
  const { shape, slot, span, argument } = cursor;
  if (!shape) return { span, items: suggestLineStarts(netlist, cursor) };
  if (argument?.kind === 'braced') return suggestInExpression(netlist, cursor);
  if (slot?.kind === 'file') return suggestFiles(cursor, listFolder);
  if (argument && argument.kind !== 'word') return null;
  switch (slot?.kind) {
    case undefined:
      return { span, items: suggestOptions(cursor) };
    case 'text':
    case 'title':
      return null;
    case 'keyword':
      return {
        span,
        items: Object.entries(slot.choices).map(([word, help]) => fromHelp(word, 'keyword', help)),
      };
    case 'value':
    case 'count':
      return { span, items: suggestValues(netlist, cursor) };
    default:
      return { span, items: suggestNames(netlist, cursor) };
  }
}

function opensByItself(cursor: Cursor, trigger: string): boolean {
  const { shape, slot, place, argument } = cursor;
  if (trigger === '.') return !shape || slot?.kind === 'stepped';
  if (!shape) return false;
  if (trigger === '"' || trigger === '/') return slot?.kind === 'file';
  if (trigger === '{') return true;
  if (trigger === '=') return slot?.kind === 'keyword' || slot?.kind === 'file';
  if (argument) return false;
  if (!slot) return unusedOptions(cursor).some(([, { isRequired }]) => isRequired);
  if (typeof place === 'number' && place >= shape.slots.length) return false;
  // The nodes of a section head are mostly new ones.
  if (slot.kind === 'node') return shape.kind === 'element';
  return slot.kind !== 'value' && slot.kind !== 'count';
}

function unusedOptions({ shape, statement, argument }: Cursor): [string, Option][] {
  const given = statement?.arguments.flatMap((each) =>
    each.kind === 'assignment' && each.name !== argument ? each.name.key : [],
  );
  return Object.entries(shape?.options ?? {}).filter(([key]) => !given?.includes(key));
}

function suggestOptions(cursor: Cursor): Suggestion[] {
  const hasEquals = typeof cursor.place === 'string';
  return unusedOptions(cursor).map(([key, { slot, help }]) => ({
    ...fromHelp(`${key}=`, 'keyword', help),
    text: hasEquals ? key : `${key}=`,
    continues: !hasEquals && (slot.kind === 'keyword' || slot.kind === 'file'),
  }));
}

/** `.fit rl` is as finished as `.fit RL`, but case matters in units and file names. */
function withTypedWordFirst({ span, items }: Suggestions, { text }: Cursor): Suggestions {
  const typed = text.slice(span.start, span.end);
  const same = items.find(({ kind, label, text = label }) =>
    kind === 'unit' || kind === 'file' ? text === typed : text.toLowerCase() === typed.toLowerCase(),
  );
  if (!same) return { span, items };
  const others = items.filter((item) => item !== same);
  return { span, items: [{ ...same, text: typed }, ...others], isIncomplete: same.kind === 'unit' };
}
