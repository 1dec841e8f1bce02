import Papa from 'papaparse';
import { MAX_COLUMNS } from '../limits';
import { isNumber } from '../numbers';
import { FileRefusal } from '../problems';
import { splitUnit } from './column';

export interface Row {
  /** Counted from 1. */
  number: number;
  cells: string[];
  /** A dialect has made it one, so it starts a table whatever it says. */
  isHeader?: boolean;
}

/** The cells of a text table or a worksheet. Empty rows are left out. */
export interface CellGrid {
  rows: Row[];
  /** Nothing for a worksheet. */
  separator?: string;
  /** The last row, if the file ends in it without a line end. */
  unfinished?: Row;
  /** What a dialect has taken off the top. */
  preamble?: Row[];
}

/** On a tie the earlier one wins. A space stands for any run of white space. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
/** Rules, code fences and Excel's hint at the separator. */
const DECORATION = /^(?:[\s,;|:=_+*-]*|```\w*|sep=.?)$/i;
const SAMPLED_LINES = 40;
const SAMPLED_LENGTH = 2000;
/** Spaces also part the words of titles and settings, so a real separator wins with this part of their score. */
const ENOUGH_BESIDE_SPACES = 0.7;

/** Splits text by the separator that makes the most cells numbers. */
export function splitTable(lines: string[]): CellGrid {
  const texts = joinQuotedLines(lines).map(unwrap);
  const separator = detectSeparator(texts);
  const rows: Row[] = [];
  texts.forEach((text, index) => {
    const cells = splitLine(text, separator);
    if (cells.every(isBlank) || DECORATION.test(text)) return;
    rows.push({ number: index + 1, cells });
  });
  return gridOfText(rows, separator, lines.length);
}

export function gridOfText(rows: Row[], separator: string, lineCount: number): CellGrid {
  const wide = rows.find(({ cells }) => cells.length > MAX_COLUMNS);
  if (wide)
    throw new FileRefusal(
      `There are more than ${MAX_COLUMNS} columns on line ${wide.number}, which is the limit.`,
    );
  const last = rows.at(-1);
  return { rows, separator, unfinished: last?.number === lineCount ? last : undefined };
}

export function isBlank(cell: string | undefined): boolean {
  return cell === undefined || cell.trim() === '';
}

export function countNumbers(cells: string[]): number {
  return cells.filter((cell) => isNumber(cell) || splitUnit(cell)).length;
}

function detectSeparator(lines: string[]): string {
  const withDigits = lines.filter((line) => /\d/.test(line));
  const stride = Math.ceil(withDigits.length / SAMPLED_LINES);
  const sample = withDigits.filter((_, i) => i % stride === 0).map((line) => line.slice(0, SAMPLED_LENGTH));
  const scores = SEPARATORS.map((separator) =>
    sample.reduce((sum, line) => sum + fractionOfNumbers(splitLine(line, separator)), 0),
  );
  const best = Math.max(...scores);
  const real = scores.slice(0, -1);
  const bestReal = Math.max(...real);
  if (best > 0) return SEPARATORS[scores.indexOf(bestReal >= ENOUGH_BESIDE_SPACES * best ? bestReal : best)];
  return SEPARATORS.find((separator) => lines.some((line) => line.includes(separator))) ?? ',';
}

function fractionOfNumbers(cells: string[]): number {
  const numbers = countNumbers(cells);
  return numbers < 2 ? 0 : numbers / cells.filter((cell) => !isBlank(cell)).length;
}

function splitLine(line: string, separator: string): string[] {
  if (separator === ' ') return splitAtSpaces(line.trim());
  if (!line.includes('"')) return line.split(separator);
  const unpadded = line.replace(/ ?("[^"]*")/g, '$1').trimEnd();
  const { data, errors } = Papa.parse<string[]>(unpadded, { delimiter: separator, newline: '\n' });
  return errors.length === 0 ? data[0] : line.split(separator);
}

/** A unit in brackets, and what follows a colon, stay with their name. */
function splitAtSpaces(line: string): string[] {
  if (line.includes('"')) return (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replaceAll('"', ''));
  if (/^[\d+.-]/.test(line)) return line.split(/\s+/);
  const marked = line.replace(/\s+/g, ' ').replace(/^([#!%]) /, '$1');
  return marked.split(/(?<!:) (?![([]|\d+:)/);
}

/** A spreadsheet's header cell may hold a line break. The second line stays, empty, to keep the count. */
function joinQuotedLines(lines: string[]): string[] {
  const hasOpenQuote = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  const joined = [...lines];
  for (let i = 0; i < lines.length; i++) {
    if (!hasOpenQuote(lines[i]) || !/(^|[,;\t])"[^"]*$/.test(lines[i])) continue;
    let end = i + 1;
    while (end < lines.length && lines[end].includes('"') && !hasOpenQuote(lines[end])) end++;
    if (hasOpenQuote(lines[end] ?? '')) joined.fill('', i, end + 1)[i] = lines.slice(i, end + 1).join(' ');
    i = end;
  }
  return joined;
}

/** A spreadsheet that took a whole line for one cell saves it in quotes. Joined files have inner byte-order marks. */
function unwrap(line: string): string {
  const text = line.startsWith('\ufeff') ? line.slice(1) : line;
  if (!text.startsWith('"') || !text.endsWith('"')) return text;
  const inner = text.slice(1, -1);
  return inner.replaceAll('""', '').includes('"') ? text : inner.replaceAll('""', '"');
}
