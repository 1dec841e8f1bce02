import { PLACEMENT_SUFFIX, PLACEMENTS, withoutPlacementSuffix, type Name, type Placement } from '../design';
import { error } from '../diagnostic';
import type { Draft, StepFormula } from '../draft';
import { SIZE_LIMITS } from '../sizeLimits';
import { sayOnce } from './declare';
import type { StatementReader } from './statementReader';

export const STEP_SCALES = ['lin', 'log', 'list'] as const;

export function readStep(line: StatementReader, draft: Draft): void {
  line.usage = 'a name and its values, as in .step RL log 60 500 10k or .step RL list 1k 10k';
  const target = line.word('a name');
  if (!target || !sayOnce(`.step ${target.text}`, line, draft, target.span)) return;
  const step = target.key.endsWith(PLACEMENT_SUFFIX)
    ? readPlacements(target, line)
    : readValues(target, line);
  if (draft.steps.length === SIZE_LIMITS.steps) {
    line.fail(
      error('too-large', line.span, `A study has at most ${SIZE_LIMITS.steps} .step lines: remove one`),
    );
  }
  if (step && !line.hasFailed) draft.steps.push({ ...step, span: line.span });
}

function readValues(target: Name, line: StatementReader): StepFormula | null {
  const kind = line.keyword(STEP_SCALES);
  if (!kind) return null;
  if (kind !== 'list') return { kind, target, count: line.value(), values: [line.value(), line.value()] };
  const values = [line.value()];
  while (line.hasPositional() && !line.hasFailed) values.push(line.value());
  return { kind, target, values };
}

function readPlacements(name: Name, line: StatementReader): StepFormula {
  line.usage = `a list of placements, as in .step ${name.text} list coils terminals`;
  line.keyword(['list']);
  const placements: Placement[] = [];
  do {
    const placement = line.keyword(PLACEMENTS);
    if (placement) placements.push(placement);
  } while (line.hasPositional());
  return { kind: 'placement', target: withoutPlacementSuffix(name), placements };
}
