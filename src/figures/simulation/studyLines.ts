/** A study's runs, sorted into lines along its first step. */
import {
  evenChoice,
  IMPEDANCE_METHODS,
  QUANTITIES,
  readingError,
  type MethodKey,
  type Run,
  type StepAxis,
  type StepValues,
  type StudyReport,
} from '../../../server/protocol';
import type { Axis } from '../plot/figureSpec';
import { repeatsDefinition } from '../tables/resultsTable';

/** The runs that share the values of all further steps. */
export interface StudyLine {
  others: StepValues;
  /** Rising. For a step over placements, their indexes. */
  x: number[];
  runs: Run[];
}

/** Less loading than this is not worth a plot. */
const LEAST_LOADING = 1e-4;
/** A list whose ends are this far apart is drawn on a logarithmic axis. */
const WIDE_RATIO = 30;

export function studyLines({ axes, runs }: StudyReport): StudyLine[] {
  if (axes.length === 0) return [{ others: {}, x: [0], runs }];
  const [first, ...further] = axes;
  const positions = stepPositions(first);
  const order = [...positions.keys()].sort((a, b) => positions[a] - positions[b]);
  const x = order.map((index) => positions[index]);
  return Array.from({ length: runs.length / x.length }, (_, line) => {
    const start = line * x.length;
    return {
      others: Object.fromEntries(further.map(({ name }) => [name, runs[start].step[name]])),
      x,
      runs: order.map((index) => runs[start + index]),
    };
  });
}

/** At most `most` lines, evenly spread, with the one through `picked` among them. */
export function chooseLines(lines: StudyLine[], most: number, picked?: StepValues): StudyLine[] {
  const chosen = evenChoice(lines, most);
  const wanted = picked && lines.find(({ others }) => agreesWith(picked, others));
  if (!wanted || chosen.includes(wanted)) return chosen;
  const distance = (line: StudyLine): number => Math.abs(lines.indexOf(line) - lines.indexOf(wanted));
  const [nearest] = chosen.toSorted((a, b) => distance(a) - distance(b));
  return chosen.map((line) => (line === nearest ? wanted : line));
}

/** Where each value of a step lies on its axis. */
export function stepPositions(axis: StepAxis): number[] {
  return axis.kind === 'value' ? axis.values : [...axis.values.keys()];
}

export function stepAxis(axis: StepAxis): Axis {
  const title = axis.name;
  if (axis.kind === 'placement') return { unit: '', scale: 'lin', title, categories: axis.values };
  const [least, most] = [Math.min(...axis.values), Math.max(...axis.values)];
  const isWide = axis.scale === 'list' && least > 0 && most >= WIDE_RATIO * least;
  return { unit: axis.unit, scale: axis.scale === 'log' || isWide ? 'log' : 'lin', title };
}

/** The methods that are judged against the true value, the recommended one first. */
export function judgedMethods({ runs }: StudyReport): MethodKey[] {
  const drivenDiffers = runs.some(
    ({ results }) => results.driven && !repeatsDefinition(results, results.driven),
  );
  return [...IMPEDANCE_METHODS, ...(drivenDiffers ? (['driven'] as const) : [])];
}

export function hasLoading({ runs }: StudyReport): boolean {
  return runs.some(({ results }) =>
    QUANTITIES.some(
      (quantity) => Math.abs(readingError(results, 'definition', quantity) ?? 0) > LEAST_LOADING,
    ),
  );
}

/** Whether `step` has all of `values`. */
export function agreesWith(step: StepValues, values: StepValues): boolean {
  return Object.entries(values).every(([name, value]) => step[name] === value);
}
