import type { ComplexArray } from './complex';

/** Numbers as they cross JSON. Null is a point that has no value, and is drawn as a gap. */
export type Series = (number | null)[];

export interface ComplexSeries {
  re: Series;
  im: Series;
}

export function toSeries(values: Float64Array): Series {
  return Array.from(values, (value) => (Number.isFinite(value) ? value : null));
}

export function toComplexSeries({ re, im }: ComplexArray): ComplexSeries {
  return { re: toSeries(re), im: toSeries(im) };
}

/** At most `most` of the items, evenly spread, with the first and the last. */
export function evenChoice<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
}
