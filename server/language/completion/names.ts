import type { Definition } from '../../netlist/design';
import { PLACEMENT_SUFFIX } from '../../netlist/elements';
import { GROUND } from '../../netlist/names';
import type { CompiledNetlist } from '../../simulation/model';
import type { Cursor } from '../cursor';
import { sectionAt, sectionsOf, summaryOf } from '../lines';
import { occurrencesOf } from '../symbols';
import type { Suggestion } from './suggestion';

/** The nodes, elements and parameters that may stand in the cursor's slot. */
export function suggestNames(netlist: CompiledNetlist, cursor: Cursor): Suggestion[] {
  const { slot, shape, statement, argument, place } = cursor;
  const onLine = new Set(
    statement?.arguments.flatMap((each) => (each !== argument && each.kind === 'word' ? each.key : [])),
  );
  const all = [...netlist.draft.definitions.values()];
  const unused = all.filter(({ name }) => !onLine.has(name.key));
  const suggest = (definition: Definition): Suggestion => suggestDefinition(netlist, definition);
  const ofKind = (kind: Definition['kind']): Suggestion[] =>
    unused.filter((each) => each.kind === kind).map(suggest);

  if (slot?.kind === 'coil') return ofKind('L');
  if (slot?.kind === 'fitted') return unused.map(suggest);
  if (slot?.kind === 'stepped') return [...all.map(suggest), ...ofKind('placed').map(placementOf)];
  const couplings = slot?.kind === 'coupling' || (shape?.head === 'C' && place === 0) ? ofKind('K') : [];
  // `Cx K1` may yet become a capacitor between nodes, but not once it has at=.
  if (statement?.arguments.some(({ kind }) => kind === 'assignment') && slot?.kind === 'coupling')
    return couplings;
  // A new node may be the start of a known one, and it ends the line of a section head.
  if (shape?.kind === 'section' && place === 1 && argument) return [];
  const nodes = suggestNodes(netlist, cursor).filter(({ label }) => !onLine.has(label.toLowerCase()));
  const isInCoupling = sectionAt(sectionsOf(netlist), cursor.position.line)?.head === '.coupling';
  return isInCoupling ? [...couplings, ...nodes] : [...nodes, ...couplings];
}

export function suggestDefinition(netlist: CompiledNetlist, { name, kind }: Definition): Suggestion {
  return {
    label: name.text,
    kind: kind === 'parameter' ? 'parameter' : 'element',
    detail: summaryOf(netlist, name),
  };
}

function placementOf({ label }: Suggestion): Suggestion {
  return { label: label + PLACEMENT_SUFFIX, kind: 'element', detail: `where ${label} sits` };
}

/** Those of the cursor's own section come first. */
function suggestNodes(netlist: CompiledNetlist, { span }: Cursor): Suggestion[] {
  const sections = sectionsOf(netlist);
  const own = sectionAt(sections, span.line);
  const near = new Map<string, Suggestion>();
  const far = new Map<string, Suggestion>();
  for (const { kind, key, text, span: at } of occurrencesOf(netlist)) {
    const isTyped = at.line === span.line && at.start === span.start;
    if (kind !== 'node' || key === GROUND || isTyped) continue;
    const section = sectionAt(sections, at.line);
    const group = section === own ? near : far;
    const detail = section ? `node in ${section.head}` : 'node';
    if (!group.has(key)) group.set(key, { label: text, kind: 'node', detail });
  }
  const others = [...far].flatMap(([key, node]) => (near.has(key) ? [] : node));
  return [...near.values(), { label: GROUND, kind: 'node', detail: 'ground' }, ...others];
}
