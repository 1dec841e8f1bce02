import { parseRange } from '../../units/parse';
import type { Unit } from '../../units/quantity';
import { error, type Diagnostic } from '../diagnostic';
import { declaredNames, type Draft } from '../draft';
import { MOST_SUGGESTED, unknownDefinition } from '../fixes';
import type { Located, Name, Text } from '../names';
import type { Directive, NetlistScope } from './directive';
import { measured } from './measured';

/** The `.fit` line: elements and parameters of the design, each once. */
interface FitNames {
  names: FitName[];
}

export interface FitName extends Name {
  /** `low..high`, as written. */
  range?: Text;
}

const EXAMPLE = 'C2=10pF..50pF';

export const fit = {
  name: '.fit',
  help: {
    usage: '.fit NAME[=LOW..HIGH]…',
    text: 'The elements and parameters that a fit to the .measured sweep may change, each within its range if it has one.',
    details: 'See [fitting](fitting.md).',
  },
  advice: 'the elements or parameters to adjust, as in .fit C2 RL K1',
  isSingle: true,
  slots: () => ({ slots: [{ kind: 'fitted' }], rest: { kind: 'fitted' } }),
  read(line): FitNames {
    const written: FitName[] = line.assignments().map(({ name: { text, key, span }, value }) => ({
      text,
      key,
      span,
      range: line.asText(value, `a range such as ${EXAMPLE}`) ?? undefined,
    }));
    while (line.hasPositional() || written.length === 0) {
      const name = line.word('a name');
      if (name) written.push(name);
      else if (!line.hasPositional()) break;
    }
    const names: FitName[] = [];
    for (const name of written.sort((first, second) => first.span.start - second.span.start)) {
      if (name.text.includes(',')) {
        line.fail('syntax', name.span, 'Part the names with spaces, not commas');
      } else if (names.some(({ key }) => key === name.key)) {
        line.fail('duplicate-name', name.span, `${name.text} is already on this line: name it once`);
      } else {
        names.push(name);
      }
    }
    return { names };
  },
  resolve([line], netlist): Located<FitNames> | null {
    if (!line) return null;
    netlist.draft.diagnostics.push(...checkFitNames(line, netlist.draft));
    netlist.errors.push(...line.names.flatMap((name) => checkBounds(name, netlist) ?? []));
    return line;
  },
} satisfies Directive<FitNames>;

/** Null for a name without a range. */
export function boundsOf({ range }: FitName, unit: Unit): ReturnType<typeof parseRange> | null {
  return range ? parseRange(range.text, unit, EXAMPLE) : null;
}

/** A range can be read only once the unit of its name is known. */
function checkBounds(name: FitName, { draft, units }: NetlistScope): Diagnostic | null {
  const [unit, kind] = [units.get(name.key), draft.definitions.get(name.key)?.kind];
  const bounds = unit === undefined ? null : boundsOf(name, unit);
  if (!bounds || !name.range) return null;
  const { span } = name.range;
  if ('message' in bounds) return error('syntax', span, bounds.message);
  if (!(bounds.low < bounds.high))
    return error('out-of-range', span, 'The range must rise: write its lower end first');
  const isPossible =
    kind === 'K' ? bounds.low < 1 && bounds.high > -1 : kind === 'parameter' || bounds.high > 0;
  return isPossible
    ? null
    : error('out-of-range', span, `${name.text} can have no value in this range: correct it`);
}

function checkFitNames({ names, span }: Located<FitNames>, draft: Draft): Diagnostic[] {
  const declared = declaredNames(draft);
  const unknown = names
    .filter(({ key }) => !draft.definitions.has(key))
    .map((name, index) =>
      unknownDefinition(name, index < MOST_SUGGESTED ? declared : [], 'name one of this netlist'),
    );
  if (unknown.length > 0 || draft.firstSeen.has(measured.name)) return unknown;
  return [error('missing-measurement', span, 'There is nothing to fit to: add a line .measured "FILE"')];
}
