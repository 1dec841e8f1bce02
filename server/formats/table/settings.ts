import { dbmOfVpp } from '../../units/level';
import { isAmbiguous, markOf, parseNumber } from '../numbers';
import type { Metadata } from '../sweep';
import { parseUnit, type ColumnUnit } from './column';
import type { Row } from './grid';

export interface Settings {
  metadata: Metadata;
  /** How long the live sweep should be. */
  points?: number;
}

interface Setting {
  value: string;
  /** The older suite puts it in the key: "Source Level (dBm): 4". */
  unit?: string;
}

/** Reads the "Key:,value" and "Key: value" rows above a table. */
export function readSettings(preamble: Row[], separator = '\t'): Settings {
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

export function levelInDbm(value: number, unit: ColumnUnit | undefined): number | undefined {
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
