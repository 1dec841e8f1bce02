import { dbmOfVpp, SYSTEM_OHMS } from '../../units/level';
import { asNetwork } from '../network';
import { isAmbiguous, markOf, parseNumber } from '../numbers';
import { FileRefusal, type Warnings } from '../problems';
import type { Metadata, ReadOptions, Sweep, SweepFile } from '../sweep';
import { assembleSweeps } from './assemble';
import { findBlocks, isData, previewOf, withGivenColumns, type Block } from './blocks';
import { readValues, usableRows, type Table } from './cells';
import { isValue, parseUnit, withUnitOfCells, type ColumnUnit } from './column';
import { withoutDialect, type Dialect } from './dialect';
import { nameTheColumns, withCheckedMeaning } from './meaning';
import { parseGivenColumns } from './givenColumns';
import type { CellGrid, Row } from './grid';
import { joinHalves, withHalvesJoined } from './halves';
import { groupTraces, type TraceQuantities } from './traces';

/** A file's cells, with what is known about them from outside. */
export interface TableSource extends Pick<ReadOptions, 'columns' | 'name'> {
  grid: CellGrid;
  warnings: Warnings;
  dialects: Dialect[];
}

interface FoundTables extends Settings {
  tables: Table[];
  refusals: FileRefusal[];
}

interface Settings {
  metadata: Metadata;
  /** How long the live sweep should be. */
  points?: number;
}

interface Setting {
  value: string;
  /** The older suite puts it in the key: "Source Level (dBm): 4". */
  unit?: string;
}

/** Reads the sweeps of a text table or a worksheet. `partner` holds the other half of each. */
export function readTable(source: TableSource, partner?: TableSource): SweepFile {
  const { warnings } = source;
  const { metadata, points, refusals, ...found } = findTables(source);
  const tables = partner
    ? joinHalves(found.tables, findTables(partner).tables)
    : withHalvesJoined(found.tables);
  const known: TraceQuantities = new Map();
  const live: Sweep[] = [];
  const memories: Sweep[] = [];
  for (const table of tables) {
    const own: Sweep[] = [];
    for (const group of groupTraces(table.columns, table.values, known))
      attempt(refusals, () => (group.isMemory ? memories : own).push(...assembleSweeps(group, table)));
    live.push(...asNetwork(own, SYSTEM_OHMS, warnings));
  }

  const sweeps = [...live, ...memories];
  if (sweeps.length === 0) throw refusals[0] ?? warnings.nothingLeft();
  for (const { message } of refusals) warnings.add(`A part of the file was left out. ${message}`);
  const count = live.at(0)?.f.length;
  if (points && count && count < points)
    warnings.add(`The settings promise ${points} points, but the sweep has only ${count}.`);
  const ofPartner = partner?.warnings.list().map((warning) => `In the second file: ${warning}`) ?? [];
  return { sweeps, metadata, warnings: [...warnings.list(), ...ofPartner] };
}

/** At least one. */
function findTables({ warnings, columns: roles, name = '', ...source }: TableSource): FoundTables {
  const grid = withoutDialect(source.grid, source.dialects);
  const { preamble, blocks } = findBlocks(grid, warnings);
  if (blocks.length === 0) throw new FileRefusal(describeNoTable(grid));
  const settings = readSettings(grid.preamble ?? preamble, grid.separator);
  const given = roles ? parseGivenColumns(roles) : undefined;
  const tables: Table[] = [];
  const refusals: FileRefusal[] = [];
  for (const found of blocks)
    attempt(refusals, () => {
      const block = given ? withGivenColumns(found, given, grid.separator, warnings) : found;
      if (isFrequencyAlone(block) && blocks.length > 1) return;
      requireTraces(block, warnings);
      const rows = usableRows(block, grid, warnings);
      const columns = block.columns.map((column) => withUnitOfCells(column, rows));
      const table = { ...block, columns, rows, values: readValues(columns, rows, grid, warnings), warnings };
      if (found === blocks[0]) takeLevel(table, settings.metadata);
      tables.push(withCheckedMeaning(table, name));
    });
  if (tables.length === 0) throw refusals[0] ?? warnings.nothingLeft();
  return { ...settings, tables, refusals };
}

/** One unreadable table or trace does not cost the others. */
function attempt(refusals: FileRefusal[], read: () => unknown): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    refusals.push(error);
  }
}

/** With all live traces switched off, the suite still writes their frequencies. */
function isFrequencyAlone({ headers, columns }: Block): boolean {
  const named = headers.filter((header) => header.trim() !== '');
  return !columns.some(isValue) && columns.length > 0 && named.length === columns.length;
}

