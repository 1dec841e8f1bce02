import { applyFixes } from '../netlist/applyFixes';
import { KIND_NOUNS } from '../netlist/definitionKinds';
import { GROUND, isIdentifier, nodeKey, type Definition } from '../netlist/design';
import { isError, type Diagnostic, type Edit } from '../netlist/diagnostic';
import { compileNetlist, type CompiledNetlist } from '../simulation/model';
import type { Position } from './lines';
import { occurrenceAt, occurrencesLike, type Occurrence } from './symbols';

export interface Refusal {
  refusal: string;
}

export function prepareRename(netlist: CompiledNetlist, position: Position): Occurrence | Refusal {
  const target = occurrenceAt(netlist, position);
  if (!target) return { refusal: 'Only a node, an element or a parameter can be renamed.' };
  const { kind, key, text } = target;
  if (kind === 'node')
    return key === GROUND ? { refusal: `${text} is ground, which keeps its name.` } : target;
  if (kind === 'unknown') return { refusal: `There is no parameter or element ${text}.` };
  if (netlist.draft.duplicates.has(key)) {
    return {
      refusal: `${text} is declared twice, so its uses could mean either: edit one of the two first.`,
    };
  }
  return target;
}

/** The edits that rename without changing the circuit, or why there are none. */
export function rename(netlist: CompiledNetlist, position: Position, written: string): Edit[] | Refusal {
  const target = prepareRename(netlist, position);
  if ('refusal' in target) return target;
  const name = written.trim();
  const refusal =
    target.kind === 'node' ? refuseNode(netlist, target, name) : refuseDefinition(netlist, target, name);
  if (refusal) return { refusal };
  const edits = occurrencesLike(netlist, target).map(({ span }) => ({ span, text: name }));
  const added = addedError(netlist, edits);
  return added ? { refusal: `That name would break line ${added.span.line + 1}. ${added.message}.` } : edits;
}

function refuseNode(netlist: CompiledNetlist, target: Occurrence, name: string): string | null {
  const key = nodeKey(name);
  if (!/^[^\s\u200b;={}",()]+$/.test(name)) return 'A node name is one word without ; = { } " , ( ).';
  if (key === GROUND) return `${name} is ground: that would connect ${target.text} to it.`;
  const [other] = key === target.key ? [] : occurrencesLike(netlist, { kind: 'node', key });
  if (!other) return null;
  return `${other.text} is already a node on line ${other.span.line + 1}: that would connect the two.`;
}

function refuseDefinition({ draft }: CompiledNetlist, target: Occurrence, name: string): string | null {
  const key = name.toLowerCase();
  if (!isIdentifier(name)) return 'A name starts with a letter, followed by letters, digits and _.';
  if (key === 'pi') return `${name} is the constant π.`;
  const other = key === target.key ? undefined : draft.definitions.get(key);
  if (other)
    return `${other.name.text} is already ${KIND_NOUNS[other.kind]} on line ${other.name.span.line + 1}.`;
  if (target.kind === 'parameter' || key[0] === target.key[0]) return null;
  const noun = KIND_NOUNS[target.kind as Definition['kind']];
  return `${target.text} is ${noun}, so its name must start with ${target.key[0].toUpperCase()}.`;
}

/** A name can change how other text reads: `{2R7}` is a number only while there is no R7. */
function addedError({ tree, diagnostics }: CompiledNetlist, edits: Edit[]): Diagnostic | undefined {
  const text = tree.lines.map((line) => line.text).join('\n');
  // Such a netlist hides the faults of its wiring, and mending it by a rename would show them.
  if (diagnostics.some(({ code }) => code === 'unknown-name')) return undefined;
  const faultyLines = new Set(diagnostics.filter(isError).map(({ span }) => span.line));
  return compileNetlist(applyFixes(text, edits))
    .diagnostics.filter(isError)
    .find(({ span }) => !faultyLines.has(span.line));
}
