import type { Span } from '../netlist/diagnostic';
import { GROUND } from '../netlist/names';
import type { CompiledNetlist } from '../simulation/model';
import { occurrencesOf } from './symbols';

interface SemanticToken {
  span: Span;
  kind: 'node' | 'element' | 'parameter';
  isDeclaration: boolean;
}

/** What the grammar cannot know: what each name stands for. An unknown name and ground keep its colours. */
export function semanticTokensOf(netlist: CompiledNetlist): SemanticToken[] {
  return occurrencesOf(netlist).flatMap(({ kind, key, span, isDeclaration }) => {
    if (kind === 'unknown' || (kind === 'node' && key === GROUND)) return [];
    const isElement = kind !== 'node' && kind !== 'parameter';
    return [{ span, kind: isElement ? 'element' : kind, isDeclaration }];
  });
}
