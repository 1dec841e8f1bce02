import { formatQuantity } from '../../units/format';
import { rescale } from '../conversions';
import { isNumber } from '../numbers';
import { quote, FileRefusal, type Warnings } from '../problems';
import { toSweep, type Sample } from '../samples';
import type { Sweep } from '../sweep';
import { previewOf, type Block } from './blocks';
import { describeBadCell, type ColumnValues } from './cells';
import type { Column, Role } from './column';
import { agrees, componentOf, sourcesOf, valueOf, type Component, type Source } from './components';
import { nameTheColumns, partnerOf } from './exampleRoles';
import { isBlank } from './grid';
import type { TraceGroup } from './traces';

export interface Table extends Block {
  values: ColumnValues;
  warnings: Warnings;
}

/** A sweep that ends below this and names no unit is more likely in kHz or MHz. */
const LOWEST_LIKELY_HERTZ = 100e3;
/** An inductance or capacitance above this that names no unit is more likely in µH or pF. */
const LARGEST_LIKELY_L_OR_C = 1e-2;
const COIL_OR_CAPACITOR: Partial<Record<Role, 'H' | 'F'>> = { ls: 'H', lp: 'H', cs: 'F', cp: 'F' };

/** Puts one sweep together from its columns, and checks it against those that are left over. */
export function assembleSweep(group: TraceGroup, table: Table): Sweep | undefined {
  const filled = (column: Column): number =>
    numbersOf(column, table).reduce((count, value) => count + Number(Number.isFinite(value)), 0);
  const all = group.columns.map(componentOf);
  const components = all.filter(({ column }) => filled(column) > 0);
  const coverage = (source: Source): number => Math.min(...source.map(({ column }) => filled(column)));
  const source = sourcesOf(components).toSorted((a, b) => coverage(b) - coverage(a))[0] ?? sourcesOf(all)[0];
  if (!source) throw new FileRefusal(describeMissing(all[0], table), previewOf(table));
  const frequencies = numbersOf(group.frequency, table).map((f) =>
    rescale(f, group.frequency.unit?.factor ?? 1),
  );
  const samples = readSamples(group, source, frequencies, table);
  const hasPhase = source.length === 2;
  const { name, quantity } = group;
  const sweep = toSweep([...samples.values()], { name, quantity, hasPhase }, table.warnings);
  if (!sweep) return undefined;
  checkUnits(group, source, sweep, table);
  for (const component of components) {
    if (source.includes(component) || component.part === 'quality') continue;
    if (hasPhase || (component.part === 'magnitude' && component.quantity !== 'reflection'))
      checkAgreement(component, source, samples, table);
  }
  if (!hasPhase)
    explainMissingPhase(
      all.filter((component) => !components.includes(component)),
      source,
      table,
    );
  return sweep;
}

function numbersOf({ index }: Column, { values }: Table): number[] {
  return values.get(index) ?? [];
}

/** By the index of their row. */
function readSamples(group: TraceGroup, source: Source, f: number[], table: Table): Map<number, Sample> {
  const needed = [group.frequency, ...source.map(({ column }) => column)];
  const numbers = needed.map((column) => numbersOf(column, table));
  const samples = new Map<number, Sample>();
  table.rows.forEach((row, i) => {
    const bad = needed.find((_, n) => Number.isNaN(numbers[n][i]));
    if (bad) {
      // Tables side by side may differ in length.
      const isAbsent = needed.every(({ index }) => isBlank(row.cells[index]));
      if (!isAbsent) table.warnings.drop(row.number, describeBadCell(row, bad));
      return;
    }
    const first = source[0].convert(numbers[1][i], f[i]);
    const second = source[1]?.convert(numbers[2][i], f[i]);
    if (source[0].part === 'magnitude' && first < 0)
      table.warnings.drop(row.number, 'its magnitude is negative');
    else {
      const { re, im } = valueOf(source, first, second);
      samples.set(i, { row: row.number, f: f[i], re, im });
    }
  });
  return samples;
}

