/** A saved lot, `.ecdlot`: JSON with paths that are relative to it. docs/lots.md has the format. */
import { isClosed, OPEN_ENDS } from '../measurement/limits';
import { QUANTITIES } from '../methods/readingError';
import { CONNECTIONS, type Limit } from '../netlist/design';
import type { SavedLot, SweepSource } from '../protocol';
import { formatLiteral } from '../units/formatLiteral';
import { parseCable, parseQuantity } from '../units/parse';
import type { Unit } from '../units/quantity';
import type { Files } from './files';

const VERSION = 1;
const KEYS = [
  'version',
  'files',
  'reference',
  'referenceSweep',
  'limits',
  'band',
  'connection',
  'cable',
  'reader',
  'baseline',
  'notes',
];
const UNITS = { f0: 'Hz', q: '', L1: 'H', C1: 'F' } as const;
const ALL_DIGITS = 15;

/** Its message names the key. */
class LotFault extends Error {}

/** An empty text is a new lot. A key that is not known is refused, since a misspelt limit would pass every card. */
export function readLot(
  { uri, text }: { uri: string; text: string },
  files: Files,
): SavedLot | { error: string } {
  const sourceOf = (value: unknown, place: string): SweepSource => {
    const entry =
      typeof value === 'string' ? { file: value } : fields(value, place, ['file', 'columns', 'otherHalf']);
    const locate = (path: unknown): string => {
      const located = files.locate(textOf(path, place), uri);
      return 'error' in located
        ? refuse(place, `cannot be reached: ${located.error.replaceAll('netlist', 'lot').slice(0, -1)}`)
        : located.uri;
    };
    const columns = given(entry.columns, (each) => textOf(each, `${place}.columns`));
    return { uri: locate(entry.file), columns, partnerUri: given(entry.otherHalf, locate) };
  };
  return orError(() => {
    const json: unknown = text.trim() === '' ? { version: VERSION, files: [] } : parseJson(text);
    const { version } = (json ?? {}) as { version?: unknown };
    if (typeof version === 'number' && version > VERSION)
      refuse('version', `is ${version}, so a newer ECD Lab saved this lot: update to open it`);
    const lot = fields(json, 'The lot', KEYS);
    if (version !== VERSION) refuse('version', `must be ${VERSION}`);
    if (!Array.isArray(lot.files)) return refuse('files', 'must be a list of paths');
    const [reference, sweep] = [
      given(lot.reference, (each) => sourceOf(each, 'reference')),
      given(lot.referenceSweep, (each) => textOf(each, 'referenceSweep')),
    ];
    const limits = fields(lot.limits ?? {}, 'limits', QUANTITIES);
    const reader = given(lot.reader, (each) => fields(each, 'reader', ['L1', 'C1']));
    const known = (key: 'L1' | 'C1'): number | undefined =>
      given(reader?.[key], (each) => quantityOf(each, `reader.${key}`, UNITS[key]));
    const band = given(lot.band, (each) => rangeOf(each, 'band', 'Hz'));
    const sources = lot.files.map((each, i) => sourceOf(each, `files[${i + 1}]`));
    const repeated = indexOfRepeat(sources, files);
    if (repeated >= 0) refuse(`files[${repeated + 1}]`, 'is in the list already, and would count twice');
    return {
      sources,
      reference: (reference ?? sweep) === undefined ? undefined : { ...reference, sweep },
      limits: QUANTITIES.flatMap(
        (quantity): Limit | [] =>
          given(limits[quantity], (each) => ({
            quantity,
            ...rangeOf(each, `limits.${quantity}`, UNITS[quantity]),
          })) ?? [],
      ),
      band: band && { from: band.low, to: band.high },
      connection: given(
        lot.connection,
        (each) =>
          (['auto', ...CONNECTIONS] as const).find((kind) => kind === each) ??
          refuse('connection', `must be one of auto, ${CONNECTIONS.join(', ')}`),
      ),
      cable: given(lot.cable, (each) => valueOf(parseCable(textOf(each, 'cable')), 'cable')),
      knownReader: reader && { inductance: known('L1'), capacitance: known('C1') },
      baseline: given(lot.baseline, (each) => sourceOf(each, 'baseline').uri),
      notes: given(lot.notes, (each) =>
        [each]
          .flat()
          .map((line) => (line === '' ? '' : textOf(line, 'notes')))
          .join('\n'),
      ),
    };
  });
}

