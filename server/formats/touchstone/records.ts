import { isMinusInfinity, parsePlainNumber } from '../numbers';
import { quote, FileRefusal, type Warnings } from '../problems';
import { CUT_SHORT, looksCut, ROWS_COMPARED } from '../truncation';
import type { DataLine, Sections } from './sections';

/** A frequency and its pairs of numbers, from one line or several. */
interface DataRecord {
  line: number;
  numbers: number[];
}

const ONE_PORT = 3;
const TRIANGULAR_TWO_PORT = 7;
const TWO_PORT = 9;
const NOISE = 5;

/** `lineCount` tells whether the file ends in its last data line. */
export function readRecords(sections: Sections, lineCount: number, warnings: Warnings): DataRecord[] {
  if (sections.ports !== undefined && sections.ports > 2) throw tooManyPorts(sections.ports);
  const lines = withoutNoise(sections.data.filter((line) => hasNumbers(line, warnings)));
  if (lines.length === 0) throw warnings.nothingLeft();
  const twoPort = sections.isTriangular ? TRIANGULAR_TWO_PORT : TWO_PORT;
  const size = sections.ports ? [ONE_PORT, twoPort][sections.ports - 1] : inferSize(lines, twoPort, warnings);
  const records = joinWrapped(lines, size, warnings);

  const last = records.at(-1);
  if (last && lines.at(-1)?.number === lineCount && last.words.at(-1) === lines.at(-1)?.words.at(-1)) {
    const above = records.slice(-ROWS_COMPARED - 1, -1).map(({ words }) => words[size - 1]);
    if (looksCut(last.words[size - 1], above)) warnings.drop(records.splice(-1)[0].number, CUT_SHORT);
  }

  const hasPoints = lines.some(({ words }) => words.some((word) => word.includes('.')));
  return records.flatMap(({ number, words }) => {
    const numbers = words.map((word, at) =>
      sections.format === 'db' && at % 2 === 1 && isMinusInfinity(word)
        ? -Infinity
        : parsePlainNumber(hasPoints ? word : word.replace(',', '.')),
    );
    const bad = numbers.findIndex(Number.isNaN);
    if (bad < 0) return [{ line: number, numbers }];
    warnings.drop(number, `${quote(words[bad])} is not a number`);
    return [];
  });
}

function hasNumbers({ number, words }: DataLine, warnings: Warnings): boolean {
  if (words.some((word) => /^[+-]?[.,]?\d/.test(word))) return true;
  warnings.drop(number, `${quote(words.join(' '))} is not a row of numbers`);
  return false;
}

function leadingNumber(word: string): number {
  return Number(word.replace(',', '.'));
}

/** Version 1 marks the noise data of a two-port only by a frequency that does not rise. */
function withoutNoise(lines: DataLine[]): DataLine[] {
  const start = lines.findLastIndex(({ words }) => words.length !== NOISE) + 1;
  if (start === 0 || start === lines.length) return lines;
  const network = lines.slice(0, start);
  const words = network.flatMap((line) => line.words);
  const isWhole = words.length % TWO_PORT === 0 || lines[start - 1].words.length === TWO_PORT;
  const falls = leadingNumber(lines[start].words[0]) <= leadingNumber(words.at(-TWO_PORT) ?? '');
  return isWhole && falls ? network : lines;
}

/** Version 1 has the number of ports only in the file's name, so it is told from the numbers per frequency. */
function inferSize(lines: DataLine[], twoPort: number, warnings: Warnings): number {
  const size = commonestSize(lines);
  if (size === twoPort) return size;
  if (size === ONE_PORT) return isTwoPortInThrees(lines) ? twoPort : size;
  const ports = Math.sqrt((size - 1) / 2);
  if (Number.isInteger(ports) && ports > 2) throw tooManyPorts(ports);
  const fitting = [twoPort, ONE_PORT].find((candidate) => risesEvery(lines, candidate));
  if (fitting) return fitting;
  throw new FileRefusal(
    `The data from ${warnings.place(lines[0].number)} on has neither 3 numbers for each frequency (one port) nor 9 (two ports).`,
  );
}

/** A line that starts with a frequency has an odd count of numbers; one that continues it has whole pairs. */
function commonestSize(lines: DataLine[]): number {
  const sizes: number[] = [];
  for (const { words } of lines) {
    if (words.length % 2 === 1 || sizes.length === 0) sizes.push(words.length);
    else sizes[sizes.length - 1] += words.length;
  }
  // A broken line swells the size before it, so in a short file the plain lengths have a vote too.
  if (sizes.length <= 2 && lines.length <= 3 && lines[0].words.length === ONE_PORT && sizes[0] !== TWO_PORT)
    return ONE_PORT;
  const counts = new Map<number, number>();
  for (const size of sizes) counts.set(size, (counts.get(size) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

function isTwoPortInThrees(lines: DataLine[]): boolean {
  if (lines.length * ONE_PORT < 2 * TWO_PORT || !risesEvery(lines, TWO_PORT) || risesEvery(lines, ONE_PORT))
    return false;
  const firstFrequency = leadingNumber(lines[0].words[0]);
  return lines.every(({ words }, i) => i % 3 === 0 || leadingNumber(words[0]) < firstFrequency);
}

/** Whether the lines fall into whole records of this size, with rising frequencies. */
function risesEvery(lines: DataLine[], size: number): boolean {
  let count = 0;
  let frequency = -1;
  for (const { words } of lines) {
    if (count === 0) {
      if (!(leadingNumber(words[0]) > frequency)) return false;
      frequency = leadingNumber(words[0]);
    }
    count += words.length;
    if (count > size) return false;
    count %= size;
  }
  return count === 0;
}

function joinWrapped(lines: DataLine[], size: number, warnings: Warnings): DataLine[] {
  // Once anything is amiss, only whole pairs may continue a record, or two broken lines could pass for one.
  const wrapsFreely = risesEvery(lines, size);
  const records: DataLine[] = [];
  for (const { number, words } of lines) {
    const open = records.at(-1);
    const fits = open && open.words.length + words.length <= size;
    if (fits && (wrapsFreely || (open.words.length % 2 === 1 && words.length % 2 === 0)))
      open.words.push(...words);
    else records.push({ number, words: [...words] });
  }
  return records.filter(({ number, words }) => {
    if (words.length !== size) warnings.drop(number, `it should have ${size} numbers, not ${words.length}`);
    return words.length === size;
  });
}

function tooManyPorts(ports: number): FileRefusal {
  return new FileRefusal(`The file describes ${ports} ports, but only one and two ports are supported.`);
}
