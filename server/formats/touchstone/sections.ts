import { quote, FileRefusal, type Warnings } from '../problems';
import { isOptionLine, parseOptions, parseReference, type Options } from './options';

export interface DataLine {
  number: number;
  words: string[];
}

/** A Touchstone file, sorted into what it declares and its network data. */
export interface Sections extends Options {
  isVersion2: boolean;
  ports?: number;
  frequencyCount?: number;
  /** Only one of the two equal transfer parameters is written. */
  isTriangular: boolean;
  /** P12 is written before P21. */
  is12First?: boolean;
  data: DataLine[];
}

const KEYWORD = /^\[([^\]]*)\](.*)$/;

/** Whether an option line or [Version] stands before the first numbers. */
export function isTouchstone(lines: string[]): boolean {
  const firstData = lines.findIndex((line) =>
    /^\s*[+-]?[\d.,]+(e[+-]?\d+)?\s*([\s,;][\s+-]*[\d.]|$)/i.test(line),
  );
  const head = lines.slice(0, firstData < 0 ? undefined : firstData).map(withoutComment);
  if (head.some((line) => /^\[\s*version\s*\]\s*\d/i.test(line))) return true;
  if (head.some((line) => /\w/.test(line) && isOptionLine(line))) return true;
  // A bare # takes all defaults, but is also the empty line of a table's comments.
  return head.includes('#') && head.every((line) => line === '' || line === '#');
}

export function readSections(lines: string[], warnings: Warnings): Sections {
  const declared: Partial<Sections> = {};
  const data: DataLine[] = [];
  let options: Options | undefined;
  let isSkipping = false;
  for (const [index, raw] of lines.entries()) {
    const line = withoutComment(raw);
    if (line === '') continue;
    const place = warnings.place(index + 1);
    const match = KEYWORD.exec(line);
    if (match) {
      const keyword = match[1]
        .trim()
        .toLowerCase()
        .replace(/[\s_-]+/g, ' ');
      if (keyword === 'begin information' || keyword === 'noise data') isSkipping = true;
      else if (keyword === 'end information' || keyword === 'network data') isSkipping = false;
      else if (keyword === 'end') break;
      else if (!isSkipping) declare(keyword, match[2].trim(), place, declared);
    } else if (isSkipping) continue;
    else if (line.startsWith('#')) {
      if (!isOptionLine(line)) continue;
      if (options)
        warnings.add(`The further option line on ${place} was ignored, since only the first counts.`);
      options ??= parseOptions(line, place);
    } else if (declared.references && declared.references.length < (declared.ports ?? 1))
      declared.references.push(...wordsOf(line).map((word) => parseReference(word, place)));
    else if (options) data.push({ number: index + 1, words: wordsOf(line) });
    else if (/^[\d.]/.test(line)) warnings.drop(index + 1, 'it stands above the option line');
  }
  if (!options) throw new FileRefusal('The Touchstone file has no option line, such as "# MHz S RI R 50".');
  return { isVersion2: false, isTriangular: false, ...options, ...declared, data };
}

function declare(keyword: string, value: string, place: string, declared: Partial<Sections>): void {
  const count = (): number => {
    if (/^[1-9]\d*$/.test(value)) return Number(value);
    throw new FileRefusal(`The count on ${place} must be a positive whole number, not ${quote(value)}.`);
  };
  if (keyword === 'version') {
    if (!/^[12]([.,]\d+)?$/.test(value))
      throw new FileRefusal(`Touchstone version ${quote(value)} (${place}) is not supported.`);
    declared.isVersion2 = value.startsWith('2');
  } else if (keyword === 'number of ports') declared.ports = count();
  else if (keyword === 'number of frequencies') declared.frequencyCount = count();
  else if (keyword === 'reference')
    declared.references = wordsOf(value).map((word) => parseReference(word, place));
  else if (keyword === 'matrix format' && /^(full|lower|upper)$/i.test(value))
    declared.isTriangular = value.toLowerCase() !== 'full';
  else if (keyword === 'two port data order') declared.is12First = value.startsWith('12');
  else if (keyword !== 'number of noise frequencies')
    throw new FileRefusal(
      `The Touchstone keyword ${quote(`[${keyword}] ${value}`)} on ${place} is not supported.`,
    );
}

function withoutComment(line: string): string {
  const start = line.indexOf('!');
  return (start < 0 ? line : line.slice(0, start)).trim();
}

/** A comma parts numbers unless it can be a decimal comma. */
function wordsOf(line: string): string[] {
  const words = line.replaceAll('−', '-').match(/[^\s;]+/g) ?? [];
  if (!line.includes(',')) return words;
  return words.flatMap((word) => (/^[^.,]*,[^.,]+$/.test(word) ? word : word.split(',').filter(Boolean)));
}
