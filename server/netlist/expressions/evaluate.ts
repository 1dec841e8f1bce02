import { formatNumber, formatQuantity } from '../../units/format';
import type { Unit } from '../../units/quantity';
import { error, type Diagnostic, type DiagnosticCode, type Span } from '../diagnostic';
import { joinSpans, type Call, type Expression, type Operation, type Operator } from '../syntax/tree';
import { FUNCTIONS, takesArguments } from './functions';

export interface Scope {
  numbers: ReadonlyMap<string, number>;
  errors: Diagnostic[];
}

const OPERATORS: Record<Operator, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
};

/**
 * A finite number, or NaN for "an error is reported already". NaN spreads without a further error,
 * so a fault shows once, where it arises.
 */
export function evaluate(expression: Expression, scope: Scope): number {
  switch (expression.kind) {
    case 'number':
      return expression.literal.kind === 'value' ? finite(expression.literal.value, expression, scope) : NaN;
    case 'reference':
      return expression.key === 'pi' ? Math.PI : (scope.numbers.get(expression.key) ?? NaN);
    case 'group':
      return evaluate(expression.operand, scope);
    case 'negation':
      return 0 - evaluate(expression.operand, scope);
    case 'operation':
      return evaluateOperation(expression, scope);
    case 'call':
      return evaluateCall(expression, scope);
    case 'broken':
      return NaN;
  }
}

function evaluateOperation(operation: Operation, scope: Scope): number {
  const left = evaluate(operation.left, scope);
  const right = evaluate(operation.right, scope);
  if (Number.isNaN(left) || Number.isNaN(right)) return NaN;
  if (operation.operator === '/' && right === 0)
    return refuse(operation.right, 'This divisor is zero', scope, 'not-finite');
  return finite(OPERATORS[operation.operator](left, right), operation, scope);
}

function evaluateCall(call: Call, scope: Scope): number {
  const called = FUNCTIONS.get(call.name.key);
  if (!called || !takesArguments(called, call.arguments.length)) return NaN;
  const values = call.arguments.map((argument) => evaluate(argument, scope));
  if (values.some(Number.isNaN)) return NaN;
  for (const [index, { name, unit, range }] of called.parameters.entries()) {
    const value = values[index];
    if (range && (value < 0 || (value === 0 && range === 'positive'))) {
      const needed = range === 'positive' ? 'above zero' : 'zero or more';
      const message = `${name} of ${call.name.key} is ${formatQuantity(value, unit ?? '')}: it must be ${needed}`;
      return refuse(call.arguments[index], message, scope);
    }
  }
  return finite(called.apply(...values), call, scope);
}

function finite(value: number, expression: Expression, scope: Scope): number {
  if (Number.isFinite(value)) return value;
  const message = Number.isNaN(value) ? 'This has no real value' : 'This is too large to compute with';
  return refuse(expression, message, scope, 'not-finite');
}

/** Reports a value, and gives the NaN that takes its place. */
export function refuse(
  { span }: { span: Span },
  message: string,
  scope: Scope,
  code: DiagnosticCode = 'out-of-range',
): number {
  scope.errors.push(error(code, span, message));
  return NaN;
}

/** A whole number of at least `least`, or NaN with an error. */
export function evaluateCount(expression: Expression, things: string, least: number, scope: Scope): number {
  // {0.3/0.1} is meant to be 3.
  const value = evaluate(expression, scope);
  const count = Number.isInteger(value) ? value : Number(value.toPrecision(14));
  if (Number.isNaN(count) || (Number.isInteger(count) && count >= least)) return count;
  const message = `The number of ${things} is ${formatNumber(count, { digits: 14 })}: write a whole number, ${least} or more`;
  return refuse(expression, message, scope);
}

export function positive(expression: Expression, what: string, unit: Unit, scope: Scope): number {
  const value = evaluate(expression, scope);
  return value <= 0
    ? refuse(expression, `${what} is ${formatQuantity(value, unit)}: it must be above zero`, scope)
    : value;
}

export function notNegative(expression: Expression, what: string, unit: Unit, scope: Scope): number {
  const value = evaluate(expression, scope);
  return value < 0
    ? refuse(expression, `${what} is ${formatQuantity(value, unit)}: it must be zero or more`, scope)
    : value;
}

export function checkRising(
  ends: [number, number],
  [first, last]: [Expression, Expression],
  unit: Unit,
  scope: Scope,
): void {
  if (!(ends[0] >= ends[1])) return;
  const [from, to] = ends.map((end) => formatQuantity(end, unit));
  const message = `This range runs from ${from} to ${to}: the second value must be the higher one`;
  refuse({ span: joinSpans(first.span, last.span) }, message, scope);
}
