import type { Unit } from '../../units/quantity';
import { checkRange, describeDefinition } from '../definitionKinds';
import { warning, type Diagnostic } from '../diagnostic';
import { declaredNames, type Draft } from '../draft';
import { at, PLACEMENT_HELP } from '../elementOptions/at';
import { PLACEMENT_SUFFIX, withoutPlacementSuffix, type Definition, type Placement } from '../elements';
import { evaluate, evaluateCount, refuse, type Scope } from '../expressions/evaluate';
import { replacement, unknownDefinition, unknownName } from '../fixes';
import type { Located, Name } from '../names';
import { formatCount, SIZE_LIMITS } from '../sizeLimits';
import { requireFirst } from '../statements/declare';
import { keywordSlot, type Slot, type Slots } from '../statements/slots';
import type { StatementReader } from '../statements/statementReader';
import { joinSpans, type Expression } from '../syntax/tree';
import { SPACINGS } from './ac';
import type { Directive, NetlistScope } from './directive';

type StepFormula = { target: Name } & (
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

const LIST = {
  list: { usage: 'list VALUE…', text: 'Exactly the values that follow.' },
};
const SCALES = { ...SPACINGS, ...LIST };

export const step = {
  name: '.step',
  help: {
    usage: '.step NAME lin|log COUNT FROM TO, or .step NAME list VALUE…',
    text: 'Repeats the simulation for several values of an element or parameter. Up to three lines combine.',
    details: '`.step NAME.at list PLACE…` varies the placement of a coupling capacitance.',
  },
  advice: 'a name and its values, as in .step RL log 60 500 10k or .step RL list 1k 10k',
  slots([target = '', scale]): Slots {
    const stepped: Slot = { kind: 'stepped' };
    if (target.endsWith(PLACEMENT_SUFFIX))
      return { slots: [stepped, keywordSlot(LIST), at.slot], rest: at.slot };
    const each: Slot = { kind: 'value', like: target };
    if (scale === 'list') return { slots: [stepped, keywordSlot(SCALES), each], rest: each };
    return { slots: [stepped, keywordSlot(SCALES), { kind: 'count' }, each, each] };
  },
  read(line, draft): StepFormula | null {
    const target = line.word('a name');
    if (!target || !requireFirst(`.step ${target.text}`, line, draft, target.span)) return null;
    const formula = target.key.endsWith(PLACEMENT_SUFFIX)
      ? readPlacements(target, line)
      : readValues(target, line);
    if (draft.directives.get('.step')?.length === SIZE_LIMITS.steps) {
      line.fail('too-large', line.span, `A study has at most ${SIZE_LIMITS.steps} .step lines: remove one`);
    }
    if (!formula || line.hasFailed) return null;
    if (formula.kind !== 'placement') draft.variations.push({ ...formula, isLinear: formula.kind === 'lin' });
    return formula;
  },
  /** The first axis varies fastest. */
  resolve(lines, netlist): Located<StepAxis>[] {
    const { draft } = netlist;
    draft.diagnostics.push(...lines.flatMap((line) => checkTarget(line, draft) ?? []));
    return expandSteps(lines, netlist);
  },
} satisfies Directive<StepFormula>;

function readValues(target: Name, line: StatementReader): StepFormula | null {
  const kind = line.keyword(SCALES);
  if (!kind) return null;
  if (kind !== 'list') return { kind, target, count: line.value(), values: [line.value(), line.value()] };
  const values = [line.value()];
  while (line.hasPositional() && !line.hasFailed) values.push(line.value());
  return { kind, target, values };
}

function readPlacements(name: Name, line: StatementReader): StepFormula {
  line.usage = `a list of placements, as in .step ${name.text} list coils terminals`;
  line.keyword(LIST);
  const placements: Placement[] = [];
  do {
    const placement = line.keyword(PLACEMENT_HELP);
    if (placement) placements.push(placement);
  } while (line.hasPositional());
  return { kind: 'placement', target: withoutPlacementSuffix(name), placements };
}

function checkTarget({ kind, target }: StepFormula, draft: Draft): Diagnostic | null {
  const definition = draft.definitions.get(target.key);
  if (kind !== 'placement')
    return definition ? null : unknownDefinition(target, declaredNames(draft), 'name the one to vary');
  if (definition?.kind === 'placed') return null;
  const problem = definition
    ? `${describeDefinition(definition)} and has no placement`
    : `There is no coupling capacitance ${target.text}`;
  return unknownName(
    target,
    declaredNames(draft, 'placed'),
    problem,
    'name a capacitor that is written with at=',
  );
}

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
