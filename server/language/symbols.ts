import { nodeKey, withoutPlacementSuffix, type Definition, type Name } from '../netlist/design';
import type { Span } from '../netlist/diagnostic';
import type { Draft } from '../netlist/draft';
import { FUNCTIONS } from '../netlist/expressions/functions';
import type { Argument, Statement } from '../netlist/syntax/tree';
import type { CompiledNetlist } from '../simulation/model';
import { readLiteral } from '../units/literal';
import { identifiersIn, linesInUse, touches, type Position } from './lines';
import { fillSlots, shapeOf } from './shapes';

/** One place where a node, element or parameter is named. The key of ground is `GROUND`. */
export interface Occurrence extends Name {
  /** 'unknown' for a name that nothing declares. */
  kind: 'node' | 'unknown' | Definition['kind'];
  /** Whether an element or parameter gets its value here. */
  isDeclaration: boolean;
  /** The first declaration. For a node, its first occurrence. */
  declaration: Span | null;
}

type Mention = Name & { role: 'declaration' | 'node' | 'use' };

const found = new WeakMap<CompiledNetlist, Occurrence[]>();

/** In the order of the text, also on broken lines. */
export function occurrencesOf(netlist: CompiledNetlist): Occurrence[] {
  const occurrences = found.get(netlist) ?? findOccurrences(netlist);
  found.set(netlist, occurrences);
  return occurrences;
}

export function occurrenceAt(netlist: CompiledNetlist, position: Position): Occurrence | null {
  return occurrencesOf(netlist).find(({ span }) => touches(span, position)) ?? null;
}

/** Nodes have their own set of names, so the node `L1` is not the inductor. */
export function occurrencesLike(
  netlist: CompiledNetlist,
  { kind, key }: Pick<Occurrence, 'kind' | 'key'>,
): Occurrence[] {
  return occurrencesOf(netlist).filter(
    (each) => each.key === key && (each.kind === 'node') === (kind === 'node'),
  );
}

function findOccurrences(netlist: CompiledNetlist): Occurrence[] {
  const { draft } = netlist;
  const firstOfNode = new Map<string, Span>();
  return linesInUse(netlist)
    .flatMap(({ statement, text }) => (statement ? mentionsIn(statement, text, draft) : []))
    .map(({ text, key, span, role }): Occurrence => {
      const isDeclaration = role === 'declaration';
      if (role !== 'node') {
        const { kind = 'unknown', name } = draft.definitions.get(key) ?? {};
        return { text, key, span, kind, isDeclaration, declaration: name?.span ?? null };
      }
      const node = nodeKey(text);
      const declaration = firstOfNode.get(node) ?? span;
      firstOfNode.set(node, declaration);
      return { text, key: node, span, kind: 'node', isDeclaration, declaration };
    });
}

function mentionsIn(statement: Statement, text: string, draft: Draft): Mention[] {
  const { head } = statement;
  const shape = shapeOf(statement, draft);
  const slots = shape && fillSlots(statement, shape);
  const isDeclared = ({ key, span }: Name): boolean => {
    const first = draft.definitions.get(key)?.name.span;
    return first?.line === span.line && first.start === span.start;
  };
  const inFormula = ({ span }: Argument): Mention[] =>
    identifiersIn(span, text)
      .filter(({ key, isCalled }) => !isCalled && (draft.definitions.has(key) || !isBuiltIn(key)))
      .map((name) => ({ ...name, role: 'use' }));

  const visit = (argument: Argument): Mention[] => {
    if (argument.kind === 'assignment') {
      const { name, value } = argument;
      const declares = shape?.kind === 'parameter' || isDeclared(name);
      return [
        ...(declares ? [{ ...name, role: 'declaration' as const }] : []),
        ...(shape?.rest?.kind === 'fitted' ? [{ ...name, role: 'use' as const }] : []),
        ...(value ? visit(value) : []),
      ];
    }
    if (argument.kind === 'braced') return inFormula(argument);
    if (argument.kind !== 'word') return [];
    const isElement = argument === head && shape?.kind === 'element';
    if (isElement || isDeclared(argument)) return [{ ...argument, role: 'declaration' }];
    switch (slots?.get(argument)?.kind) {
      case 'node':
        return [{ ...argument, role: 'node' }];
      case 'coil':
      case 'coupling':
      case 'fitted':
        return [{ ...argument, role: 'use' }];
      case 'stepped':
        return [{ ...withoutPlacementSuffix(argument), role: 'use' }];
      case 'value':
      case 'count':
        // A name as a value lacks its braces, but still means that name.
        if (readLiteral(argument.text).kind !== 'malformed') return [];
        return inFormula(argument).filter(({ key }) => draft.definitions.has(key));
      default:
        return [];
    }
  };
  return [head, ...statement.arguments].flatMap(visit).filter(({ text }) => text !== '');
}

function isBuiltIn(key: string): boolean {
  return key === 'pi' || FUNCTIONS.has(key);
}

/** A node has no declaration, so this is where it first appears. */
export function definitionAt(netlist: CompiledNetlist, position: Position): Span | null {
  return occurrenceAt(netlist, position)?.declaration ?? null;
}

/** Every place that names the same thing, in the order of the text. */
export function referencesAt(netlist: CompiledNetlist, position: Position): Occurrence[] {
  const occurrence = occurrenceAt(netlist, position);
  return occurrence ? occurrencesLike(netlist, occurrence) : [];
}
