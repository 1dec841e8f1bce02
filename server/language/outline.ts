import type { Span } from '../netlist/diagnostic';
import type { Line } from '../netlist/syntax/tree';
import type { CompiledNetlist } from '../simulation/model';
import { linesInUse, sectionsOf, summaryOf, type Position } from './lines';
import { shapeOf, type Shape } from './shapes';

export interface OutlineEntry {
  name: string;
  detail: string;
  kind: Shape['kind'];
  /** The name in the text. */
  span: Span;
  start: Position;
  end: Position;
  children: OutlineEntry[];
}

/** Sections with what stands in them, parameters and directives, in the order of the text. */
export function outlineOf(netlist: CompiledNetlist): OutlineEntry[] {
  const lastLines = new Map(sectionsOf(netlist).map(({ first, last }) => [first, last]));
  const top: OutlineEntry[] = [];
  let section: OutlineEntry | undefined;
  linesInUse(netlist).forEach((line, index) => {
    const entries = entriesOf(netlist, line);
    const last = lastLines.get(index);
    if (last === undefined) {
      (section && index <= section.end.line ? section.children : top).push(...entries);
    } else {
      const end = { line: last, character: netlist.tree.lines[last].text.length };
      section = { ...entries[0], end };
      top.push(section);
    }
  });
  return top;
}

function entriesOf(netlist: CompiledNetlist, { statement }: Line): OutlineEntry[] {
  const shape = statement && shapeOf(statement, netlist.draft);
  if (!shape || statement.head.kind !== 'word') return [];
  const named =
    shape.kind === 'parameter'
      ? statement.arguments.filter((each) => each.kind === 'assignment')
      : [{ name: statement.head, span: statement.span }];
  return named.map(({ name, span: { line, start, end } }) => ({
    name: name.text,
    detail: summaryOf(netlist, name),
    kind: shape.kind,
    span: name.span,
    start: { line, character: start },
    end: { line, character: end },
    children: [],
  }));
}
