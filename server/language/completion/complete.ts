/**
 * Enter must end a finished line and not accept a suggestion. The editor lets Enter through when the first
 * suggestion changes nothing, so a finished word is offered as it stands, and no list opens by itself
 * where the line could end.
 */
import { hasMeasurementEnding } from '../../formats/fileEndings';
import type { Option } from '../../netlist/statements/slots';
import type { CompiledNetlist } from '../../simulation/model';
import { cursorAt, type Cursor } from '../cursor';
import type { Position } from '../lines';
import { suggestInExpression, suggestNames, suggestValues } from './arguments';
import { suggestLineStarts } from './snippets';
import { fromHelp, type Suggestion, type Suggestions } from './suggestion';

interface CompletionContext {
  listFolder: ListFolder;
  /** The character that opened the list by itself, if one did. */
  trigger?: string;
}

export const COMPLETION_TRIGGERS = [' ', '.', '=', '{', '"', '/'];

/** The entries of a folder, given as written in the netlist: "" or "measurements/". Empty if it cannot be read. */
type ListFolder = (folder: string) => { name: string; isFolder: boolean }[];

/** Hidden files, the lock files of Excel, and names that cannot be quoted. */
const UNLISTED = /^\.|^~\$|["\r\n]/;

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

/** Measurements and folders, one part of the path at a time. Adds the quotes where they are missing. */
function suggestFiles(cursor: Cursor, listFolder: ListFolder): Suggestions {
  const { text, span, argument, position } = cursor;
  const quoted = argument?.kind === 'quoted' ? argument : null;
  const pathStart = span.start + (quoted ? 1 : 0);
  const folder = /^.*[/\\]/s.exec(text.slice(pathStart, position.character))?.[0] ?? '';
  const entries = listFolder(folder)
    .filter(({ name, isFolder }) => !UNLISTED.test(name) && (isFolder || hasMeasurementEnding(name)))
    .toSorted(
      (a, b) =>
        Number(a.isFolder) - Number(b.isFolder) || a.name.localeCompare(b.name, 'en', { numeric: true }),
    );
  const items = entries.map(({ name, isFolder }): Suggestion => {
    const label = isFolder ? `${name}/` : name;
    const item = { label, kind: isFolder ? 'folder' : 'file', continues: isFolder } as const;
    if (quoted) return { ...item, text: quoted.isClosed || isFolder ? label : `${label}"` };
    const path = folder + label;
    if (argument && !/[\s\u200b;={}]/.test(path)) return { ...item, filter: path, text: path };
    if (!isFolder) return { ...item, filter: path, text: `"${path}"` };
    return { ...item, filter: path, text: `"${path.replace(/[$\\}]/g, '\\$&')}$0"`, isSnippet: true };
  });
  if (!quoted) return { span, items };
  // An open quote runs to the end of the line, over whatever else stands there.
  const end = quoted.isClosed ? span.end - 1 : position.character;
  return { span: { ...span, start: pathStart + folder.length, end }, items };
}
