import type { Unit } from './quantity';

/** One thing that a written value could stand for, and a way to write it that leaves no doubt. */
export interface Meaning {
  description: string;
  text: string;
}

export interface Doubt {
  message: string;
  meanings: Meaning[];
}

/** What a written value such as `580nH` says. `unit` is null where none is written. */
export type Literal =
  | { kind: 'value'; value: number; unit: Unit | null; doubt?: Doubt }
  | ({ kind: 'ambiguous'; unit: Unit | null } & Doubt)
  | ({ kind: 'malformed' } & Doubt);

/** A value taken apart: `4k7Ω` has the digits "4.7" and the suffix "kΩ". */
interface Parts {
  text: string;
  digits: string;
  exponent: string;
  suffix: string;
}

const PREFIXES = new Map(
  Object.entries({ '': 0, f: -15, p: -12, n: -9, u: -6, m: -3, k: 3, meg: 6, g: 9, t: 12 }),
);

/** Units that take a prefix, in lower case. Both Ω code points have the lower case ω. */
const UNITS = new Map<string, Unit | null>(
  Object.entries({
    '': null,
    ohm: 'Ω',
    ohms: 'Ω',
    ω: 'Ω',
    h: 'H',
    f: 'F',
    hz: 'Hz',
    v: 'V',
    a: 'A',
  } as const),
);

/** Suffixes that are read as a whole, with their power of ten. */
const WHOLE_SUFFIXES = new Map(
  Object.entries<[Unit, number]>({
    r: ['Ω', 0],
    '%': ['', -2],
    dbm: ['dBm', 0],
    nm: ['m', -9],
    um: ['m', -6],
    mm: ['m', -3],
    cm: ['m', -2],
    um2: ['m²', -12],
    mm2: ['m²', -6],
    cm2: ['m²', -4],
    m2: ['m²', 0],
  }),
);

const NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(e[+-]?\d+)?(.*)$/is;
const PREFIX_AS_POINT = /^([+-]?\d+)(meg|[pnumkgr])(\d+)(\D*)$/i;
/** Far beyond any double, and still printed without an exponent of its own. */
const LARGEST_EXPONENT = 1e9;
/** Nobody means femto after a number that is so small already, as in 31.3e-12F. */
const TINY_FARADS = 1e-3;

/** Reads a number with its prefix and unit, and says so where SPICE and people would read it differently. */
export function readLiteral(text: string): Literal {
  const plain = text.replace(/−/g, '-').replace(/[µμ]/g, 'u');
  if (/^[+-]?\d*,\d/.test(plain)) return decimalComma(text);
  const match = NUMBER.exec(plain);
  if (!match) return malformed(`${text} is not a value: write a number such as 4.7k or 580nH`);
  const [, digits, exponent = '', suffix] = match;
  const infix = PREFIX_AS_POINT.exec(plain);
  if (!infix) return readParts({ text, digits, exponent, suffix });

  const [, whole, prefix, fraction, unit] = infix;
  if (suffix === 'm2') {
    return ambiguous(null, `${text} could be an area or ${whole}.2 milli`, [
      { description: 'square metres', text: `${whole}m²` },
      { description: 'milli', text: `${whole}.2m` },
    ]);
  }
  return readParts({ text, digits: `${whole}.${fraction}`, exponent: '', suffix: prefix + unit });
}

/** Whether the text is a number with the prefix `m` and no unit, which as a length looks like metres. */
export function isBareMilli(text: string): boolean {
  return /[\d.]m$/.test(text);
}

