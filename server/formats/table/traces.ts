import { namedAfter } from '../samples';
import type { Sweep } from '../sweep';
import type { ColumnValues } from './cells';
import { isValue, type Column, type ColumnQuantity } from './column';
import { componentOf, sourcesOf } from './components';

/** The columns that describe one sweep. */
export interface TraceGroup {
  name: string;
  quantity: Sweep['quantity'];
  isMemory: boolean;
  frequency: Column;
  columns: Column[];
}

/** The quantity of each live trace, by its name. The header of a memory leaves it out. */
export type TraceQuantities = Map<string, ColumnQuantity>;

const DISPLAY_TRACE = /^(trace|tr)\s*\d+$/i;
const EXPRESSION = /^expression\s*\d+/i;

/**
 * Sorts a table's columns into sweeps. The traces of the Bode Analyzer Suite are views of one impedance and
 * one gain, so they are put together; an expression is a sweep of its own, and so are named traces that differ.
 * Columns belong to the frequency on their left.
 */
export function groupTraces(all: Column[], numbers: ColumnValues, known: TraceQuantities): TraceGroup[] {
  const frequencies = all.filter(({ role }) => role === 'frequency');
  const frequencyOf = (column: Column): Column =>
    frequencies.findLast(({ index }) => index < column.index) ?? frequencies[0];
  return frequencies.flatMap((frequency) => {
    const columns = all.filter((column) => isValue(column) && frequencyOf(column) === frequency);
    const memory = frequency.trace;
    const traces = columns.map((column) => ({ ...column, trace: withoutPrefix(column.trace, memory) }));
    const groups = new Map<string, TraceGroup>();
    const stating = new Set(traces.filter(({ quantity }) => quantity).map(({ trace }) => trace));
    const mayBeView = ({ trace }: Column): boolean =>
      DISPLAY_TRACE.test(trace) || (stating.has(trace) && !EXPRESSION.test(trace));
    const areViews = !holdSeveralSweeps(traces.filter(mayBeView), numbers);
    traces.forEach((column, i) => {
      if (column.quantity && column.trace && !memory) known.set(column.trace, column.quantity);
      const quantity = inferQuantity(column, traces, known);
      const kind = quantity === 'gain' ? 'gain' : 'impedance';
      const own = !mayBeView(column) ? column.trace : areViews ? '' : ownerOf(column);
      const name = own || (kind === 'gain' ? 'Gain' : 'Impedance');
      const key = `${kind} ${name}`;
      const group = groups.get(key) ?? {
        name,
        quantity: kind,
        isMemory: memory !== '',
        frequency,
        columns: [],
      };
      group.columns.push({ ...columns[i], quantity });
      groups.set(key, group);
    });
    return memory ? namedAfter(memory, [...groups.values()]) : [...groups.values()];
  });
}

/** "Card" of "Card: Trace 1", and nothing of "Trace 1". */
function ownerOf({ trace }: Column): string {
  return trace.replace(/(^|:)\s*(trace|tr)\s*\d+$/i, '').trim();
}

/** Whether traces of different names say different things, as "Reader: R" and "Card: R" do. */
function holdSeveralSweeps(columns: Column[], numbers: ColumnValues): boolean {
  const [first, ...others] = [...new Set(columns.map(ownerOf))].map((owner) =>
    columns.filter((column) => ownerOf(column) === owner),
  );
  const quantityOf = (own: Column[]): ColumnQuantity | undefined =>
    sourcesOf(own.map(componentOf)).find((source) => source.length === 2)?.[0].quantity;
  const differ = (a: Column, b: Column): boolean => {
    const [ofA = [], ofB = []] = [a, b].map(({ index }) => numbers.get(index));
    return ofA.some((value, row) => !Object.is(value, ofB[row]));
  };
  const seen = first ? [...first] : [];
  return others.some((own) => {
    const twins = own.flatMap((a) => seen.filter((b) => saysTheSame(a, b)).map((b) => [a, b]));
    seen.push(...own);
    if (twins.length > 0) return twins.some(([a, b]) => differ(a, b));
    return quantityOf(own) !== undefined && quantityOf(own) === quantityOf(first);
  });
}

/** Two phases of one sweep may differ by whole turns, so they tell nothing. */
function saysTheSame(a: Column, b: Column): boolean {
  return (
    a.role !== 'phase' && a.role === b.role && a.quantity === b.quantity && a.unit?.base === b.unit?.base
  );
}

function withoutPrefix(trace: string, memory: string): string {
  return memory && trace.startsWith(memory) ? trace.slice(memory.length).replace(/^\s*:\s*/, '') : trace;
}

/** Nothing where the header leaves it open, as in "f, re, im". */
function inferQuantity(column: Column, all: Column[], known: TraceQuantities): ColumnQuantity | undefined {
  const own = (other: Column): ColumnQuantity | undefined => {
    const stated = statedQuantity(other) ?? known.get(other.trace);
    // The suite writes a unit for every impedance and admittance that is not in dB.
    const isBareTrace = DISPLAY_TRACE.test(other.trace) && other.role !== 'phase' && !other.unit;
    return stated ?? (isBareTrace ? 'gain' : undefined);
  };
  const sameTrace = all.filter(({ trace }) => trace === column.trace);
  const left = sameTrace[sameTrace.indexOf(column) - 1] as Column | undefined;
  // In "Return loss, Phase, |Z|, Theta", each angle is that of the magnitude before it.
  const magnitude = column.role === 'phase' && left?.role === 'magnitude' ? [left] : [];
  for (const relatives of [[column], magnitude, sameTrace, EXPRESSION.test(column.trace) ? [] : all]) {
    const quantities = new Set(relatives.map(own).filter((quantity) => quantity !== undefined));
    if (quantities.size === 1) return [...quantities][0];
  }
  return DISPLAY_TRACE.test(column.trace) || EXPRESSION.test(column.trace) ? 'gain' : undefined;
}

function statedQuantity({ quantity, role, unit }: Column): ColumnQuantity | undefined {
  if (quantity) return quantity;
  if (unit?.base === 'S') return 'admittance';
  if (role === 'phase') return undefined;
  const isPart = role === 'real' || role === 'imaginary' || role === 'magnitude';
  return !isPart || unit?.base === 'Ω' || unit?.base === 'lost' ? 'impedance' : undefined;
}
