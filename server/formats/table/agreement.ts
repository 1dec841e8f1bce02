/** A table often says the same in several ways. Where they disagree, those that agree are right. */
import { quote } from '../problems';
import type { Sample } from '../samples';
import type { Table } from './cells';
import { agrees, valueOf, type Component, type Source } from './components';

/** Changes the samples, which were read from the first source and stand by the index of their row. */
export function resolveConflicts(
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
