import { checkRange } from './definitionKinds';
import type { Design, Formulas, Values } from './design';
import { error, START_OF_TEXT, type Diagnostic } from './diagnostic';
import { linesOf } from './directives/directive';
import { DIRECTIVE_FIELDS } from './directives/list';
import type { StepValues } from './directives/step';
import { ELEMENT_OPTION_FIELDS } from './elementOptions/list';
import { PLACEMENT_SUFFIX, PLACEMENTS, type Placement } from './elements';
import { evaluate } from './expressions/evaluate';

/** By name, so that the order of the list does not decide which error a failed step shows. */
const EVALUATED = DIRECTIVE_FIELDS.filter(([, directive]) => directive.evaluate).sort(([a], [b]) =>
  a < b ? -1 : 1,
);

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

/** Works on a broken netlist too: the values are valid only if no error is reported, here or before. */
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
  const fields: Record<string, unknown> = { numbers };
  for (const [field, option] of ELEMENT_OPTION_FIELDS) {
    const byElement = new Map<string, unknown>();
    formulas.elementOptions
      .get(option.name)
      ?.forEach((written, key) => byElement.set(key, option.evaluate(written, scope)));
    fields[field] = byElement;
  }
  for (const [field, directive] of EVALUATED)
    fields[field] = directive.evaluate?.(linesOf(directive, formulas), scope);
  const values = fields as unknown as Values;
  return placements.length > 0
    ? { ...values, placements: new Map([...values.placements, ...placements]) }
    : values;
}

function readReplacements(
  formulas: Formulas,
  step: StepValues,
  errors: Diagnostic[],
): { numbers: Map<string, number>; placements: [string, Placement][] } {
  const numbers = new Map<string, number>();
  const placements: [string, Placement][] = [];
  for (const name of Object.keys(step)) {
    const value = step[name];
    const key = name.toLowerCase();
    const definition = formulas.definitions.get(key);
    const placed = key.endsWith(PLACEMENT_SUFFIX) ? key.slice(0, -PLACEMENT_SUFFIX.length) : '';
    if (definition) {
      const number = typeof value === 'number' && Number.isFinite(value) ? value : NaN;
      if (Number.isNaN(number)) {
        const message = `${name} cannot be ${value}: it must be a finite number`;
        errors.push(error('not-finite', definition.value.span, message));
      }
      numbers.set(key, number);
    } else if (formulas.definitions.get(placed)?.kind !== 'placed') {
      errors.push(
        error('unknown-name', START_OF_TEXT, `There is no parameter, element or placement ${name}`),
      );
    } else if (typeof value === 'string' && PLACEMENTS.includes(value)) {
      placements.push([placed, value]);
    } else {
      errors.push(error('unknown-name', START_OF_TEXT, `${name} cannot be ${value}: it must be a placement`));
    }
  }
  return { numbers, placements };
}
