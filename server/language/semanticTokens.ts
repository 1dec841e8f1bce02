import { GROUND } from '../netlist/names';
import type { CompiledNetlist } from '../simulation/model';
import { occurrencesOf, type Occurrence } from './symbols';

interface SemanticToken extends Pick<Occurrence, 'span' | 'isDeclaration'> {
  kind: 'node' | 'element' | 'parameter';
}

/** What the grammar cannot know: what each name stands for. An unknown name and ground keep its colours. */
export function semanticTokensOf(netlist: CompiledNetlist): SemanticToken[] {
  return occurrencesOf(netlist).flatMap(({ kind, key, span, isDeclaration }) => {
    if (kind === 'unknown' || (kind === 'node' && key === GROUND)) return [];
    const isElement = kind !== 'node' && kind !== 'parameter';
    return [{ span, kind: isElement ? 'element' : kind, isDeclaration }];
  });
}