/** One file to a line, and only what was chosen, so that a change makes a small diff. */
export function writeLot(
  { uri, lot }: { uri: string; lot: SavedLot },
  files: Files,
): { text: string } | { error: string } {
  const { sources, reference, limits, band, connection, cable, knownReader, baseline, notes } = lot;
  const pathOf = (file: string): string => {
    const path = files.pathTo(file, uri);
    if (typeof path === 'string') return path;
    throw new LotFault(path.error.replaceAll('netlist', 'lot'));
  };
  const entryOf = ({ uri: file, columns, partnerUri }: SweepSource): unknown =>
    (columns ?? partnerUri)
      ? { file: pathOf(file), columns, otherHalf: given(partnerUri, pathOf) }
      : pathOf(file);
  const written = (value: number, unit: Unit): string | number | null =>
    !isClosed(value) ? null : unit === '' ? value : formatLiteral(value, unit, ALL_DIGITS);
  return orError(() => {
    const json = {
      version: VERSION,
      files: sources.map(entryOf),
      reference: given(reference?.uri, (file) => entryOf({ ...reference, uri: file })),
      referenceSweep: reference?.sweep,
      limits:
        limits.length > 0
          ? Object.fromEntries(
              limits.map(({ quantity, low, high }) => [
                quantity,
                [low, high].map((end) => written(end, UNITS[quantity])),
              ]),
            )
          : undefined,
      band: band && [band.from, band.to].map((end) => written(end, 'Hz')),
      connection: connection === 'auto' ? undefined : connection,
      cable:
        typeof cable === 'number'
          ? `${Number((cable * 1e9).toFixed(9))}ns`
          : cable === 'auto'
            ? undefined
            : cable,
      reader: knownReader && {
        L1: given(knownReader.inductance, (each) => written(each, 'H')),
        C1: given(knownReader.capacitance, (each) => written(each, 'F')),
      },
      baseline: given(baseline, pathOf),
      notes: notes?.includes('\n') ? notes.split('\n') : notes || undefined,
    };
    return { text: `${JSON.stringify(json, null, 2)}\n` };
  });
}

/** Only namesakes are compared, since a lot may have thousands of files. */
function indexOfRepeat(sources: SweepSource[], files: Files): number {
  const seen = new Map<string, string[]>();
  return sources.findIndex(({ uri }) => {
    const namesakes = seen.get(uri.toLowerCase()) ?? [];
    seen.set(uri.toLowerCase(), [...namesakes, uri]);
    return namesakes.some((other) => files.isSame(other, uri));
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const [, position] = /position (\d+)/.exec(String(cause)) ?? [];
    const place = position ? ` on line ${text.slice(0, Number(position)).split(/\r\n|\r|\n/).length}` : '';
    throw new LotFault(
      `The JSON is broken${place}. Look for a comma too many or too few, and write paths with /.`,
      { cause },
    );
  }
}

function orError<Result>(work: () => Result): Result | { error: string } {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof LotFault) return { error: cause.message };
    throw cause;
  }
}

function refuse(place: string, problem: string): never {
  throw new LotFault(`${place.includes(' ') ? place : `"${place}"`} ${problem}.`);
}

function given<Value, Result>(
  value: Value | null | undefined,
  read: (value: Value) => Result,
): Result | undefined {
  return value === undefined || value === null ? undefined : read(value);
}

function fields(value: unknown, place: string, keys: readonly string[]): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    refuse(place, `must be an object in { }, with ${keys.join(', ')}`);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  return unknown === undefined
    ? { ...value }
    : refuse(place, `has no key ${JSON.stringify(unknown)}, only ${keys.join(', ')}`);
}

function textOf(value: unknown, place: string): string {
  return typeof value === 'string' && value !== '' ? value : refuse(place, 'must be a text in quotes');
}

function valueOf<Value>(parsed: { value: Value } | { message: string }, place: string): Value {
  return 'value' in parsed ? parsed.value : refuse(place, `cannot be read. ${parsed.message}`);
}

/** With its unit, since a bare 13.3 would be read as hertz and let every card pass. */
function quantityOf(value: unknown, place: string, unit: Unit): number {
  const text = typeof value === 'number' ? String(value) : textOf(value, place);
  if (unit !== '' && !text.toLowerCase().trim().endsWith(unit.toLowerCase()))
    refuse(place, `needs its unit: write ${text} in ${unit}, in quotes and with its prefix`);
  const number = valueOf(parseQuantity(text, unit), place);
  return number > 0 ? number : refuse(place, 'must be above zero. An open end is null');
}

function rangeOf(value: unknown, place: string, unit: Unit): { low: number; high: number } {
  if (!Array.isArray(value) || value.length !== 2)
    return refuse(place, 'must be a list of its lower and its upper end');
  const [low, high] = value.map(
    (end, i) => given(end, (each) => quantityOf(each, place, unit)) ?? OPEN_ENDS[i],
  );
  return low < high ? { low, high } : refuse(place, 'must rise');
}
