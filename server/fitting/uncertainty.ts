/**
 * What the derivatives J at the best fit say. The covariance is the pseudo-inverse of JᵀJ, times the residuals'
 * variance. Along an eigenvector of JᵀJ whose eigenvalue is 0, the values cannot be parted.
 */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { DisjointSets } from '../numeric/disjointSets';
import { dot } from '../numeric/leastSquares';
import { influenceOf, varianceFromResiduals } from '../numeric/residuals';
import { MOST_DIGITS } from '../units/formatLiteral';
import { boundReached, type Axis, type Unknown } from './unknowns';

export interface Estimate {
  unknown: Unknown;
  /** At the best fit. In a group, it is one of many that fit as well. */
  value: number;
  sigma: number;
  /** The error if all other values were exact. Rounding by less leaves the curve where it is. */
  resolution: number;
  /** Whether the fit would go on if the value could. */
  isAtBound: boolean;
}

export interface Uncertainty {
  estimates: Estimate[];
  /** The values that get no number, as they hang together. */
  groups: Estimate[][];
}

export interface Linearised {
  unknowns: Unknown[];
  axes: Axis[];
  values: number[];
  columns: Float64Array[];
  /** Widened for their correlation. */
  residuals: Float64Array;
  /** The derivative for raising all of the card's resistors that are not fitted, if it has some. */
  givenLoss: Float64Array | null;
  /** By what fraction the card's coil changes in a direction. */
  coilChange(direction: number[]): number;
  /** That of the weighted samples' sum with these factors, from the parts of the bench that were taken out. */
  varianceFromBench(influence: Float64Array): number;
}

/** Of columns of length 1. Numerical derivatives resolve no smaller eigenvalue. */
const SINGULAR = 1e-13;
/** A value whose σ is above this fraction of it is not known. */
const VAGUE = 0.25;
const CORRELATED = 0.9;
/** A value that moves less along its axis takes no part in another's doubt. */
const NOTICEABLE = 0.02;
/** Along an axis: the step for its slope, from where on that is taken downwards, and what counts as on a bound. */
const [NUDGE, NEAR_TOP, ON_BOUND] = [1e-6, 1e-3, 1e-9];

const LEAST_DIGITS = 3;

export function uncertaintyOf(fit: Linearised): Uncertainty {
  const { unknowns, axes, values, columns, residuals } = fit;
  const { covariance, blind } = decompose(columns);
  const positions = values.map((value, at) => axes[at].toPosition(value));
  const spreads = covariance.map((row) =>
    Math.sqrt(varianceFromResiduals(fit, row) + fit.varianceFromBench(influenceOf(columns, row))),
  );
  const noise = Math.sqrt(dot(residuals, residuals) / residuals.length);
  const estimates = unknowns.map((unknown, at): Estimate => {
    const { toValue, low, high } = axes[at];
    const shift = NUDGE * Math.min(positions[at] || 1, 1) * (positions[at] > high - NEAR_TOP ? -1 : 1);
    const slope = Math.abs((toValue(positions[at] + shift) - toValue(positions[at])) / shift);
    return {
      unknown,
      value: values[at],
      // What moves a little along a blind direction is in doubt by that much.
      sigma: slope * Math.hypot(spreads[at], ...blind.map((direction) => direction[at])),
      resolution: (slope * noise) / Math.sqrt(dot(columns[at], columns[at])),
      isAtBound: positions[at] <= low + ON_BOUND || positions[at] >= high - ON_BOUND,
    };
  });

  const sets = new DisjointSets<number>();
  const doubtful = new Set<number>();
  const doubt = (members: number[]): void =>
    members.forEach((member) => {
      doubtful.add(member);
      sets.join(members[0], member);
    });
  const indices = [...unknowns.keys()];
  const unbounded = [...blind, ...levelDirections(fit)].map((direction) =>
    indices.filter((at) => Math.abs(direction[at]) > NOTICEABLE),
  );
  unbounded.forEach(doubt);
  estimates.forEach(({ unknown, value, sigma }, at) => {
    if (sigma <= VAGUE * Math.abs(value) || boundReached(unknown, value)) return;
    const partners = indices.filter(
      (other) =>
        other !== at &&
        spreads[other] > NOTICEABLE &&
        covariance[at][other] ** 2 > CORRELATED ** 2 * covariance[at][at] * covariance[other][other],
    );
    // "0.1 pF ± 0.2 pF" says something, where 10 pF would matter. "10 MΩ ± 20 MΩ" does not.
    const isSmall = !axes[at].isInverse && sigma <= VAGUE * unknown.typical;
    if (partners.length > 0 || !isSmall) doubt([at, ...partners]);
  });
  for (const at of unbounded.flat()) estimates[at].sigma = Infinity;
  const members = indices.filter((at) => doubtful.has(at));
  const groups = [...new Set(members.map((at) => sets.representative(at)))].map((root) =>
    members.filter((at) => sets.areJoined(at, root)).map((at) => estimates[at]),
  );
  return { estimates, groups };
}

/**
 * A card with twice the L and R and half the C gives the same sweep. If its resistors are not fitted, they alone
 * part L from C, and nobody knows them well enough for that. So they are let free for this test.
 */
function levelDirections({ columns, givenLoss, coilChange }: Linearised): number[][] {
  if (!givenLoss) return [];
  return decompose([...columns, givenLoss])
    .blind.map((direction) => direction.slice(0, -1))
    .filter((direction) => coilChange(direction) > NOTICEABLE);
}

/** The pseudo-inverse of JᵀJ, and the directions in which the model does not change, their largest part 1. */
function decompose(columns: Float64Array[]): { covariance: number[][]; blind: number[][] } {
  const lengths = columns.map((column) => Math.sqrt(dot(column, column)) || 1);
  const products = columns.map((a, row) => columns.map((b, at) => dot(a, b) / (lengths[row] * lengths[at])));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(products), {
    assumeSymmetric: true,
  });
  const covariance = columns.map(() => columns.map(() => 0));
  const blind: number[][] = [];
  realEigenvalues.forEach((eigenvalue, index) => {
    const direction = eigenvectorMatrix.getColumn(index).map((part, at) => part / lengths[at]);
    if (eigenvalue < SINGULAR) {
      const largest = Math.max(...direction.map(Math.abs));
      blind.push(direction.map((part) => part / largest));
    } else {
      direction.forEach((a, row) =>
        direction.forEach((b, at) => (covariance[row][at] += (a * b) / eigenvalue)),
      );
    }
  });
  return { covariance, blind };
}

/** Correlated values need more digits than their errors suggest, so the digits follow the resolution. */
export function rounded(estimate: Estimate): number {
  const unit = lastDigitOf(estimate);
  return unit === 0 ? 0 : Number((Math.round(estimate.value / unit) * unit).toPrecision(MOST_DIGITS));
}

export function lastDigitOf({ value, resolution }: Estimate): number {
  if (value === 0) return 0;
  const first = Math.floor(Math.log10(Math.abs(value)));
  const wanted = Math.floor(Math.log10(resolution || Number.MIN_VALUE));
  return 10 ** Math.min(Math.max(wanted, first - MOST_DIGITS + 1), first - LEAST_DIGITS + 1);
}
