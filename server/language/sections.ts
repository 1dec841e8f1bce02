import type { CompiledNetlist } from '../simulation/model';
import { shapeOf } from './shapes';
import { linesInUse } from './lines';

interface SectionLines {
  /** `.reader`, `.transponder` or `.coupling`. */
  head: string;
  /** The line of the head, and that of its last element. */
  first: number;
  last: number;
}

export function sectionsOf(netlist: CompiledNetlist): SectionLines[] {
  const sections: SectionLines[] = [];
  linesInUse(netlist).forEach(({ statement }, line) => {
    const shape = statement && shapeOf(statement, netlist.draft);
    const open = sections.at(-1);
    if (shape?.kind === 'section') sections.push({ head: shape.head, first: line, last: line });
    else if (open && shape?.kind === 'element') open.last = line;
  });
  return sections;
}

/** The section that an element on this line would belong to. */
export function sectionAt(sections: SectionLines[], line: number): SectionLines | undefined {
  return sections.findLast(({ first }) => first <= line);
}
