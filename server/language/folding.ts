import type { CompiledNetlist } from '../simulation/model';
import { sectionsOf, type Lines } from './lines';

interface Fold extends Lines {
  isComment: boolean;
}

/** Each section, and each run of comment lines. */
export function foldsOf(netlist: CompiledNetlist): Fold[] {
  const comments: Fold[] = [];
  netlist.tree.lines.forEach(({ statement, comment }, line) => {
    if (statement || !comment) return;
    const run = comments.at(-1);
    if (run?.last === line - 1) run.last = line;
    else comments.push({ first: line, last: line, isComment: true });
  });
  return [...sectionsOf(netlist).map(({ first, last }) => ({ first, last, isComment: false })), ...comments]
    .filter(({ first, last }) => last > first)
    .sort((a, b) => a.first - b.first);
}
