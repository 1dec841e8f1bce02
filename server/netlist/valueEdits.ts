/** Puts a number where a value stood, for the fit, the sliders and tuning. */
import { literalLike } from '../units/formatLiteral';
import type { Unit } from '../units/quantity';
import type { Edit } from './diagnostic';
import type { Definition } from './elements';
import { partsOf, type Line, type SyntaxTree } from './syntax/tree';

interface NewValue {
  definition: Definition;
  value: number;
  unit: Unit;
}

/** Whether the value is one number, with or without a sign and braces. */
export function isPlainNumber({ value }: Definition): boolean {
  return partsOf(value).every(({ kind }) => kind === 'number' || kind === 'group' || kind === 'negation');
}

/**
 * One edit for each line that changes. A number keeps its notation and its braces, a comment keeps its column,
 * and a formula that gives way stays in a comment.
 */
export function valueEdits({ lines }: SyntaxTree, values: NewValue[]): Edit[] {
  const lineOf = ({ definition }: NewValue): number => definition.value.span.line;
  return [...new Set(values.map(lineOf))].map((index) => {
    const line = lines[index];
    const own = values.filter((each) => lineOf(each) === index);
    const numbers = own.map(numberEdit);
    return joinEdits(line, [...numbers, ...keepColumn(line, numbers), ...keepFormulas(line, own)]);
  });
}

/** The edit of the value alone. */
export function numberEdit({ definition, value, unit }: NewValue): Edit {
  const parts = isPlainNumber(definition) ? partsOf(definition.value) : [];
  const { span } = parts.find(({ kind }) => kind !== 'group') ?? definition.value;
  const old = parts.find((part) => part.kind === 'number')?.text ?? '';
  return { span, text: literalLike(old, value, unit) };
}

/** A comment after a single space stands in no column. */
function keepColumn({ text, statement, comment }: Line, edits: Edit[]): Edit[] {
  if (!statement || !comment) return [];
  const gap = text.slice(statement.span.end, comment.start);
  const growth = edits.reduce((sum, edit) => sum + edit.text.length - (edit.span.end - edit.span.start), 0);
  if (growth === 0 || !/^ {2,}$/.test(gap)) return [];
  const span = { ...comment, start: statement.span.end, end: comment.start };
  return [{ span, text: ' '.repeat(Math.max(gap.length - growth, 1)) }];
}

function keepFormulas({ text }: Line, values: NewValue[]): Edit[] {
  const formulas = values.map(({ definition }) => definition).filter((each) => !isPlainNumber(each));
  if (formulas.length === 0) return [];
  const notes = formulas.map(
    ({ name, value: { span } }) => `${name.text} was ${text.slice(span.start, span.end)}`,
  );
  const end = text.trimEnd().length;
  return [{ span: { ...formulas[0].value.span, start: end, end }, text: ` ; ${notes.join(', ')}` }];
}

/** The edits of one line as one, which repeats what stands between them. */
function joinEdits({ text }: Line, edits: Edit[]): Edit {
  return edits
    .toSorted((a, b) => a.span.start - b.span.start)
    .reduce((left, right) => ({
      span: { ...left.span, end: right.span.end },
      text: left.text + text.slice(left.span.end, right.span.start) + right.text,
    }));
}
