import { describe, expect, test } from 'vitest';
import { uncertaintyOf, type Linearised } from '../../../server/fitting/uncertainty';
import { dot } from '../../../server/numeric/leastSquares';

interface Value {
  /** The derivative of the first few samples by its position. */
  column: number[];
  value?: number;
  typical?: number;
  bounds?: { low: number; high: number };
  axis?: object;
}

const SAMPLES = 16;
const padded = (column: number[]) => Float64Array.from({ length: SAMPLES }, (_, i) => column[i] ?? 0);

/** Of a linear model in the values A, B, C …, whose noise has this σ. The covariance is σ² times the inverse of JᵀJ. */
function uncertainty(values: Value[], more: Partial<Linearised> = {}, sigma = 1) {
  const same = (value: number) => value;
  const { estimates, groups } = uncertaintyOf({
    unknowns: values.map(({ typical = 0, bounds }, at) => ({ name: 'ABCD'[at], typical, bounds })),
    axes: values.map(({ axis }) => ({ toValue: same, toPosition: same, low: -1e9, high: 1e9, ...axis })),
    values: values.map(({ value = 100 }) => value),
    columns: values.map(({ column }) => padded(column)),
    residuals: padded([]).fill(sigma * Math.sqrt(1 - values.length / SAMPLES)),
    givenLoss: null,
    varianceFromBench: () => 0,
    ...more,
  } as Linearised);
  const names = groups.map((group) => group.map(({ unknown }) => unknown.name).join(''));
  return { estimates, sigmas: estimates.map((each) => each.sigma), groups: names };
}

const close = (value: number) => expect.closeTo(value, 5);
/** Two values, each with a σ of `sigmas`, whose errors have this correlation. */
function correlated(correlation: number, sigmas = [1, 1]) {
  const rest = Math.sqrt(1 - correlation ** 2);
  const columns = [
    [1, 0],
    [correlation, rest],
  ];
  return columns.map((column, at) => ({ column: column.map((each) => each / rest / sigmas[at]) }));
}

describe('standard errors', () => {
  test('are those of linear least squares', () => {
    expect(uncertainty([{ column: [3, 4] }, { column: [0, 0, 0.5] }], {}, 2).sigmas).toEqual([
      close(0.4),
      close(4),
    ]);
    expect(uncertainty(correlated(0.8, [2, 3])).sigmas).toEqual([close(2), close(3)]);
  });

  test("take in the bench's variance", () => {
    const varianceFromBench = (influence: Float64Array) => 3 * dot(influence, influence);
    expect(uncertainty([{ column: [5] }], { varianceFromBench }).sigmas).toEqual([close(0.4)]);
  });

  test('go from the axis to the value, as does the error with all other values exact', () => {
    const axis = { toValue: Math.exp, toPosition: Math.log };
    const [{ sigma, resolution }] = uncertainty([{ column: [60, 80], value: 5, axis }], {}, 2).estimates;
    expect([sigma, resolution]).toEqual([close(0.1), close(0.1 * Math.sqrt(15 / 16))]);
  });

  test('follow the slope of an axis that bends close to 0', () => {
    const axis = { toValue: (position: number) => 1 / position, toPosition: (value: number) => 1 / value };
    const [sigma] = uncertainty([{ column: [1e9], value: 1e7, axis }]).sigmas;
    expect(sigma / 1e5).toBeCloseTo(1, 4);
  });

  test.each([0, 1])('are taken inwards from the end of an axis: %d', (value) => {
    const axis = { toValue: (position: number) => Math.min(Math.max(position, 0), 1), low: 0, high: 1 };
    expect(uncertainty([{ column: [10], value, axis }]).estimates).toMatchObject([
      { sigma: close(0.1), isAtBound: true },
    ]);
    expect(uncertainty([{ column: [10], value: Math.abs(value - 1e-6), axis }]).estimates[0].isAtBound).toBe(
      false,
    );
  });
});

describe('a value gets no number', () => {
  test('if its σ is above a quarter of it', () => {
    expect(uncertainty([{ column: [1], value: -4.01 }]).groups).toEqual([]);
    expect(uncertainty([{ column: [1], value: 3.99 }])).toMatchObject({ groups: ['A'], sigmas: [close(1)] });
  });

  test('unless σ is small against the size at which it would matter, or it lies on a bound of .fit', () => {
    const faint = { column: [1], value: 1 };
    expect(uncertainty([{ ...faint, typical: 4.01 }]).groups).toEqual([]);
    expect(uncertainty([{ ...faint, typical: 3.99 }]).groups).toEqual(['A']);
    expect(uncertainty([{ ...faint, typical: 4.01, axis: { isInverse: true } }]).groups).toEqual(['A']);
    expect(uncertainty([{ ...faint, bounds: { low: 1, high: 2 } }]).groups).toEqual([]);
  });

  test('nor does one that is correlated with it by more than 0.9, and moves by more than 0.02', () => {
    const groupsAt = (correlation: number, sigma: number) => {
      const [first, second] = correlated(correlation, [3, sigma]);
      return uncertainty([{ ...first, value: 1, typical: 100 }, second]).groups;
    };
    expect(groupsAt(0.91, 0.021)).toEqual(['AB']);
    expect(groupsAt(0.89, 0.021)).toEqual([]);
    expect(groupsAt(0.91, 0.019)).toEqual([]);
  });

  test('if it has no effect, or the same as another', () => {
    const { groups, sigmas } = uncertainty([
      { column: [1] },
      { column: [] },
      { column: [-2] },
      { column: [0, 1] },
    ]);
    expect(groups).toEqual(['AC', 'B']);
    expect(sigmas).toEqual([Infinity, Infinity, Infinity, close(1)]);
  });

  test('where the same means to 1e-13 in the smaller eigenvalue, half the square of their angle', () => {
    const isBlind = (eigenvalue: number) =>
      uncertainty([{ column: [1] }, { column: [1, Math.sqrt(2 * eigenvalue)] }]).sigmas[0] === Infinity;
    expect([isBlind(0.5e-13), isBlind(2e-13)]).toEqual([true, false]);
  });

  test('one that moves by less than 2 % of such a value keeps its number, with that much more error', () => {
    const beside = (share: number) => uncertainty([{ column: [1e6 * share] }, { column: [1e6] }]);
    expect(beside(0.019)).toMatchObject({ groups: ['A'], sigmas: [Infinity, close(0.019)] });
    expect(beside(0.021).groups).toEqual(['AB']);
  });

  test("if only the card's given resistors part it from another, and the coil changes with it", () => {
    const values = [{ column: [1] }, { column: [0, 1] }, { column: [0, 0, 1] }];
    const givenLoss = padded([1, 1]);
    const groupsIf = (share: number) =>
      uncertainty(values, {
        givenLoss,
        coilChange: (direction) => (share * Math.hypot(...direction)) / Math.SQRT2,
      }).groups;
    expect([groupsIf(0.021), groupsIf(0.019)]).toEqual([['AB'], []]);
  });
});
