import type { CompiledNetlist } from '../../simulation/model';
import type { Cursor } from '../cursor';
import { DIRECTIVE_HELP } from '../help';
import { blockSnippets, elementSnippets } from './snippets';
import { fromHelp, type Suggestion } from './suggestion';

/** Directives and, on a line that holds nothing else, snippets. */
export function suggestLineStarts(netlist: CompiledNetlist, cursor: Cursor): Suggestion[] {
  const { statement, text, span } = cursor;
  const hasDot = text.slice(span.start, span.end).startsWith('.');
  const isOnAnotherLine = (directive: string): boolean =>
    (netlist.draft.firstSeen.get(directive)?.line ?? span.line) !== span.line;
  const directives = [...DIRECTIVE_HELP]
    .filter(([directive]) => !isOnAnotherLine(directive))
    .map(([directive, help]) => fromHelp(directive, 'keyword', help));
  if (statement && statement.arguments.length > 0) return hasDot ? directives : [];

  const blocks = blockSnippets(netlist, span.line).filter(({ directive }) => !isOnAnotherLine(directive));
  if (hasDot) {
    return [...directives, ...blocks.map((each) => ({ ...each, filter: `${each.directive} ${each.label}` }))];
  }
  return [...blocks, ...elementSnippets(netlist, span.line), ...directives];
}
