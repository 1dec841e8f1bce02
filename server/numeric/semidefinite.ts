export interface SemidefiniteFactor {
  /** The columns of E in A = E·Eᵀ: as many as A has rank. */
  columns: number[][];
  /** The rows of A that are combinations of the rows before them. */
  dependentRows: number[];
  /** If false, no such E exists and the other fields mean nothing. */
  isSemidefinite: boolean;
}

/** What rounding leaves of an exact 0, where the diagonal is near 1: in a pivot, and in the column below it. */
const ZERO_PIVOT = 1e-14;
const NEGATIVE_PIVOT = -1e-11;
const ZERO_BELOW_PIVOT = 1e-6;

/** Cholesky's factor of a symmetric matrix that may be singular. Its diagonal should be of the order of 1. */
export function factorSemidefinite(matrix: number[][]): SemidefiniteFactor {
  const size = matrix.length;
  const columns: number[][] = [];
  const dependentRows: number[] = [];
  let isSemidefinite = true;
  for (let step = 0; step < size; step++) {
    const remainder = new Array<number>(size).fill(0);
    for (let row = step; row < size; row++) remainder[row] = matrix[row][step];
    for (const column of columns) {
      if (column[step] === 0) continue;
      for (let row = step; row < size; row++) remainder[row] -= column[row] * column[step];
    }
    const pivot = remainder[step];
    if (pivot > ZERO_PIVOT) {
      const root = Math.sqrt(pivot);
      columns.push(remainder.map((value) => value / root));
    } else {
      dependentRows.push(step);
      isSemidefinite &&=
        pivot > NEGATIVE_PIVOT && remainder.every((value) => Math.abs(value) < ZERO_BELOW_PIVOT);
    }
  }
  return { columns, dependentRows, isSemidefinite };
}
