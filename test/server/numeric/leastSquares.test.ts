import { expect, test } from 'vitest';
import { minimise, NormalEquations } from '../../../server/numeric/leastSquares';

const ONES = Float64Array.of(1, 1, 1);
const X = Float64Array.of(0, 1, 2);

test('the line through three points, with its covariance', () => {
  const line = new NormalEquations([ONES, X], Float64Array.of(0, 2, 1)).solve([0, 1])!;
  expect(line.solution).toEqual([expect.closeTo(0.5, 12), expect.closeTo(0.5, 12)]);
  expect(line.covariance(1)).toEqual([expect.closeTo(-0.5, 12), expect.closeTo(0.5, 12)]);
});

test('columns whose products overflow have no solution', () => {
  const columns = [ONES, X].map((column) => column.map((value) => value * 1e200));
  expect(new NormalEquations(columns, X).solve([0, 1])).toBeNull();
  expect(minimise(() => ({ columns, residuals: X }), [0, 0])).toBeNull();
});
