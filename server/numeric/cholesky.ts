/**
 * A = L·Lᵀ for a small symmetric matrix. It is written out, since a bench takes thousands of these, and ml-matrix
 * spends most of that time on allocating.
 */

/** L, row by row. `entry` is asked for the lower triangle only. Null if the matrix is not positive definite. */
export function factorCholesky(
  size: number,
  entry: (row: number, column: number) => number,
): Float64Array | null {
  const lower = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = entry(row, column);
      for (let k = 0; k < column; k++) rest -= lower[row * size + k] * lower[column * size + k];
      if (column === row && !(rest > 0)) return null;
      lower[row * size + column] = column === row ? Math.sqrt(rest) : rest / lower[column * (size + 1)];
    }
  }
  return lower;
}

export function solveCholesky(lower: Float64Array, right: readonly number[]): number[] {
  const size = right.length;
  const x = [...right];
  for (let row = 0; row < size; row++) {
    for (let k = 0; k < row; k++) x[row] -= lower[row * size + k] * x[k];
    x[row] /= lower[row * (size + 1)];
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let k = row + 1; k < size; k++) x[row] -= lower[k * size + row] * x[k];
    x[row] /= lower[row * (size + 1)];
  }
  return x;
}