function requireTraces(block: Block, warnings: Warnings): void {
  const place = warnings.place(block.start);
  if (block.rows.length === 0) throw new FileRefusal(`No rows of numbers follow the header on ${place}.`);
  const refuse = (cause: string): FileRefusal =>
    new FileRefusal(
      `${cause}: ${nameTheColumns(block)}.`,
      block.rows.some(isData) ? previewOf(block) : undefined,
    );
  if (block.headers.length === 0) throw refuse('The table has no header that says what its columns hold');
  if (!block.columns.some(({ role }) => role === 'frequency'))
    throw refuse(`The header on ${place} names no frequency in Hz, kHz, MHz or GHz`);
  if (!block.columns.some(isValue))
    throw refuse(`The header on ${place} names neither real and imaginary parts nor magnitude and phase`);
}

/** The level beside each frequency is the one that was used, whatever the settings say. */
function takeLevel({ columns, values, warnings }: Table, metadata: Metadata): void {
  const column = columns.find(({ role }) => role === 'level');
  if (!column) return;
  const levels = new Set(values.get(column.index)?.filter(Number.isFinite));
  if (levels.size > 1) {
    delete metadata.sourceLevelDbm;
    warnings.add('The source level changes over the sweep.');
    return;
  }
  const [level] = [...levels].map((value) => levelInDbm(value, column.unit));
  if (level !== undefined) metadata.sourceLevelDbm = level;
}

function describeNoTable({ rows }: CellGrid): string {
  if (/^\W*measurement set/i.test(rows[0]?.cells.join(' ') ?? ''))
    return 'The file ends in its settings, before any sweep, and seems to be cut short.';
  return "The file holds no table of numbers: expected an analyser's export, a Touchstone file, or rows of frequency and impedance.";
}

/** Reads the "Key:,value" and "Key: value" rows above a table. */
function readSettings(preamble: Row[], separator = '\t'): Settings {
  const settings = new Map<string, Setting>();
  for (const { cells } of preamble) {
    const match = /^([^:(]*)(?:\(([^:)]*)\)\s*)?:(.*)$/.exec(settingText(cells, separator));
    if (!match) continue;
    const key = match[1]
      .trim()
      .toLowerCase()
      .replace(/[\s_-]+/g, ' ');
    const value = match[3].trim();
    if (value) settings.set(key, { value, unit: match[2] });
  }
  const metadata: Metadata = {};
  const level = measureOf(settings.get('output level') ?? settings.get('source level'));
  const dbm = level && levelInDbm(level.value, level.unit);
  if (dbm !== undefined) metadata.sourceLevelDbm = dbm;
  const bandwidth = measureOf(settings.get('receiver bandwidth'));
  if (bandwidth?.unit.base === 'Hz') metadata.receiverBandwidth = bandwidth.value * bandwidth.unit.factor;
  const date = ['date & time', 'date', 'time'].flatMap((key) => settings.get(key)?.value ?? []).join(' ');
  if (date) metadata.date = date;
  return { metadata, points: Number(settings.get('number of points')?.value) || undefined };
}

/** The key and its value, which a decimal comma may have split, without the notes in later cells. */
function settingText([first, ...rest]: string[], separator: string): string {
  if (separator === ' ') return [first, ...rest].join(' ');
  const text = first.trimEnd().endsWith(':') ? first + (rest.shift() ?? '') : first;
  return separator === ',' && /\d$/.test(text) && /^\d/.test(rest[0] ?? '') ? `${text},${rest[0]}` : text;
}

function levelInDbm(value: number, unit: ColumnUnit | undefined): number | undefined {
  const dbm = unit?.base === 'Vpp' ? dbmOfVpp(value * unit.factor) : unit?.base === 'dBm' ? value : NaN;
  return Number.isFinite(dbm) ? dbm : undefined;
}

function measureOf(setting: Setting | undefined): { value: number; unit: ColumnUnit } | undefined {
  const match = setting && /^([^\p{L}]+)(\p{L}*)$/u.exec(setting.value);
  if (!match) return undefined;
  const [, number, symbol] = match;
  if (isAmbiguous(number) && number.includes(',')) return undefined;
  const value = parseNumber(number, markOf(number)?.mark ?? '.');
  const unit = parseUnit(symbol || (setting.unit ?? ''));
  return unit && Number.isFinite(value) ? { value, unit } : undefined;
}
