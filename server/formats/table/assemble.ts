import { formatQuantity } from '../../units/format';
import { rescale } from '../conversions';
import { ASSUMED_REFERENCE } from '../network';
import { isNumber } from '../numbers';
import { FileRefusal, quote } from '../problems';
import { splitAtRestarts, toSweep, type Sample } from '../samples';
import type { Sweep } from '../sweep';
import { previewOf } from './blocks';
import { describeBadCell, type Table } from './cells';
import type { Column, Role } from './column';
import { agrees, componentOf, sourcesOf, valueOf, type Component, type Source } from './components';
import { askForColumns, ENOUGH_ROWS, isPlaceholder, nameTheColumns, partnerOf } from './meaning';
import { isBlank } from './grid';
import { UNLABELLED } from './header';
import type { TraceGroup } from './traces';

/** A sweep that ends below this and names no unit is more likely in kHz or MHz. */
const LOWEST_LIKELY_HERTZ = 100e3;
/** An inductance or capacitance above this that names no unit is more likely in µH or pF. */
const LARGEST_LIKELY_L_OR_C = 1e-2;
/** A poor calibration takes a passive reflection a little past 1. */
const UNCALIBRATED_REFLECTION = 1.1;
const COIL_OR_CAPACITOR: Partial<Record<Role, 'H' | 'F'>> = { ls: 'H', lp: 'H', cs: 'F', cp: 'F' };

/** Puts a sweep together from its columns, and checks it against those that are left over. Several may stand one below the other. */
export function assembleSweeps(group: TraceGroup, table: Table): Sweep[] {
  const filled = (column: Column): number =>
    numbersOf(column, table).reduce((count, value) => count + Number(Number.isFinite(value)), 0);
  const all = withoutPlaceholders(group.columns, table).map(componentOf);
  const components = all.filter(({ column }) => filled(column) > 0);
  const coverage = (source: Source): number => Math.min(...source.map(({ column }) => filled(column)));
  const sources = sourcesOf(components).toSorted((a, b) => coverage(b) - coverage(a));
  const source = sources[0] ?? sourcesOf(all)[0];
  if (!source) throw missingHalf(all[0], table);
  const frequencies = numbersOf(group.frequency, table).map((f) =>
    rescale(f, group.frequency.unit?.factor ?? 1),
  );
  const samples = readSamples(group, source, frequencies, table);
  const hasPhase = source.length === 2;
  const crossChecks = components.filter(
    ({ part, quantity }) =>
      part !== 'quality' && (hasPhase || (part === 'magnitude' && quantity !== 'reflection')),
  );
  resolveConflicts(samples, [source, ...sources.slice(1)], crossChecks, table);
  const { name, quantity } = group;
  const { parameter } = source[0].column;
  const sweeps = splitAtRestarts([...samples.values()], table.warnings).flatMap(
    (run) => toSweep(run, { name, quantity, hasPhase }, table.warnings) ?? [],
  );
  if (sweeps.length === 0) return [];
  checkUnits(group, source, sweeps[0], table);
  const empty = all.find((component) => !components.includes(component));
  if (!hasPhase) explainMissingPhase(empty, source, table);
  return parameter ? sweeps.map((sweep) => ({ ...sweep, parameter })) : sweeps;
}

/** A column that the user has named is believed, with a warning. */
function withoutPlaceholders(columns: Column[], table: Table): Column[] {
  const empty = columns.find((column) => isPlaceholder(column, table));
  if (!empty) return columns;
  const doubt = `${quote(empty.header)} is 0 in every row, so it is no ${empty.role === 'phase' ? 'phase' : 'reactance'}`;
  const others = columns.filter((column) => column !== empty);
  if (!empty.isGiven && sourcesOf(others.map(componentOf)).length === 0)
    throw new FileRefusal(
      `${doubt}, and the other column may be anything: ${nameTheColumns(table, 'mag for |Z|, deg for a phase')}.`,
      previewOf(table),
    );
  table.warnings.add(`${doubt}.`);
  return empty.isGiven ? columns : others;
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
  if (!first.quantity && first.unit?.base === 'dB')
    throw askForColumns(
      table,
      `${quote(first.header)} does not say whether it is an impedance, a reflection or a gain`,
      'db for an impedance, db:s11 for a reflection, db:gain for a gain',
    );
  if (second?.role === 'phase' && !second.unit && largest(second) > 0 && largest(second) <= 2 * Math.PI)
    throw askForColumns(
      table,
      `${quote(second.header)} does not say whether it is in degrees or radians`,
      'deg or rad for the phase',
    );
  const last = sweep.f[sweep.f.length - 1];
  if (!frequency.unit && last < LOWEST_LIKELY_HERTZ)
    warnings.add(
      `${quote(frequency.header)} names no unit and was read as Hz, so the sweep ends at ${formatQuantity(last, 'Hz')}.`,
    );
  const isSmall = (column: Column): boolean =>
    column.role === 'phase' || largest(column) <= UNCALIBRATED_REFLECTION;
  if (!first.quantity && source.every(({ column }) => isSmall(column))) {
    if (sweep.f.length >= ENOUGH_ROWS)
      throw askForColumns(
        table,
        `${quote(first.header)} stays within the unit circle, and does not say whether it is in Ω or an S parameter`,
        're or mag for Ω, with :s11 for a reflection, with :s21 for a transmission',
      );
    warnings.add(
      `${quote(first.header)} names no unit and was read as Ω, but its values would also suit a reflection.`,
    );
  }
  for (const { column } of source) {
    const unit = COIL_OR_CAPACITOR[column.role];
    if (unit && !column.unit && largest(column) > LARGEST_LIKELY_L_OR_C)
      warnings.add(
        `${quote(column.header)} names no unit and was read as ${unit}, so it reaches ${formatQuantity(largest(column), unit)}: add its unit to the header.`,
      );
  }
  if (source[0].quantity === 'reflection') warnings.add(ASSUMED_REFERENCE);
}

