import { formatQuantity } from '../units/format';
import { ELEMENT_UNITS } from './definitionKinds';
import type { Definition, Design, Formulas, Placement, StepValues, Values } from './design';
import { PLACEMENT_SUFFIX, PLACEMENTS } from './design';
import { error, type Diagnostic, type Span } from './diagnostic';
import { evaluateDrive, evaluateGrid, evaluateLimit, evaluateTrials } from './evaluateDirectives';
import { evaluate } from './expressions/evaluate';

const NOWHERE: Span = { line: 0, start: 0, end: 0 };

/**
 * The design's values with some parameters, elements or placements replaced. Whatever depends on them follows.
 * Any name may be replaced, whether or not a `.step` varies it.
 */
export function evaluateDesign(
  design: Design,
  step: StepValues,
): { values: Values } | { errors: Diagnostic[] } {
  const errors: Diagnostic[] = [];
  const values = evaluateFormulas(design.formulas, step, errors);
  return errors.length > 0 ? { errors } : { values };
}

/** Works on a broken netlist too: the values are sound only if no error is reported, here or before. */
export function evaluateFormulas(formulas: Formulas, step: StepValues, errors: Diagnostic[]): Values {
  const { numbers, placements } = readReplacements(formulas, step, errors);
  const scope = { numbers, errors };
  formulas.definitions.forEach((definition, key) => {
    const value = numbers.get(key) ?? evaluate(definition.value, scope);
    const problem = checkRange(definition, value, definition.value.span);
    if (problem) errors.push(problem);
    // Adding zero turns −0 into 0.
    numbers.set(key, problem ? NaN : value + 0);
  });
  return {
    numbers,
    placements,
    drive: evaluateDrive(formulas.drive, scope),
    grid: formulas.grid && evaluateGrid(formulas.grid, scope),
    limits: formulas.limits.map((limit) => evaluateLimit(limit, scope)),
    trials: formulas.trials && evaluateTrials(formulas.trials, scope),
  };
}

/** The error if an element cannot have this value. */
export function checkRange({ kind, name }: Definition, value: number, span: Span): Diagnostic | null {
  if (kind === 'parameter' || !(kind === 'K' ? Math.abs(value) > 1 : value < 0)) return null;
  // All digits, so that a k just above 1 is not shown as 1.
  const digits = kind === 'K' && Math.abs(value) < 1.001 ? 17 : 4;
  const shown = formatQuantity(value, ELEMENT_UNITS[kind], { digits });
  const advice = kind === 'K' ? 'a coupling factor lies between −1 and 1' : 'it must be zero or more';
  return error('out-of-range', span, `${name.text} is ${shown}: ${advice}`);
}

function readReplacements(
  formulas: Formulas,
  step: StepValues,
  errors: Diagnostic[],
): { numbers: Map<string, number>; placements: ReadonlyMap<string, Placement> } {
  const numbers = new Map<string, number>();
  let { placements } = formulas;
  for (const name of Object.keys(step)) {
    const value = step[name];
    const key = name.toLowerCase();
    const definition = formulas.definitions.get(key);
    const placed = key.endsWith(PLACEMENT_SUFFIX) ? key.slice(0, -PLACEMENT_SUFFIX.length) : '';
    if (definition) {
      const number = typeof value === 'number' && Number.isFinite(value) ? value : NaN;
      if (Number.isNaN(number)) {
        errors.push(
          error(
            'not-finite',
            definition.value.span,
            `${name} cannot be ${value}: it must be a finite number`,
          ),
        );
      }
      numbers.set(key, number);
    } else if (!placements.has(placed)) {
      errors.push(error('unknown-name', NOWHERE, `There is no parameter, element or placement ${name}`));
    } else if (typeof value === 'string' && PLACEMENTS.includes(value)) {
      placements = new Map(placements).set(placed, value);
    } else {
      errors.push(error('unknown-name', NOWHERE, `${name} cannot be ${value}: it must be a placement`));
    }
  }
  return { numbers, placements };
}
