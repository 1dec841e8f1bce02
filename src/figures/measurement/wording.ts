/** The sentences that a view and its exported report share. */
import {
  isClosed,
  type Connection,
  type FrequencyBand,
  type Judged,
  type KnownReader,
  type LotFile,
  type LotReport,
  type MeasureChoices,
  type MeasurementReport,
} from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import type { Unit } from '../../../server/units/quantity';
import type { Range } from '../plot/figureSpec';
import { QUANTITY_LOOKS } from '../tables/cells';

const LISTED_NAMES = 3;
const LISTED_FAILURES = 10;

/** What a report was made from, which it does not say itself. */
export interface Origin {
  /** The reader alone, in words, such as a file's name. Null if there is none. */
  reference?: string | null;
  band?: FrequencyBand;
  cable?: MeasureChoices['cable'];
  knownReader?: KnownReader;
}

export function describeOrigin({ reference, band, cable = 'auto', knownReader }: Origin): string {
  const entered = [
    cable !== 'auto' && `cable ${cable === 'none' ? cable : formatQuantity(cable, 's')}`,
    knownReader?.inductance && `L1 ${formatQuantity(knownReader.inductance, 'H')}`,
    knownReader?.capacitance && `C1 ${formatQuantity(knownReader.capacitance, 'F')}`,
  ].filter(Boolean);
  return [
    reference !== undefined && `Reference: ${reference ?? 'none'}`,
    band && `Search range: ${describeRange([band.from, band.to], 'Hz')}`,
    entered.length > 0 && `Entered: ${entered.join(', ')}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

const CONNECTION_WORDS: Record<Connection, string> = {
  port1: 'Reflection at one port',
  shunt: 'Shunt-through',
  series: 'Series-through',
  probes: 'Between two probes',
};

export function describeConnection(connection: Connection): string {
  return CONNECTION_WORDS[connection];
}

export function describeSweep({ sweep, metadata, traces: { f } }: MeasurementReport): string {
  const { sourceLevelDbm, receiverBandwidth, date } = metadata;
  return [
    sweep,
    `${f.length} points from ${formatQuantity(f[0], 'Hz')} to ${formatQuantity(f[f.length - 1], 'Hz')}`,
    sourceLevelDbm !== undefined && `source ${formatQuantity(sourceLevelDbm, 'dBm')}`,
    receiverBandwidth !== undefined && `receiver bandwidth ${formatQuantity(receiverBandwidth, 'Hz')}`,
    date,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** "13 MHz to 14 MHz", or "at least 20". */
function describeRange([low, high]: Range, unit: Unit): string {
  const [from, to] = [low, high].map((end) => formatEnd(end, unit));
  if (from === '') return `at most ${to}`;
  return to === '' ? `at least ${from}` : `${from} to ${to}`;
}

/** An end of a range with all the digits that were typed. Empty if it is open. */
function formatEnd(end: number, unit: Unit): string {
  return isClosed(end) ? formatQuantity(end, unit, { digits: 12 }) : '';
}

export function lotVerdict({ files, limits }: LotReport): string {
  const unread = files.filter(({ error }) => error !== undefined).length;
  const doubtful = files.filter(({ results }) => results.card?.trust === 'doubtful').length;
  const rest =
    (unread > 0 ? ` ${counted(unread, 'file')} cannot be read.` : '') +
    (doubtful > 0 ? ` ${counted(doubtful, 'answer')} ${doubtful === 1 ? 'is' : 'are'} doubtful.` : '');
  if (limits.length === 0) return `${counted(files.length - unread, 'file')} read.${rest}`;
  const bounds = limits.map(({ quantity, low, high }) => {
    const { label, unit } = QUANTITY_LOOKS[quantity];
    return `${label} ${describeRange([low, high], unit)}`;
  });
  return `${files.filter(({ pass }) => pass).length} of ${files.length} pass: ${bounds.join(', ')}.${rest}`;
}

/** Names the files that fail, which a long table hides. Empty if none does. */
export function lotFailures({ files }: LotReport): string {
  const names = files.filter(({ pass }) => pass === false).map(({ file }) => file);
  return names.length === 0 ? '' : `Failed: ${listSome(names, LISTED_FAILURES)}.`;
}

/** "a, b and 3 more". */
export function listSome(names: string[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

export function passClass({ pass }: LotFile): string {
  return pass === null ? '' : pass ? 'pass' : 'fail';
}

/** A verdict on a doubtful answer says so. */
export function passWord(file: LotFile): string {
  return [passClass(file), file.results.card?.trust === 'doubtful' && 'doubtful'].filter(Boolean).join(', ');
}

export function describeJudged(judged: Judged): string {
  return judged === 'card'
    ? 'f0 and Q are those of the card alone.'
    : 'f0 and Q are by the pole fit, with the fixture in them.';
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Each sentence once, with the files that it is about. Of those that differ only in numbers, the first stands for all. */
export function groupedSentences<File extends { file: string; error?: string }>(
  files: File[],
  sentencesOf: (file: File) => string[],
): string[] {
  const read = files.filter(({ error }) => error === undefined);
  const groups = new Map<string, { file: string; sentence: string }[]>();
  for (const file of read) {
    for (const sentence of sentencesOf(file)) {
      const kind = sentence.replace(/\d[\d.]*( [kM]?Hz)?/g, '#');
      const group = groups.get(kind) ?? [];
      group.push({ file: file.file, sentence });
      groups.set(kind, group);
    }
  }
  return [...groups.values()].map(([first, ...rest]) => {
    const names = [...new Set(rest.map(({ file }) => file))];
    const isSame = rest.every(({ sentence }) => sentence === first.sentence);
    if (isSame && rest.length + 1 === read.length) return first.sentence;
    const others = names.length > 0 ? ` Likewise ${listSome(names, LISTED_NAMES)}.` : '';
    return `${first.file}: ${first.sentence}${others}`;
  });
}

/** Cuts from the middle, since the files of a lot tend to differ at the end. */
export function shortened(name: string, length: number): string {
  const letters = [...name];
  if (letters.length <= length) return name;
  const head = Math.floor(length / 3);
  return `${letters.slice(0, head).join('')}…${letters.slice(head + 1 - length).join('')}`;
}
