import { scaleLinear, scaleLog, scaleSymlog, type ScaleContinuousNumeric } from 'd3-scale';
import { TOLERATED_ERROR } from '../../../server/protocol';
import { formatDeviation, formatNumber, formatQuantity } from '../../../server/units/format';
import type { Axis, Range } from './figureSpec';

export type Scale = ScaleContinuousNumeric<number, number>;

export interface Tick {
  value: number;
  /** In pixels. */
  at: number;
  label: string;
}

/** Counts as zero: scales underflow on less. */
const NEGLIGIBLE = 1e-100;
/** As fractions of the values: a span that ticks can still tell apart, and the room beside a single value. */
const [LEAST_SPAN, LONE_MARGIN] = [1e-9, 0.05];

/** From values to pixels. On a log axis the range must be positive, as `extent` makes it. */
export function createScale({ scale }: Axis, range: Range, pixels: Range): Scale {
  if (scale === 'symlog') return scaleSymlog(range, pixels).constant(TOLERATED_ERROR);
  return (scale === 'log' ? scaleLog() : scaleLinear()).domain(range).range(pixels);
}

function fractionOfAxis(axis: Axis, full: Range, [from, to]: Range): number {
  const position = createScale(axis, full, [0, 1]);
  return position(to) - position(from);
}

/** It at least doubles the scale. */
export function isWorthZooming(axis: Axis, full: Range, range: Range): boolean {
  return 2 * fractionOfAxis(axis, full, range) < 1;
}

/** A value as a read-out at the cursor. */
export function formatOnAxis({ unit, categories }: Axis, value: number, digits?: number): string {
  if (categories) return categories[value] ?? '';
  return unit === '%' ? formatDeviation(value) : formatQuantity(value, unit, { digits, padded: true });
}

export function isDrawable({ scale }: Axis, value: number | null): value is number {
  return value !== null && Number.isFinite(value) && (scale !== 'log' || value > NEGLIGIBLE);
}

/** The range of the values that the axis can show. It is never narrower than `least` of its own size, nor empty. */
export function extent(axis: Axis, values: Iterable<number | null>, least = LEAST_SPAN): Range {
  let [from, to] = [Infinity, -Infinity];
  for (const value of values) {
    if (!isDrawable(axis, value)) continue;
    from = Math.min(from, value);
    to = Math.max(to, value);
  }
  if (from > to) return axis.scale === 'log' ? [1, 10] : [0, 1];
  const size = Math.max(Math.abs(from), Math.abs(to));
  if (size < NEGLIGIBLE) return [-1, 1];
  if (to - from >= least * size) return [from, to];
  const margin = size * (from === to ? LONE_MARGIN : least / 2);
  return [from - margin, to + margin];
}

/** The densest round ticks whose labels each get `room(label)` pixels. */
export function createTicks(axis: Axis, scale: Scale, room: (label: string) => number): Tick[] {
  const [from, to] = scale.domain();
  const choices = tickChoices(axis, from, to);
  const fits = (ticks: Tick[]): boolean =>
    ticks
      .slice(1)
      .every((tick, i) => Math.abs(tick.at - ticks[i].at) >= (room(tick.label) + room(ticks[i].label)) / 2);
  const candidates = choices
    .filter((values) => values.length > 0)
    .map((values) => {
      const label = labeller(axis, values);
      return values.map((value) => ({ value, at: scale(value), label: label(value) }));
    });
  // A single tick gives no scale, so a low strip gets the outer two of a denser choice.
  const ends = candidates.toReversed().map((ticks) => ticks.toSpliced(1, ticks.length - 2));
  const best = [...candidates, ...ends].find((ticks) => ticks.length > 1 && fits(ticks));
  return best ?? candidates.at(-1)?.slice(0, 1) ?? [];
}

/** A linear axis keeps one prefix, that of its largest tick: 0.5 Ω beside 1 Ω, not 500 mΩ. */
function labeller({ unit, scale, categories }: Axis, values: number[]): (value: number) => string {
  if (categories) return (value) => categories[value];
  // Round values drop their trailing zeros, so this gives each just the digits that it needs.
  const precision = { digits: 12 };
  if (unit === '%') return (value) => `${formatNumber(100 * value, precision)} %`;
  const largest = Math.max(...values.map(Math.abs));
  const [number, prefixedUnit] = formatQuantity(largest, unit, precision).split(' ');
  if (scale === 'log' || unit === '' || unit === '°')
    return (value) => formatQuantity(value, unit, precision);
  const factor = prefixedUnit === unit ? 1 : Number(number) / largest;
  return (value) => `${formatNumber(value * factor, precision)} ${prefixedUnit}`;
}

function tickChoices({ scale, categories }: Axis, from: number, to: number): number[][] {
  const isInView = (value: number): boolean => value >= from && value <= to;
  if (categories) {
    const indexes = [...categories.keys()].filter(isInView);
    return [1, 2, 5, 10, 20, 50].map((stride) => indexes.filter((index) => index % stride === 0));
  }
  if (scale === 'symlog')
    return symlogChoices(Math.max(-from, to, TOLERATED_ERROR)).map((values) => values.filter(isInView));
  return scale === 'log' && to / from >= 10 ? logChoices(from, to) : linearChoices(from, to);
}

function symlogChoices(reach: number): number[][] {
  // ±1 % lie closest to their neighbour, and a band marks them anyway, so they give way first.
  const choices = logChoices(TOLERATED_ERROR, reach).flatMap((sizes) => [
    sizes,
    sizes.filter((size) => size > TOLERATED_ERROR),
  ]);
  const topDecade = Number(`1e${Math.floor(Math.log10(reach))}`);
  return [...choices.filter((sizes) => sizes.length > 0), [topDecade], []].map((sizes) => [
    ...sizes.map((size) => -size).reverse(),
    0,
    ...sizes,
  ]);
}

function linearChoices(from: number, to: number): number[][] {
  const linear = scaleLinear().domain([from, to]);
  return [10, 7, 5, 4, 3, 2, 1].map((count) => linear.ticks(count));
}

function logChoices(from: number, to: number): number[][] {
  const first = Math.floor(Math.log10(from));
  const decades = Array.from({ length: Math.ceil(Math.log10(to)) - first + 1 }, (_, i) => first + i);
  const values = (multiples: number[], stride: number): number[] =>
    decades
      .filter((decade) => decade % stride === 0)
      .flatMap((decade) => multiples.map((multiple) => Number(`${multiple}e${decade}`)))
      .filter((value) => value >= from && value <= to);
  return [values([1, 2, 5], 1), values([1, 3], 1), ...[1, 2, 3, 6, 12].map((stride) => values([1], stride))];
}
