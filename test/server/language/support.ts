import { compileNetlist } from '../../../server/simulation/model';
import { applyFixes } from '../../../server/netlist/applyFixes';
import type { Edit, Span } from '../../../server/netlist/diagnostic';

/** A netlist without the indentation of its template literal. */
export function dedent(text: string) {
  if (!text.startsWith('\n')) return text;
  const indent = /^\n( *)/.exec(text)![1];
  return text.replace(/\n *$/, '\n').replaceAll(`\n${indent}`, '\n').slice(1);
}

/** Compiles a netlist in which `|` marks the cursor. Without a mark, the cursor is at the start. */
export function fixture(marked: string) {
  const whole = dedent(marked);
  const before = whole.slice(0, Math.max(0, whole.indexOf('|'))).split(/\r\n|\r|\n/);
  const text = whole.replace('|', '');
  const netlist = compileNetlist(text);
  return {
    text,
    netlist,
    position: { line: before.length - 1, character: before.at(-1)!.length },
    textAt: ({ line, start, end }: Span) => netlist.tree.lines[line].text.slice(start, end),
    after: (edits: readonly Edit[]) => applyFixes(text, edits),
  };
}
