import { DEGREE } from '../conversions';
import { isNumber } from '../numbers';

export type ColumnQuantity = 'impedance' | 'admittance' | 'reflection' | 'gain';

export type Role = keyof typeof UNITS_OF_ROLE;

/** `lost` is a symbol such as Ω that the file's encoding could not hold. */
type BaseUnit = 'Hz' | 'Ω' | 'S' | 'H' | 'F' | 'angle' | 'dB' | 'dBm' | 'Vpp' | 'lost';

export interface ColumnUnit {
  base: BaseUnit;
  /** To the base unit; for an angle, to radians. */
  factor: number;
}

/** What a header, or the user, says about a column. */
export interface Meaning {
  role: Role;
  quantity?: ColumnQuantity;
  unit?: ColumnUnit;
  /** As in "-Im(Z)". */
  isNegated?: boolean;
  /** Such as "S21". */
  parameter?: string;
  /** As in "Return loss", whose sign is a matter of habit. */
  isLoss?: boolean;
}

export interface Column extends Meaning {
  index: number;
  header: string;
  /** What stands before the meaning: "Trace 1", "Cal: Expression 1" or nothing. */
  trace: string;
  /** The user named it, so nothing about it is in doubt. */
  isGiven?: boolean;
}

const UNITS_OF_ROLE = {
  frequency: ['Hz'],
  level: ['dBm', 'Vpp'],
  real: ['Ω', 'S', 'lost'],
  imaginary: ['Ω', 'S', 'lost'],
  magnitude: ['Ω', 'S', 'dB', 'lost'],
  phase: ['angle', 'lost'],
  rs: ['Ω', 'lost'],
  ls: ['H'],
  cs: ['F'],
  rp: ['Ω', 'lost'],
  lp: ['H'],
  cp: ['F'],
  xp: ['Ω', 'lost'],
  q: [],
  /** An instrument's trace that does not say what it is. */
  unlabelled: [],
} satisfies Record<string, BaseUnit[]>;

const BASE_UNITS: [RegExp, BaseUnit, number?][] = [
  [/^(hz|hertz)$/i, 'Hz'],
  [/^radpers$/i, 'Hz', 1 / (2 * Math.PI)],
  [/^(ω|ohms?|o)$/i, 'Ω'],
  [/^(s|siemens)$/i, 'S'],
  [/^(h|henry)$/i, 'H'],
  [/^(f|farad)$/i, 'F'],
  [/^(°|deg|degs|degrees?|grad)$/i, 'angle', DEGREE],
  [/^(rad|radians?)$/i, 'angle'],
  [/^db(ω|ohm)?$/i, 'dB'],
  [/^dbm$/i, 'dBm'],
  [/^vpp$/i, 'Vpp'],
  [/^vrms$/i, 'Vpp', 2 * Math.SQRT2],
  [/^[?\ufffd]+$/, 'lost'],
];

const PREFIXES = new Map(Object.entries({ p: 1e-12, n: 1e-9, u: 1e-6, μ: 1e-6, m: 1e-3, k: 1e3, g: 1e9 }));

/** Reads "MHz", "kOhm" or "°", in any letter case that leaves no doubt. */
export function parseUnit(text: string): ColumnUnit | undefined {
  const symbol = text.normalize('NFKC');
  const plain = baseUnit(symbol);
  if (plain) return plain;
  const unit = baseUnit(symbol.slice(1));
  if (!unit || ['angle', 'dB', 'dBm'].includes(unit.base)) return undefined;
  const factor = prefixFactor(symbol, unit.base);
  return factor ? { base: unit.base, factor: factor * unit.factor } : undefined;
}

/** Whether the column holds a part of the sweep's values, and not where they were taken. */
export function isValue({ role }: Column): boolean {
  return role !== 'frequency' && role !== 'level';
}

export function fitsRole(unit: ColumnUnit, role: Role): boolean {
  return UNITS_OF_ROLE[role].some((base) => base === unit.base);
}

function baseUnit(symbol: string): ColumnUnit | undefined {
  const match = BASE_UNITS.find(([pattern]) => pattern.test(symbol));
  return match && { base: match[1], factor: match[2] ?? 1 };
}

function prefixFactor(symbol: string, base: BaseUnit): number | undefined {
  // "mHz" is as often a slip for MHz as it is meant, and capitals hide whether "MOHM" is milli or mega.
  if (symbol === 'mHz' || symbol.startsWith('MOHM')) return undefined;
  if (base === 'Hz' && /^m/i.test(symbol)) return 1e6;
  if (symbol.startsWith('M') && (base === 'Ω' || base === 'lost')) return 1e6;
  return PREFIXES.get(symbol[0].toLowerCase());
}

/** Parts "13.56 MHz" into its number and unit. */
export function splitUnit(cell: string): { number: string; unit: ColumnUnit } | undefined {
  const last = cell.charAt(cell.length - 1);
  if (last >= '0' && last <= '9') return undefined;
  const match = /^(.*\d)\s*([\p{L}°]+)\s*$/u.exec(cell);
  const unit = match && isNumber(match[1]) && parseUnit(match[2]);
  return unit ? { number: match[1], unit } : undefined;
}

/** A column whose header names no unit, but whose every number does, gets the first of those. */
export function withUnitOfCells(column: Column, rows: { cells: string[] }[]): Column {
  if (column.unit || rows.some(({ cells }) => isNumber(cells[column.index] ?? ''))) return column;
  const unit = rows.map(({ cells }) => splitUnit(cells[column.index] ?? '')).find(Boolean)?.unit;
  return unit && fitsRole(unit, column.role) ? { ...column, unit } : column;
}

/** A cell's number, and the factor from its own unit to the column's. A unit that does not fit is left on. */
export function withoutUnit(cell: string, { role, unit }: Column): { text: string; factor: number } {
  const split = splitUnit(cell);
  const base = split?.unit.base;
  const fits =
    split && (unit ? unit.base === base : fitsRole(split.unit, role) && base !== 'dB' && base !== 'S');
  if (!fits) return { text: cell, factor: 1 };
  return {
    text: split.number,
    factor: split.unit.factor / (unit?.factor ?? (role === 'phase' ? DEGREE : 1)),
  };
}
