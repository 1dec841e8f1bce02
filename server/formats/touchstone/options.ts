import { parsePlainNumber } from '../numbers';
import { quote, FileRefusal } from '../problems';

/** What the line that starts with # says. */
export interface Options {
  hertzPerUnit: number;
  parameter: 's' | 'y' | 'z';
  format: 'ri' | 'ma' | 'db';
  /** In Ω: one for all ports, or one for each. */
  references: number[];
}

const UNITS = ['hz', 'khz', 'mhz', 'ghz'];
const OPTION_WORD = /^([kmg]?hz|[syzhg]|ri|ma|db|r|[\d.,]+(e[+-]?\d+)?)$/i;
/** The specification's, for what the option line leaves out. */
const DEFAULTS: Options = { hertzPerUnit: 1e9, parameter: 's', format: 'ma', references: [50] };

/** Tells an option line, even one with a mistake, from a table's comment such as "# f R X". */
export function isOptionLine(line: string): boolean {
  if (!line.startsWith('#')) return false;
  const words = wordsOf(line);
  const known = words.filter((word) => OPTION_WORD.test(word));
  if (known.length === words.length) return !/^[\d.,]/.test(words[0] ?? '');
  return (
    known.length >= 3 && known.length > words.length / 2 && known.some((word) => /^(s|ri|ma)$/i.test(word))
  );
}

export function parseOptions(line: string, place: string): Options {
  const found: Partial<Options> = {};
  const words = wordsOf(line);
  const set = <Key extends keyof Options>(key: Key, value: Options[Key], word: string): void => {
    if (key in found)
      throw new FileRefusal(`The option ${quote(word)} on ${place} contradicts one before it.`);
    found[key] = value;
  };
  for (let i = 0; i < words.length; i++) {
    const word = words[i].toLowerCase();
    if (UNITS.includes(word)) set('hertzPerUnit', 1000 ** UNITS.indexOf(word), words[i]);
    else if (word === 's' || word === 'y' || word === 'z') set('parameter', word, words[i]);
    else if (word === 'ri' || word === 'ma' || word === 'db') set('format', word, words[i]);
    else if (word === 'h' || word === 'g')
      throw new FileRefusal(
        `${word.toUpperCase()} parameters (${place}) are not supported: save the file as S, Y or Z.`,
      );
    else if (word === 'r') {
      const references = [parseReference(words[++i] ?? '', place)];
      while (/^\d/.test(words[i + 1] ?? '')) references.push(parseReference(words[++i], place));
      set('references', references, 'R');
    } else
      throw new FileRefusal(
        `${quote(words[i])} on ${place} is no Touchstone option: expected a line such as "# MHz S RI R 50".`,
      );
  }
  return { ...DEFAULTS, ...found };
}

export function parseReference(word: string, place: string): number {
  const ohms = parsePlainNumber(word.replace(',', '.'));
  if (ohms > 0 && Number.isFinite(ohms)) return ohms;
  if (/\d[ij]|[ij]\d/i.test(word))
    throw new FileRefusal(`The complex reference impedance ${quote(word)} on ${place} is not supported.`);
  throw new FileRefusal(
    `The reference resistance on ${place} must be a positive number, not ${quote(word)}.`,
  );
}

function wordsOf(line: string): string[] {
  return (
    line
      .slice(1)
      .replace(/\br(?=\d)/i, 'R ')
      .match(/\S+/g) ?? []
  );
}