function readParts(parts: Parts): Literal {
  const suffix = parts.suffix.toLowerCase().replace(/(?<=m)(²|\^2)$/, '2');
  const whole = WHOLE_SUFFIXES.get(suffix);
  if (whole) return { kind: 'value', value: scaled(parts, whole[1]), unit: whole[0] };
  if (suffix === 'f') return faradOrFemto(parts);
  for (const [prefix, power] of PREFIXES) {
    const unit = suffix.startsWith(prefix) ? UNITS.get(suffix.slice(prefix.length)) : undefined;
    if (unit === undefined) continue;
    return prefix === 'm' ? megaOrMilli(parts, unit) : { kind: 'value', value: scaled(parts, power), unit };
  }
  if (suffix.includes(',')) return malformed(`${parts.text} has a comma in it: separate values with spaces`);
  return malformed(
    `${parts.text} has no known prefix or unit: after the number, write a prefix (f p n u m k Meg G T), ` +
      'a unit (Ohm H F Hz V A dBm mm cm mm2 cm2 %) or both',
  );
}

/** Moves the decimal exponent, since 580 · 1e-9 is not the double nearest to 580e-9. */
function scaled({ digits, exponent }: Parts, power: number): number {
  const written = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, Number(exponent.slice(1))));
  return Number(`${digits}e${written + power}`);
}

function megaOrMilli(parts: Parts, unit: Unit | null): Literal {
  const { text, suffix } = parts;
  const number = parts.digits + parts.exponent;
  const isCapital = suffix.startsWith('M');
  const milli = { kind: 'value', value: scaled(parts, -3), unit } as const;
  if (unit !== 'Hz' && unit !== 'Ω') {
    if (!isCapital) return milli;
    return ambiguous(unit, `${text} could be mega or milli`, [
      { description: 'mega', text: `${number}Meg${unit ?? ''}` },
      { description: 'milli', text: `${number}m${unit ?? ''}` },
    ]);
  }
  if (isCapital) return { kind: 'value', value: scaled(parts, 6), unit };
  if (/^m(Ohms?|[\u03a9\u2126])$/.test(suffix)) return milli;

  const meanings = [
    { description: 'mega', text: `${number}M${unit === 'Hz' ? 'Hz' : 'Ohm'}` },
    { description: 'milli', text: unit === 'Hz' ? `${milli.value}Hz` : `${number}mOhm` },
  ];
  if (unit === 'Hz' && suffix !== 'mHz') return ambiguous(unit, `${text} could be mega or milli`, meanings);
  return { ...milli, doubt: doubt(`${text} is read as milli`, meanings) };
}

function faradOrFemto(parts: Parts): Literal {
  const farads = scaled(parts, 0);
  const isTiny = farads !== 0 && Math.abs(farads) < TINY_FARADS;
  if (parts.suffix === 'f' && !isTiny) return { kind: 'value', value: scaled(parts, -15), unit: null };
  if (isTiny || farads === 0 || parts.exponent !== '') return { kind: 'value', value: farads, unit: 'F' };
  return ambiguous('F', `${parts.text} could be femtofarads or farads`, [
    { description: 'femtofarads', text: `${parts.digits}fF` },
    { description: 'farads', text: `${parts.digits}e0F` },
  ]);
}

function decimalComma(text: string): Literal {
  const withPoint = text.replace(',', '.');
  if (withPoint.includes(',')) {
    return malformed(`${text} has commas in it: write a decimal point, and separate values with spaces`);
  }
  const meanings = [{ description: 'a decimal point', text: withPoint }];
  if (/^\D?[1-9]\d{0,2},\d{3}(?!\d)/.test(text)) {
    meanings.push({ description: 'thousands', text: text.replace(',', '') });
  }
  return { kind: 'malformed', ...doubt(`${text} has a comma in it`, meanings) };
}

function ambiguous(unit: Unit | null, problem: string, meanings: Meaning[]): Literal {
  return { kind: 'ambiguous', unit, ...doubt(problem, meanings) };
}

function malformed(message: string): Literal {
  return { kind: 'malformed', message, meanings: [] };
}

export function doubt(problem: string, meanings: Meaning[]): Doubt {
  const choices = meanings.map(({ text, description }) => `${text} for ${description}`);
  return { message: `${problem}: write ${choices.join(' or ')}`, meanings };
}
