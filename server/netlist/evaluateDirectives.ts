import { formatNumber, formatQuantity } from '../units/format';
import { SYSTEM_OHMS, voltsOfDbm } from '../units/level';
import type { Unit } from '../units/quantity';
import type {
  Drive,
  DriveFormula,
  Grid,
  GridFormula,
  Limit,
  LimitFormula,
  Located,
  Trials,
  TrialsFormula,
} from './design';
import { error } from './diagnostic';
import { evaluate, type Scope } from './expressions/evaluate';
import { formatCount, SIZE_LIMITS } from './sizeLimits';
import { joinSpans, type Expression } from './syntax/tree';

const DEFAULT_DRIVE: Drive = { kind: 'current', current: 1e-3 };

export function evaluateDrive(formula: DriveFormula | null, scope: Scope): Drive {
  if (!formula) return DEFAULT_DRIVE;
  const { level } = formula;
  if (formula.kind === 'current')
    return { kind: 'current', current: positive(level, 'The current', 'A', scope) };
  if (formula.kind === 'voltage') {
    const voltage = positive(level, 'The voltage', 'V', scope);
    return {
      kind: 'voltage',
      voltage,
      resistance: formula.resistance ? notNegative(formula.resistance, 'rs', 'Ω', scope) : 0,
    };
  }
  const dBm = evaluate(level, scope);
  // The level is what a matched load takes, and that load sees half of the source's voltage.
  const voltage = 2 * voltsOfDbm(dBm);
  if (voltage === 0 || voltage === Infinity) {
    const message = `${formatQuantity(dBm, 'dBm')} is beyond what can be computed: write a level such as -18dBm`;
    scope.errors.push(error('out-of-range', level.span, message));
  }
  return { kind: 'voltage', voltage, resistance: SYSTEM_OHMS, dBm };
}

export function evaluateGrid(formula: Located<GridFormula>, scope: Scope): Located<Grid> {
  const { scale, span } = formula;
  const count = evaluateCount(formula.points, 'points', scale === 'dec' ? 1 : 2, scope);
  const from = positive(formula.from, 'The first frequency', 'Hz', scope);
  const to = positive(formula.to, 'The last frequency', 'Hz', scope);
  checkRising([from, to], [formula.from, formula.to], 'Hz', scope);
  const points =
    scale === 'dec' ? Math.max(2, Math.round(count * (Math.log10(to) - Math.log10(from))) + 1) : count;
  if (points > SIZE_LIMITS.gridPoints) {
    const message = `This grid has ${formatCount(points)} points: use at most ${formatCount(SIZE_LIMITS.gridPoints)}`;
    scope.errors.push(error('too-large', formula.points.span, message));
  }
  return { scale: scale === 'lin' ? 'lin' : 'log', points, from, to, span };
}

export function evaluateLimit(formula: Located<LimitFormula>, scope: Scope): Located<Limit> {
  const { quantity, span } = formula;
  const unit = quantity === 'f0' ? 'Hz' : '';
  const low = notNegative(formula.low, 'The lower limit', unit, scope);
  const high = notNegative(formula.high, 'The upper limit', unit, scope);
  checkRising([low, high], [formula.low, formula.high], unit, scope);
  return { quantity, low, high, span };
}

export function evaluateTrials(formula: Located<TrialsFormula>, scope: Scope): Located<Trials> {
  const { isShare, span } = formula;
  const count = evaluateCount(formula.count, 'trials', 1, scope);
  if (count > SIZE_LIMITS.trials) {
    const message = `These are ${formatCount(count)} trials: use at most ${formatCount(SIZE_LIMITS.trials)}`;
    scope.errors.push(error('too-large', formula.count.span, message));
  }
  const noise = notNegative(formula.noise, 'The noise', isShare ? '' : 'Ω', scope);
  const seed = formula.seed ? evaluate(formula.seed, scope) : 1;
  if (formula.seed && !Number.isNaN(seed) && seed !== seed >>> 0) {
    refuse(formula.seed, 'A seed is a whole number from 0 to 4,294,967,295', scope);
  }
  return { count, noise, isShare, seed, span };
}

/** A whole number of at least `least`, or NaN with an error. */
export function evaluateCount(expression: Expression, things: string, least: number, scope: Scope): number {
  // {0.3/0.1} is meant to be 3.
  const value = evaluate(expression, scope);
  const count = Number.isInteger(value) ? value : Number(value.toPrecision(14));
  if (Number.isNaN(count) || (Number.isInteger(count) && count >= least)) return count;
  const message = `The number of ${things} is ${formatNumber(count, { digits: 14 })}: write a whole number, ${least} or more`;
  scope.errors.push(error('out-of-range', expression.span, message));
  return NaN;
}

function positive(expression: Expression, what: string, unit: Unit, scope: Scope): number {
  const value = evaluate(expression, scope);
  return value <= 0
    ? refuse(expression, `${what} is ${formatQuantity(value, unit)}: it must be above zero`, scope)
    : value;
}

function notNegative(expression: Expression, what: string, unit: Unit, scope: Scope): number {
  const value = evaluate(expression, scope);
  return value < 0
    ? refuse(expression, `${what} is ${formatQuantity(value, unit)}: it must be zero or more`, scope)
    : value;
}

function refuse({ span }: Expression, message: string, scope: Scope): number {
  scope.errors.push(error('out-of-range', span, message));
  return NaN;
}

function checkRising(
  ends: [number, number],
  [first, last]: [Expression, Expression],
  unit: Unit,
  scope: Scope,
): void {
  if (!(ends[0] >= ends[1])) return;
  const [from, to] = ends.map((end) => formatQuantity(end, unit));
  const message = `This range runs from ${from} to ${to}: the second value must be the higher one`;
  scope.errors.push(error('out-of-range', joinSpans(first.span, last.span), message));
}
