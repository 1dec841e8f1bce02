import { describeDefinition } from './definitionKinds';
import { error, warning, type Diagnostic } from './diagnostic';
import { declaredNames, type Draft } from './draft';
import type { Coupling, Section } from './elements';
import { unknownName } from './fixes';
import type { Name } from './names';
import { joinSpans } from './syntax/tree';

/** Checks what each K and each placed capacitance refers to, and that a K is in the right section. */
export function checkCouplings(draft: Draft): void {
  const sections = new Map(draft.elements.map(({ name, section }) => [name.key, section]));
  const candidates = { L: declaredNames(draft, 'L'), K: declaredNames(draft, 'K') };
  const pairs = new Map<string, Coupling>();

  function refersTo(name: Name, kind: 'L' | 'K'): boolean {
    const definition = draft.definitions.get(name.key);
    if (draft.duplicates.has(name.key)) return false;
    if (definition?.kind === kind) return true;
    const [noun, advice] =
      kind === 'L'
        ? ['inductor', 'name an inductor (L…)']
        : ['coupling', 'name the K that couples the coils'];
    draft.diagnostics.push(
      definition
        ? error('invalid-coupling', name.span, `${describeDefinition(definition)}: ${advice}`)
        : unknownName(name, candidates[kind], `There is no ${noun} ${name.text}`, advice),
    );
    return false;
  }

  for (const element of draft.elements) {
    if (element.kind === 'placed') refersTo(element.coupling, 'K');
    if (element.kind !== 'K' || element.coils.map((coil) => refersTo(coil, 'L')).includes(false)) continue;
    const problem = checkPair(element, pairs) ?? checkSection(element, sections);
    if (problem) draft.diagnostics.push(problem);
  }
}

function checkPair(coupling: Coupling, pairs: Map<string, Coupling>): Diagnostic | null {
  const [a, b] = coupling.coils;
  if (a.key === b.key) {
    return error(
      'invalid-coupling',
      b.span,
      `${a.text} cannot be coupled to itself: name two different inductors`,
    );
  }
  const pair = [a.key, b.key].sort().join(' ');
  const first = pairs.get(pair)?.name;
  if (!first) {
    pairs.set(pair, coupling);
    return null;
  }
  const message = `${first.text} on line ${first.span.line + 1} already couples ${a.text} and ${b.text}: keep only one`;
  return error('invalid-coupling', joinSpans(a.span, b.span), message);
}

function checkSection({ name, section, coils }: Coupling, sections: Map<string, Section>): Diagnostic | null {
  const [a, b] = coils.map(({ key }) => sections.get(key));
  if (!a || !b) return null;
  if (section.kind === 'coupling') {
    if (a !== b || a.kind === 'coupling') return null;
    const message =
      `${coils[0].text} and ${coils[1].text} both belong to the ${a.kind}, but here ${name.text} is left out ` +
      `when the ${a.kind} is alone: move it to that section`;
    return warning('wrong-section', name.span, message);
  }
  if (a === section && b === section) return null;
  const outside = a === section ? coils[1] : coils[0];
  const home = a === b ? 'the section of its coils' : '.coupling';
  return error(
    'wrong-section',
    outside.span,
    `${outside.text} belongs to another section: move ${name.text} to ${home}`,
  );
}
