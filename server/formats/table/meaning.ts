/** Holds a table's numbers against what its header says. Where both readings are likely, the user is asked. */
import { median } from '../../numeric/statistics';
import { fromDecibels } from '../conversions';
import { MOST_REFLECTION } from '../network';
import { FileRefusal, quote } from '../problems';
import { previewOf, type Block } from './blocks';
import type { Table } from './cells';
import { parseUnit, type Column, type ColumnQuantity, type Role } from './column';
import { componentOf, sourcesOf } from './components';
import { parseHeader, UNLABELLED } from './header';

/** Fewer rows say too little about a curve. */
export const ENOUGH_ROWS = 8;
/** Of the rows. Fewer are outliers. */
const FEW = 0.05;
const MOST_DEGREES = 360;
/** Beyond this phase, the real part is negative. */
const MOST_PASSIVE_DEGREES = 90;

const PARTNERS: Partial<Record<Role, string>> = {
  imaginary: 'real part',
  magnitude: 'phase',
  phase: 'magnitude',
  rs: 'X, Ls or Cs',
  ls: 'Rs or Q',
  cs: 'Rs or Q',
  rp: 'Xp, Lp or Cp',
  lp: 'Rp or Q',
  cp: 'Rp or Q',
  xp: 'Rp or Q',
};

const SHORT_IDS: Partial<Record<Role, string>> = {
  level: '-',
  real: 're',
  imaginary: 'im',
  magnitude: 'mag',
  phase: 'deg',
};

/** Without one of these, a part is that of an impedance. */
const QUANTITY_IDS: Partial<Record<ColumnQuantity, string>> = {
  reflection: ':s11',
  admittance: ':y',
  gain: ':gain',
};

const USUAL_CHOICES =
  'f for the frequency; re and im, or mag and deg, for an impedance; re:s11 and im:s11, or db:s11 and deg, for a reflection';

/** The table with the meanings that its numbers allow. */
export function withCheckedMeaning(table: Table, fileName: string): Table {
  const labelled = table.columns.flatMap((column) => withLabel(column, table, fileName));
  const signed = labelled.map((column) => withSign(column, table));
  return { ...table, columns: withSmithOhms({ ...table, columns: signed }) };
}

export function askForColumns(table: Table, doubt: string, choices?: string): FileRefusal {
  return new FileRefusal(
    `${doubt}: add that to the header, or ${nameTheColumns(table, choices)}.`,
    previewOf(table),
  );
}

function finite({ index }: Column, { values }: Table): Float64Array {
  return Float64Array.from(values.get(index) ?? []).filter(Number.isFinite);
}

/** A real part that changes has a reactance, so such a column only fills a place. */
export function isPlaceholder(column: Column, table: Table): boolean {
  if (column.role !== 'imaginary' && column.role !== 'phase') return false;
  const numbers = table.values.get(column.index) ?? [];
  if (numbers.length < ENOUGH_ROWS || numbers.some((value) => value !== 0 && !Number.isNaN(value)))
    return false;
  const partner = column.role === 'phase' ? 'magnitude' : 'real';
  const other = table.columns.find(({ role, trace }) => role === partner && trace === column.trace);
  return other !== undefined && column.quantity !== 'gain' && new Set(finite(other, table)).size > 2;
}

