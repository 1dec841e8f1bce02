import { error, type Diagnostic } from './diagnostic';
import type { Draft } from './draft';
import type { Definition } from './elements';
import { partsOf, type Reference } from './syntax/tree';

interface Visit {
  definition: Definition;
  /** The references that are still to follow, last first. */
  pending: Reference[];
}

const NAMES_SHOWN = 6;

/**
 * Sorts the definitions so that each follows those that it uses, and reports cycles.
 * The search keeps its own stack, since a chain of parameters can be longer than the call stack.
 */
export function orderDefinitions({ definitions, duplicates, diagnostics }: Draft): Map<string, Definition> {
  const ordered = new Map<string, Definition>();
  const path: Visit[] = [];
  const positions = new Map<string, number>();
  const reported = new Set(duplicates);

  function enter(definition: Definition): void {
    positions.set(definition.name.key, path.length);
    path.push({
      definition,
      pending: partsOf(definition.value)
        .filter((part) => part.kind === 'reference')
        .reverse(),
    });
  }

  for (const root of definitions.values()) {
    if (!ordered.has(root.name.key)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const reference = visit.pending.pop();
      if (!reference) {
        ordered.set(visit.definition.name.key, visit.definition);
        path.pop();
        continue;
      }
      const used = definitions.get(reference.key);
      if (!used || ordered.has(reference.key)) continue;
      const position = positions.get(reference.key);
      if (position === undefined) {
        enter(used);
      } else if (!reported.has(reference.key)) {
        reported.add(reference.key);
        diagnostics.push(cycleError(path.slice(position), reference));
      }
    }
  }
  return ordered;
}

function cycleError(cycle: Visit[], closing: Reference): Diagnostic {
  const names = cycle.map(({ definition }) => definition.name.text);
  const last = names[names.length - 1];
  if (names.length === 1)
    return error('cycle', closing.span, `${last} depends on itself: give it a value of its own`);
  const shown = names.length > NAMES_SHOWN ? [...names.slice(0, NAMES_SHOWN - 2), '…', last] : names;
  const message = `${last} depends on itself (${[last, ...shown].join(' → ')}): give one of these a value of its own`;
  return error('cycle', closing.span, message);
}
