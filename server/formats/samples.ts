import type { Complex } from '../numeric/complex';
import { formatQuantity } from '../units/format';
import { MAX_SWEEPS } from './limits';
import { FileRefusal, type Warnings } from './problems';
import type { Sweep } from './sweep';

/** One point as the file has it. Without a phase, `re` holds the magnitude. */
export interface Sample extends Complex {
  row: number;
  f: number;
}

type SweepKind = Pick<Sweep, 'name' | 'quantity'> & { hasPhase: boolean };

/** So many rows in order are no accident. */
const LONG_RUN = 8;
/** A run that is so many times shorter than the first is a few misplaced rows, and no sweep. */
const MOST_LENGTH_RATIO = 10;

/** Makes samples keep the promises of `Sweep`, and reports each change. Nothing, if no sample is left. */
export function toSweep(samples: Sample[], kind: SweepKind, warnings: Warnings): Sweep | undefined {
  const usable = samples.filter((sample) => isUsable(sample, kind, warnings));
  const kept = inRisingOrder(usable, warnings);
  if (kept.length === 0) return undefined;
  const column = (key: keyof Sample): Float64Array => new Float64Array(kept.map((sample) => sample[key]));
  const base = { name: kind.name, quantity: kind.quantity, f: column('f') };
  return kind.hasPhase
    ? { ...base, re: column('re'), im: column('im') }
    : { ...base, re: null, im: null, magnitude: column('re') };
}

/** The sweeps that stand one below the other. Rows that are merely out of order stay together. */
export function splitAtRestarts<Point extends Sample>(samples: Point[], warnings: Warnings): Point[][] {
  const runs: Point[][] = [];
  let direction = 0;
  for (const sample of samples) {
    const step = Math.sign(sample.f - (runs.at(-1)?.at(-1)?.f ?? NaN));
    const goesOn = step * direction >= 0;
    if (goesOn) runs[runs.length - 1].push(sample);
    else runs.push([sample]);
    direction = goesOn ? direction || step : 0;
  }
  const [first, ...later] = runs;
  const isRepeat = (run: Sample[]): boolean =>
    Math.min(run.length, first.length) >=
      Math.max(2, Math.max(run.length, first.length) / MOST_LENGTH_RATIO) &&
    (liesWithin(run, first)
      ? run.length >= LONG_RUN || liesWithin(first, run)
      : first.length >= LONG_RUN && liesWithin(first, run));
  if (later.length === 0 || !later.every(isRepeat)) return [samples];
  checkSweepCount(runs.length);
  warnings.add(
    `The frequency starts anew on ${warnings.place(later[0][0].row)}, so there are ${runs.length} sweeps.`,
  );
  return runs;
}

export function checkSweepCount(count: number): void {
  if (count > MAX_SWEEPS)
    throw new FileRefusal(`The file holds more than ${MAX_SWEEPS} sweeps, which is the limit.`);
}

/** For the most part. */
function liesWithin(run: Sample[], other: Sample[]): boolean {
  const [start, end] = [other[0].f, other[other.length - 1].f];
  return run.filter(({ f }) => (f - start) * (f - end) <= 0).length > run.length / 2;
}

/** After the memory or sheet that holds them: "Card" for a single one, and "Card: Gain" among several. */
export function namedAfter<Named extends { name: string }>(owner: string, all: Named[]): Named[] {
  return all.map((each) => ({ ...each, name: all.length === 1 ? owner : `${owner}: ${each.name}` }));
}

/** Numbers the later sweeps of one name: "Card", "Card (2)". */
export function withUniqueNames(sweeps: Sweep[]): Sweep[] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return sweeps.map((sweep) => {
    let name = sweep.name;
    let count = counts.get(name) ?? 1;
    while (taken.has(name)) name = `${sweep.name} (${++count})`;
    counts.set(sweep.name, count);
    taken.add(name);
    return { ...sweep, name };
  });
}

function isUsable({ row, f, re, im }: Sample, kind: SweepKind, warnings: Warnings): boolean {
  if (!(f > 0 && Number.isFinite(f))) warnings.drop(row, 'its frequency is not a positive number');
  else if (!Number.isFinite(re) || !Number.isFinite(im))
    warnings.drop(row, `it gives no finite ${kind.quantity}`);
  else return true;
  return false;
}

function inRisingOrder(samples: Sample[], warnings: Warnings): Sample[] {
  const falling = samples.find((sample, i) => i > 0 && sample.f < samples[i - 1].f);
  if (falling)
    warnings.add(`The frequency falls on ${warnings.place(falling.row)}, so the sweep was sorted.`);
  const kept: Sample[] = [];
  for (const sample of falling ? samples.toSorted((a, b) => a.f - b.f) : samples) {
    const previous = kept.at(-1);
    if (previous?.f !== sample.f) {
      kept.push(sample);
      continue;
    }
    const frequency = formatQuantity(sample.f, 'Hz', { digits: 7 });
    const difference = previous.re === sample.re && previous.im === sample.im ? '' : ' with another value';
    warnings.drop(sample.row, `it repeats the ${frequency} of ${warnings.place(previous.row)}${difference}`);
  }
  return kept;
}