/** A magnitude alone may be all that could be understood of a complex value. */
function explainMissingPhase(empty: Component | undefined, [{ column }]: Source, table: Table): void {
  if (empty) table.warnings.add(`The column ${quote(empty.column.header)} holds no numbers.`);
  if (column.isGiven || column.trace !== '') return;
  if (table.headers.includes(UNLABELLED)) {
    table.warnings.add('The phase is missing: open the file together with the one that has it.');
    return;
  }
  const unknown = previewOf(table).firstRow.findIndex(
    (cell, index) => isNumber(cell) && !table.values.has(index),
  );
  if (unknown >= 0)
    table.warnings.add(
      `${quote(column.header)} was read as a magnitude without phase, since column ${unknown + 1} has no known header.`,
    );
}

function missingHalf({ column }: Component, table: Table): FileRefusal {
  const preview = previewOf(table);
  const hasUnknown =
    preview.headers.length > table.columns.length && !table.headers.includes(UNLABELLED) && !column.isGiven;
  const isAlone = !hasUnknown && table.columns.length === 2;
  const otherwise = hasUnknown ? `, or if another column holds it, ${nameTheColumns(table)}` : '';
  const together = isAlone ? ' If the missing half is in a second file, open both together.' : '';
  const message = `The header on ${table.warnings.place(table.start)} has ${quote(column.header)} but no ${partnerOf(column)} to go with it: export the real and imaginary parts${otherwise}.${together}`;
  return Object.assign(new FileRefusal(message, preview), { isHalf: isAlone });
}

/**
 * A table often says the same in several ways. Where they disagree, those that agree are right.
 * Changes the samples, which were read from the first source and stand by the index of their row.
 */
function resolveConflicts(
  samples: Map<number, Sample>,
  [usual, ...others]: Source[],
  crossChecks: Component[],
  { values, warnings }: Table,
): void {
  if (crossChecks.every((each) => usual.includes(each))) return;
  const conflicts = new Map<Component, { source: Source; rows: number[] }>();
  for (const [i, sample] of samples) {
    const stated = ({ column, convert }: Component): number =>
      convert(values.get(column.index)?.[i] ?? NaN, sample.f);
    const conflicting = (source: Source, value: Sample): Component[] =>
      crossChecks.filter(
        (each) =>
          !source.includes(each) && Number.isFinite(stated(each)) && !agrees(each, stated(each), value),
      );
    let best = { source: usual, against: conflicting(usual, sample) };
    for (const source of best.against.length > 0 ? others : []) {
      const value = { ...sample, ...valueOf(source, stated(source[0]), source[1] && stated(source[1])) };
      const against = conflicting(source, value);
      if (!Number.isFinite(value.re + value.im) || against.length >= best.against.length) continue;
      best = { source, against };
      samples.set(i, value);
    }
    for (const each of best.against) {
      if (!conflicts.get(each)?.rows.push(sample.row))
        conflicts.set(each, { source: best.source, rows: [sample.row] });
    }
  }
  for (const [{ column }, { source, rows }] of conflicts) {
    const used = source.map((each) => quote(each.column.header)).join(' and ');
    const more = rows.length > 1 ? ` and ${rows.length - 1} more` : '';
    warnings.add(
      `On ${warnings.place(rows[0])}${more}, ${quote(column.header)} disagrees with ${used}, from which the sweep was read.`,
    );
  }
}
