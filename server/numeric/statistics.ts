let scratch = new Float64Array(0);

/** NaN counts as the largest value. */
export function median(values: ArrayLike<number>): number {
  const count = values.length;
  if (count === 0) return NaN;
  if (scratch.length < count) scratch = new Float64Array(count);
  let known = 0;
  for (let at = 0; at < count; at++) if (!Number.isNaN(values[at])) scratch[known++] = values[at];
  const upper = count >> 1;
  if (upper >= known) return NaN;
  select(scratch, known, upper);
  if (count % 2 === 1) return scratch[upper];
  let lower = scratch[0];
  for (let at = 1; at < upper; at++) lower = Math.max(lower, scratch[at]);
  return (lower + scratch[upper]) / 2;
}

/** Of the values, or of a term in each. */
export function mean(values: ArrayLike<number>, term = (value: number): number => value): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += term(values[i]);
  return sum / values.length;
}

/** The standard deviation of the population that at least two `values` are drawn from. */
export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}

/** Hoare's selection: moves the value of this rank to its sorted place, with none larger before it. */
function select(values: Float64Array, count: number, rank: number): void {
  for (let first = 0, last = count - 1; first < last;) {
    const pivot = values[rank];
    let low = first;
    let high = last;
    while (low <= high) {
      while (values[low] < pivot) low++;
      while (values[high] > pivot) high--;
      if (low > high) break;
      const moved = values[low];
      values[low++] = values[high];
      values[high--] = moved;
    }
    if (high < rank) first = low;
    if (low > rank) last = high;
  }
}