function withSign(column: Column, table: Table): Column {
  // Some write a loss as a positive number, and some as the negative gain.
  if (column.isLoss) return { ...column, isNegated: median(finite(column, table)) > 0 };
  if (column.quantity !== 'impedance' || !/v\(.*\/.*i\(/i.test(column.trace)) return column;
  const real = table.columns.find(({ role, trace }) => role === 'real' && trace === column.trace);
  const phase = table.columns.find(({ role, trace }) => role === 'phase' && trace === column.trace);
  const isActive = real
    ? median(finite(real, table)) < 0
    : phase && median(finite(phase, table).map(Math.abs)) > MOST_PASSIVE_DEGREES;
  if (!isActive) return column;
  throw new FileRefusal(
    `${quote(column.trace)} has a negative resistance, since SPICE counts a source's current into its plus pin: export it with a minus before it.`,
  );
}

/** One trace of a screen is known only by its file's name and its numbers. */
function withLabel(column: Column, table: Table, fileName: string): Column[] {
  if (column.role !== 'unlabelled') return [column];
  const [first, second] = table.columns.filter(({ role }) => role === 'unlabelled');
  if (column !== first) return [];
  if (second && finite(second, table).some((value) => value !== 0))
    throw askForColumns(table, `${quote(UNLABELLED)} does not say which format the screen had`);
  const header = headerOfTrace(finite(column, table), fileName);
  if (!header) {
    throw askForColumns(
      table,
      `The file holds one half of a sweep, and ${quote(UNLABELLED)} does not say which`,
      'mag for |Z|, db:s11 for a reflection, deg for a phase; a name such as MAG_Z or ANG_Z for the file does the same',
    );
  }
  table.warnings.add(
    `${quote(UNLABELLED)} was read as ${header}, judging by the file's name and its numbers.`,
  );
  return parseHeader([header]).map((meaning) => ({ ...meaning, index: column.index }));
}

function headerOfTrace(numbers: Float64Array, fileName: string): string | null {
  const words = fileName
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .split(/[^a-z\d]+/);
  const says = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const [least, most] = [
    numbers.reduce((a, b) => Math.min(a, b), Infinity),
    numbers.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const parameter = words.find((word) => /^s\d\d$/.test(word))?.toUpperCase();
  const mayBeAngle = Math.max(-least, most) <= MOST_DEGREES;
  if (says(/^z?(ang(le)?|phase?|ph|deg|theta)z?$/)) return mayBeAngle ? 'phase (°)' : null;
  if (says(/^(db|log|logmag|mlog)$/) || (says(/^mag/) && most <= 0))
    return parameter ? `${parameter} (dB)` : null;
  const isNamed = says(/^z?(mag(nitude)?|abs)z?$/);
  if (least > 0 && (isNamed ? most > MOST_REFLECTION : !mayBeAngle)) return '|Z| (Ω)';
  if (isNamed) return least >= 0 && parameter ? `${parameter} magnitude` : null;
  return least < 0 && most > MOST_REFLECTION && Math.max(-least, most) <= MOST_DEGREES / 2
    ? 'phase (°)'
    : null;
}

/** An analyser that shows a Smith chart saves its ohms under the name of the S parameter. */
function withSmithOhms(table: Table): Column[] {
  const { columns, warnings } = table;
  const outside = columns.filter((column) => column.quantity === 'reflection' && isFarOutside(column, table));
  if (outside.length === 0) return columns;
  const [first] = outside;
  const doubt = `${quote(first.header)} lies far outside the unit circle, so it is no reflection`;
  const real = columns.find(
    ({ role, parameter, trace }) => role === 'real' && parameter === first.parameter && trace === first.trace,
  );
  const numbers = real && finite(real, table);
  if (first.isGiven) warnings.add(`${doubt}.`);
  else if (
    first.role === 'magnitude' ||
    !numbers ||
    numbers.filter((value) => value < -MOST_REFLECTION).length > numbers.length / 2
  )
    throw askForColumns(table, `${doubt}, and does not say what it is`);
  else warnings.add(`${doubt}, and was read as Ω.`);
  const isPart = ({ role, parameter, unit }: Column): boolean =>
    !first.isGiven && parameter !== undefined && !unit && (role === 'real' || role === 'imaginary');
  return columns.map((column) => (isPart(column) ? { ...column, unit: parseUnit('Ω') } : column));
}

function isFarOutside(column: Column, table: Table): boolean {
  const { role, unit, isNegated } = column;
  if (!['real', 'imaginary', 'magnitude'].includes(role) || (unit && unit.base !== 'dB')) return false;
  const numbers = finite(column, table);
  const sizeOf = (value: number): number =>
    unit ? fromDecibels(isNegated ? -value : value) : Math.abs(value);
  return numbers.filter((value) => sizeOf(value) > MOST_REFLECTION).length > FEW * numbers.length;
}

/** The advice to name the columns. It has an example only where the header says all but which is the frequency. */
export function nameTheColumns(block: Block, choices?: string): string {
  const example = choices ? null : exampleOf(block);
  return example
    ? `name the columns, as in --columns ${example}`
    : `name the columns with --columns (${choices ?? USUAL_CHOICES})`;
}

/** What makes a complex value together with a column. */
export function partnerOf({ role }: Column): string {
  return PARTNERS[role] ?? 'imaginary part';
}

function exampleOf(block: Block): string | null {
  const { columns } = block;
  if (columns.some(({ role, index }) => role === 'frequency' || index === 0)) return null;
  const [first, second] = sourcesOf(columns.map(componentOf)).at(0) ?? [];
  if (!first || !second || !(first.column.quantity ?? first.column.unit?.base === 'Ω')) return null;
  const ids = previewOf(block).headers.map((_, index) => {
    const known = [first.column, second.column].find((column) => column.index === index);
    return index === 0 ? 'f' : known ? idOf(known) : '-';
  });
  return ids.join(',');
}

function idOf({ role, unit, quantity }: Column): string {
  if (role === 'phase') return unit?.base === 'angle' && unit.factor === 1 ? 'rad' : 'deg';
  const id = unit?.base === 'dB' ? 'db' : SHORT_IDS[role];
  return id ? id + ((quantity && QUANTITY_IDS[quantity]) ?? '') : role;
}
