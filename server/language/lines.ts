import type { Name } from '../netlist/design';
import type { Span } from '../netlist/diagnostic';
import { Identifier, lexer, nameOf, OpenParenthesis } from '../netlist/syntax/tokens';
import type { Line } from '../netlist/syntax/tree';
import type { CompiledNetlist } from '../simulation/model';
import { shapeOf } from './shapes';

/** Both count from 0, in UTF-16 code units. */
export interface Position {
  line: number;
  character: number;
}

/** Both ends are included, and count from 0. */
export interface Lines {
  first: number;
  last: number;
}

export function includesLine({ first, last }: Lines, line = NaN): boolean {
  return first <= line && line <= last;
}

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

/** From the line of the head to that of its last element. */
interface SectionLines extends Lines {
  /** `.reader`, `.transponder` or `.coupling`. */
  head: string;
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

/** Also at either end, since a cursor stands between characters. */
export function touches(span: Span, { line, character }: Position): boolean {
  return span.line === line && span.start <= character && character <= span.end;
}
