/** The values that the `.step` lines run through. */
import type { Unit } from '../../units/quantity';
import { checkRange } from '../definitionKinds';
import { warning, type Diagnostic } from '../diagnostic';
import { PLACEMENT_SUFFIX, type Definition, type Placement } from '../elements';
import { evaluate, evaluateCount, refuse, type Scope } from '../expressions/evaluate';
import { replacement } from '../fixes';
import type { Located, Name } from '../names';
import { formatCount, SIZE_LIMITS } from '../sizeLimits';
import { joinSpans, type Expression } from '../syntax/tree';
import type { NetlistScope } from './directive';

export type StepFormula = { target: Name } & (
  | { kind: 'lin' | 'log'; count: Expression; values: [from: Expression, to: Expression] }
  | { kind: 'list'; values: Expression[] }
  | { kind: 'placement'; placements: Placement[] }
);

/** One `.step` line with all its values. `name` is as declared: "RL", or "Cc.at" for a placement. */
export type StepAxis =
  | { kind: 'value'; name: string; unit: Unit; scale: 'lin' | 'log' | 'list'; values: number[] }
  | { kind: 'placement'; name: string; values: Placement[] };

/** Values that replace those in the text, by the name of their `StepAxis`: `{ RL: 500, 'Cc.at': 'coils' }`. */
export type StepValues = Record<string, number | Placement>;

type ValueStep = Exclude<StepFormula, { kind: 'placement' }>;

/** From here on, a count before a falling range is more likely a start value. */
const LARGE_COUNT = 100;
/** Nobody means an increment so fine. */
const MOST_SPICE_STRIDES = 1e6;
/** Relative. It matches the 14 digits that a step's value keeps of a double's 16. */
const ROUNDING_ERROR = 1e-14;

/** Lists the values of each `.step`. Its expressions see the values as written, with no step applied. */
export function expandSteps(steps: Located<StepFormula>[], scope: NetlistScope): Located<StepAxis>[] {
  const { draft, units } = scope;
  const axes: Located<StepAxis>[] = [];
  let combinations = 1;
  for (const step of steps) {
    const { span } = step;
    const target = draft.definitions.get(step.target.key);
    const count = countValues(step, scope);
    if (!target || Number.isNaN(count)) continue;
    combinations *= count;
    if (combinations > SIZE_LIMITS.stepCombinations) {
      const most = formatCount(SIZE_LIMITS.stepCombinations);
      const message = `With this step the study has ${formatCount(combinations)} runs: use at most ${most}`;
      refuse('count' in step ? step.count : step, message, scope, 'too-large');
      break;
    }
    const name = target.name.text;
    if (step.kind === 'placement') {
      axes.push({ kind: 'placement', name: name + PLACEMENT_SUFFIX, values: step.placements, span });
    } else {
      const values = listValues(step, count, target, scope);
      const unit = units.get(target.name.key) ?? '';
      axes.push({ kind: 'value', name, unit, scale: step.kind, values, span });
    }
  }
  return axes;
}

function countValues(step: StepFormula, scope: Scope): number {
  if (step.kind === 'placement') return step.placements.length;
  return step.kind === 'list' ? step.values.length : evaluateCount(step.count, 'steps', 2, scope);
}

function listValues(step: ValueStep, count: number, target: Definition, scope: Scope): number[] {
  const written = step.values.map((expression) => {
    const value = evaluate(expression, scope);
    const problem = checkRange(target, value, expression.span);
    if (problem) scope.errors.push(problem);
    return problem ? NaN : value + 0;
  });
  if (step.kind === 'list' || written.some(Number.isNaN)) return written;

  const [from, to] = written;
  const span = joinSpans(step.values[0].span, step.values[1].span);
  if (from === to) refuse({ span }, 'This range starts where it ends: write two different values', scope);
  else if (step.kind === 'log' && Math.sign(from) !== Math.sign(to))
    refuse({ span }, 'A log step cannot reach or cross zero: change the range, or use lin', scope);
  scope.errors.push(...checkSpiceOrder(step.kind, [step.count, ...step.values], [count, from, to]));
  const between = step.kind === 'lin' ? linear : geometric;
  return Array.from({ length: count }, (_, index) => {
    if (index === 0) return from;
    return index === count - 1 ? to : between(from, to, index / (count - 1));
  });
}

/** SPICE writes start, stop and increment, which here would be a count and a falling range. */
function checkSpiceOrder(
  kind: 'lin' | 'log',
  written: Expression[],
  [start, stop, increment]: number[],
): Diagnostic[] {
  const strides = Number(((stop - start) / increment).toPrecision(12));
  const isWhole = kind === 'lin' && Number.isInteger(strides);
  const isRunnable = increment > 0 && strides >= 1 && strides < MOST_SPICE_STRIDES;
  if (!(isRunnable && (isWhole || start >= LARGE_COUNT))) return [];
  const span = joinSpans(written[0].span, written[2].span);
  const message =
    `This is read as ${formatCount(start)} steps over a falling range, not as SPICE's start, stop and increment: ` +
    'write the number of steps, then the lower and the upper end';
  const [first, last] = written;
  const fixes =
    isWhole && first.kind === 'number' && last.kind === 'number'
      ? [replacement(span, `${strides + 1} ${first.text} ${last.text}`)]
      : undefined;
  return [warning('ambiguous-value', span, message, fixes)];
}

/** Drops the rounding error, so that the steps from 0 to 1 include 0.3 and those from −0.1 to 0.2 include 0. */
function linear(from: number, to: number, fraction: number): number {
  const value = from * (1 - fraction) + to * fraction;
  return Math.abs(value) < ROUNDING_ERROR * Math.abs(from) ? 0 : Number(value.toPrecision(14));
}

function geometric(from: number, to: number, fraction: number): number {
  const size = Math.abs(from) ** (1 - fraction) * Math.abs(to) ** fraction;
  return Math.sign(from) * Number(size.toPrecision(14));
}
