import type { Name } from '../netlist/design';
import type { Span } from '../netlist/diagnostic';
import { Identifier, lexer, nameOf, OpenParenthesis } from '../netlist/syntax/tokens';
import type { Line } from '../netlist/syntax/tree';
import type { CompiledNetlist } from '../simulation/model';
import { shapeOf } from './shapes';

/** The lines that count: all up to `.end`. */
export function linesInUse({ tree, draft: { endLine } }: CompiledNetlist): Line[] {
  return endLine === null ? tree.lines : tree.lines.slice(0, endLine + 1);
}

/** What follows a name where it is declared: "chip 0 10k" for an element, "10mm" for a parameter. */
export function summaryOf({ tree }: CompiledNetlist, { span }: Name): string {
  const { text, statement } = tree.lines[span.line];
  if (!statement) return '';
  const own = [statement.head, ...statement.arguments].find((each) => each.span.start === span.start);
  const parts = own?.kind === 'assignment' ? [own.value ?? []].flat() : statement.arguments;
  return parts.map((each) => text.slice(each.span.start, each.span.end)).join(' ');
}

/** The identifiers within an expression, broken or not. `text` is that of its line. */
export function identifiersIn({ line, start, end }: Span, text: string): (Name & { isCalled: boolean })[] {
  const { tokens } = lexer.tokenize(text.slice(start, end), 'expression');
  return tokens.flatMap((token, index) => {
    if (token.tokenType !== Identifier) return [];
    const name = nameOf({ ...token, startOffset: start + token.startOffset }, line);
    return [{ ...name, isCalled: tokens[index + 1]?.tokenType === OpenParenthesis }];
  });
}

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
