import { formatQuantity } from '../../units/format';
import { error, type Diagnostic, type Span } from '../diagnostic';
import type { DiagnosticCode } from '../diagnosticCodes';
import type { Call, Expression, Operation, Operator } from '../syntax/tree';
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
