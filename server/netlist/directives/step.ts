import { describeDefinition } from '../definitionKinds';
import type { Diagnostic } from '../diagnostic';
import { declaredNames, type Draft } from '../draft';
import { at, PLACEMENT_HELP } from '../elementOptions/at';
import { PLACEMENT_SUFFIX, withoutPlacementSuffix, type Placement } from '../elements';
import { unknownDefinition, unknownName } from '../fixes';
import type { Located, Name } from '../names';
import { SIZE_LIMITS } from '../sizeLimits';
import { requireFirst } from '../statements/declare';
import { keywordSlot, type Slot, type Slots } from '../statements/slots';
import type { StatementReader } from '../statements/statementReader';
import { SPACINGS } from './ac';
import type { Directive } from './directive';
import { expandSteps, type StepAxis, type StepFormula } from './stepValues';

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
