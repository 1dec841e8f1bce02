/** Adds to `indices` where `values` is lowest and highest, from `first` up to `end`. */
export function addExtremes(indices: Set<number>, values: Float64Array, first: number, end: number): void {
  let lowest = first;
  let highest = first;
  let low = Infinity;
  let high = -Infinity;
  for (let at = first; at < end; at++) {
    const value = values[at];
    if (value < low) {
      low = value;
      lowest = at;
    }
    if (value > high) {
      high = value;
      highest = at;
    }
  }
  indices.add(lowest).add(highest);
}
