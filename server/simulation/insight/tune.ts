import type { Element } from '../../netlist/design';
import { findRoot } from '../../numeric/roots';
import { formatF0, formatQuantity } from '../../units/format';
import type { Hertz } from '../../units/quantity';
import type { Progress } from '../progress';
import { modelAt, type Model } from '../model';
import { cardOf, readCard } from '../readCircuit';

/** Where values are looked for, and where the search starts for an element that is written as 0. */
const FARADS = { least: 1e-17, most: 1e-3, usual: 1e-12 };
const HENRIES = { least: 1e-12, most: 10, usual: 1e-6 };
const FIRST_RATIO = 1.02;
const LARGEST_RATIO = 1.5;
/** Of f0. The value is solved a hundred times finer, so that only a jump fails it. */
const TOLERANCE = 1e-8;

/** The value of a coil or capacitor at which its card's f0, in the full circuit, is `target`. */
export function tuneElement(
  model: Model,
  { kind, name: { key, text } }: Element,
  target: Hertz,
  progress: Progress,
): { value: number } | { problem: string } {
  const { least, most, usual } = kind === 'L' ? HENRIES : FARADS;
  const card = cardOf(model.design, key);
  const reached: Hertz[] = [];
  /** ln(f0 / target), or NaN where there is no f0. */
  const detuningAt = (value: number): number => {
    progress(0);
    const moved = modelAt(model.design, { [key]: value });
    const f0 = 'errors' in moved ? null : readCard(moved, card).definition.f0;
    if (f0 !== null) reached.push(f0);
    return Math.log((f0 ?? NaN) / target);
  };

  // Outwards from where a plain LC circuit would have it, so that the nearest of several solutions is found.
  const written = model.values.numbers.get(key) || usual;
  const start = Math.min(Math.max(written * Math.exp(2 * (detuningAt(written) || 0)), least), most);
  const first = { value: start, detuning: detuningAt(start) };
  const ends = [first, first];
  for (
    let ratio = FIRST_RATIO;
    ends[0].value > least || ends[1].value < most;
    ratio = Math.min(ratio ** 2, LARGEST_RATIO)
  ) {
    for (const [side, last] of ends.entries()) {
      const value = side === 0 ? Math.max(last.value / ratio, least) : Math.min(last.value * ratio, most);
      if (value === last.value) continue;
      const detuning = detuningAt(value);
      ends[side] = { value, detuning };
      if (!(detuning * last.detuning <= 0)) continue;
      const root = findRoot(
        detuningAt,
        { a: last.value, b: value, fa: last.detuning, fb: detuning },
        TOLERANCE / 100,
      );
      // The sign also changes where f0 jumps from one peak to another.
      if (Math.abs(detuningAt(root)) < TOLERANCE) return { value: root };
    }
  }
  return { problem: `No value of ${text} gives f0 = ${formatTarget(target)}: ${explain(reached, target)}` };
}

export function formatTarget(f0: Hertz): string {
  return formatQuantity(f0, 'Hz', { digits: 7 });
}

function explain(reached: Hertz[], target: Hertz): string {
  if (reached.length === 0) return 'the card has no resonance';
  const [lowest, highest] = [Math.min(...reached), Math.max(...reached)];
  if (highest < target) return `the highest that was found is ${formatF0(highest)}`;
  return lowest > target
    ? `the lowest that was found is ${formatF0(lowest)}`
    : 'the peak jumps past it, or vanishes there';
}