/** Says what had to be assumed, and refuses where both readings are likely. */
function checkUnits({ frequency }: TraceGroup, source: Source, sweep: Sweep, table: Table): void {
  const [first, second] = source.map(({ column }) => column);
  if (first.isGiven) return;
  const { warnings } = table;
  const largest = (column: Column): number =>
    numbersOf(column, table).reduce((max, value) => (Math.abs(value) > max ? Math.abs(value) : max), 0);
  const ask = (doubt: string, choices: string): FileRefusal =>
    new FileRefusal(
      `${doubt}: add that to the header, or ${nameTheColumns(table, choices)}.`,
      previewOf(table),
    );

  if (!first.quantity && first.unit?.base === 'dB')
    throw ask(
      `${quote(first.header)} does not say whether it is an impedance, a reflection or a gain`,
      'db for an impedance, db:s11 for a reflection, db:gain for a gain',
    );
  if (second?.role === 'phase' && !second.unit && largest(second) > 0 && largest(second) <= 2 * Math.PI)
    throw ask(
      `${quote(second.header)} does not say whether it is in degrees or radians`,
      'deg or rad for the phase',
    );
  const last = sweep.f[sweep.f.length - 1];
  if (!frequency.unit && last < LOWEST_LIKELY_HERTZ)
    warnings.add(
      `${quote(frequency.header)} names no unit and was read as Hz, so the sweep ends at ${formatQuantity(last, 'Hz')}.`,
    );
  if (!first.quantity && largest(first) <= 1 && (second?.role !== 'imaginary' || largest(second) <= 1))
    warnings.add(
      `${quote(first.header)} names no unit and was read as Ω, but its values would also suit a reflection.`,
    );
  for (const { column } of source) {
    const unit = COIL_OR_CAPACITOR[column.role];
    if (unit && !column.unit && largest(column) > LARGEST_LIKELY_L_OR_C)
      warnings.add(
        `${quote(column.header)} names no unit and was read as ${unit}, so it reaches ${formatQuantity(largest(column), unit)}: add its unit to the header.`,
      );
  }
  if (source[0].quantity === 'reflection')
    warnings.add('The impedance was worked out from the reflection, assuming a reference of 50 Ω.');
}

function checkAgreement(other: Component, source: Source, samples: Map<number, Sample>, table: Table): void {
  const numbers = numbersOf(other.column, table);
  const differing: number[] = [];
  for (const [i, sample] of samples) {
    const stated = other.convert(numbers[i], sample.f);
    if (Number.isFinite(stated) && !agrees(other, stated, sample)) differing.push(sample.row);
  }
  if (differing.length === 0) return;
  const used = source.map(({ column }) => quote(column.header)).join(' and ');
  const more = differing.length > 1 ? ` and ${differing.length - 1} more` : '';
  table.warnings.add(
    `On ${table.warnings.place(differing[0])}${more}, ${quote(other.column.header)} disagrees with ${used}, from which the sweep was read.`,
  );
}

/** A magnitude alone may be all that could be understood of a complex value. */
function explainMissingPhase(empty: Component[], [{ column }]: Source, table: Table): void {
  if (empty.length > 0) table.warnings.add(`The column ${quote(empty[0].column.header)} holds no numbers.`);
  if (column.isGiven || column.trace !== '') return;
  const unknown = previewOf(table).firstRow.findIndex(
    (cell, index) => isNumber(cell) && !table.values.has(index),
  );
  if (unknown >= 0)
    table.warnings.add(
      `${quote(column.header)} was read as a magnitude without phase, since column ${unknown + 1} has no known header.`,
    );
}

function describeMissing({ column }: Component, table: Table): string {
  const hasUnknown = previewOf(table).headers.length > table.columns.length;
  const otherwise = hasUnknown ? `, or if another column holds it, ${nameTheColumns(table)}` : '';
  return `The header on ${table.warnings.place(table.start)} has ${quote(column.header)} but no ${partnerOf(column).name} to go with it: export the real and imaginary parts${otherwise}.`;
}
