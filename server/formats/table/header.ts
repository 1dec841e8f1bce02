import {
  fitsRole,
  parseUnit,
  type Column,
  type ColumnQuantity,
  type ColumnUnit,
  type Meaning,
  type Role,
} from './column';

const QUANTITY_WORDS: [RegExp, ColumnQuantity][] = [
  [/^(z|z11|zin|impedance|impedanz)$/, 'impedance'],
  [/^(y|y11|admittance)$/, 'admittance'],
  [/^(s(\d)\2|γ|gamma|reflection|return)$/, 'reflection'],
  [/^(s\d\d|gain|transmission|insertion)$/, 'gain'],
];

const ROLE_WORDS: [RegExp, Role, ColumnQuantity?][] = [
  [/^(f|freq|frequency|frequencies|frequenz|omega)$/, 'frequency'],
  [/^level$/, 'level'],
  [/^(re|real|realteil)$/, 'real'],
  [/^(im|imag|imaginary|imaginärteil)$/, 'imaginary'],
  [/^(mag|mg|magnitude|abs|absolute?|modulus|betrag)$/, 'magnitude'],
  [/^(phase|ph|phi|φ|theta|θ|angle|ang|arg)$/, 'phase'],
  [/^(r|resistance)$/, 'real', 'impedance'],
  [/^(x|xs|reactance)$/, 'imaginary', 'impedance'],
  [/^(g|conductance)$/, 'real', 'admittance'],
  [/^(b|susceptance)$/, 'imaginary', 'admittance'],
  ...(['rs', 'ls', 'cs', 'rp', 'lp', 'cp', 'xp', 'q'] as const).map((role): [RegExp, Role] => [
    RegExp(`^${role}$`),
    role,
  ]),
];

export const UNLABELLED = 'Formatted Data';

const LONGEST_NAME = 500;

const FILLER = /^(in|of|part|output|source|unwrapped|linear|lin|angular|loss)$/;

/** Symbols in UTF-8 and in the Chinese, Japanese and Korean code pages, when taken for Windows-1252. */
const GARBLED: [RegExp, string][] = [
  [/â„¦|Î©|¦¸|ƒ¶|¥Ø|§Ù/g, 'Ω'],
  [/Â°|¡ã|\x81‹|¡Æ/g, '°'],
  [/Âµ/g, 'µ'],
  [/ï»¿/g, ''],
];

/**
 * The columns whose header is plain. One grammar serves "Trace 1: Impedance: Real (Ω)", "TR2: Impedance (Imag)"
 * and "Freq/MHz". A single unknown word makes a column unknown: "R error" is not what it resembles.
 */
export function parseHeader(headers: string[]): Column[] {
  const parsed = headers.map((header) => (header.length > LONGEST_NAME ? undefined : parseCell(header)));
  const hasPhase = parsed.some((column) => column?.role === 'phase');
  return headers.flatMap((header, index) => {
    // Beside a phase, a bare Z is the magnitude.
    const column = hasPhase && /^\s*(z|impedance)\s*$/i.test(header) ? parseCell('|Z|') : parsed[index];
    return column ? [{ ...column, index, header: header.trim() }] : [];
  });
}

/** The unit that ends a header, known or not, if it suits the role: the MHz of "Stimulus (MHz)". */
export function unitInHeader(header: string, role: Role): ColumnUnit | undefined {
  const words = wordsOf(header.slice(0, LONGEST_NAME));
  const unit = words.length > 1 ? parseUnit(words[words.length - 1]) : undefined;
  return unit && fitsRole(unit, role) && unit.base !== 'S' ? unit : undefined;
}

/** Puts a memory's name together again that was split because it holds the separator and is not quoted. */
export function rejoinNames(cells: string[], separator: string): string[] {
  const count = cells.findIndex((cell) => /:\s*frequency/i.test(cell));
  if (count < 1) return cells;
  const start = cells.slice(0, count);
  const joined: string[] = [];
  for (let i = 0; i < cells.length; i += count + 1) {
    if (cells[i].trim() === '') break;
    if (start.some((piece, offset) => cells[i + offset]?.trim() !== piece.trim())) return cells;
    joined.push(cells.slice(i, i + count + 1).join(separator));
  }
  return joined.length > 1 ? joined : cells;
}

function parseCell(header: string): (Meaning & { trace: string }) | undefined {
  if (header === UNLABELLED) return { role: 'unlabelled', trace: '' };
  const text = GARBLED.reduce((decoded, [from, to]) => decoded.replaceAll(from, to), header);
  const parts = text.replace(/^\s*(?:[#!%]|\/\/)(?!.*:)/, '').split(':');
  const meaning = parseMeaning(parts.pop() ?? '');
  // The suite has several kinds of Q.
  if (!meaning || (meaning.role === 'q' && parts.length > 0)) return undefined;
  // An expression has its quantity in brackets after the user's name for it.
  const quantityPart = (parts.at(-1) ?? '').replace(/^.*\((.*)\)\s*$/, '$1');
  const stated = meaning.role === 'frequency' ? undefined : quantityOf(quantityPart.trim().toLowerCase());
  if (stated) parts.pop();
  // The S of a bare "Re(S)" is as likely a scattering parameter as siemens.
  if (meaning.unit?.base === 'S' && !stated && !meaning.quantity && parts.length === 0) return undefined;
  const parameter = meaning.parameter ?? (stated && parameterOf(quantityPart.trim().toLowerCase()));
  // S11 and S21 are a table's usual impedance and gain.
  const trace = parts.join(':').trim() || (parameter && !/^S[12]1$/.test(parameter) ? parameter : '');
  return { ...meaning, quantity: stated ?? meaning.quantity, parameter, trace };
}

function parameterOf(word: string): string | undefined {
  if (/^s\d\d$/.test(word)) return word.toUpperCase();
  return /^(transmission|insertion)$/.test(word) ? 'S21' : undefined;
}

function parseMeaning(text: string): Meaning | undefined {
  const unsigned = text.replace(/^\s*[-−–](?=\s*\p{L})/u, '');
  if (unsigned !== text) {
    const negated = parseMeaning(unsigned);
    return negated?.role === 'imaginary' || negated?.role === 'phase'
      ? { ...negated, isNegated: true }
      : undefined;
  }
  const meaning: Partial<Meaning> = {};
  for (const word of wordsOf(text)) {
    const lower = word.toLowerCase();
    const role = meaning.role ? undefined : ROLE_WORDS.find(([pattern]) => pattern.test(lower));
    const quantity = quantityOf(lower);
    const unit = parseUnit(word);
    const isOnlyUnit =
      !meaning.unit || (meaning.unit.base === unit?.base && meaning.unit.factor === unit.factor);
    if (role) Object.assign(meaning, { role: role[1], quantity: meaning.quantity ?? role[2] });
    else if (quantity) Object.assign(meaning, { quantity, parameter: parameterOf(lower) });
    else if (unit && isOnlyUnit) meaning.unit = unit;
    else if (!FILLER.test(lower)) return undefined;
  }
  const role = meaning.role ?? impliedRole(meaning);
  if (!role || (meaning.unit && !fitsRole(meaning.unit, role))) return undefined;
  const isLoss = /(?<![a-z])loss(?![a-z])/i.test(text);
  if (isLoss && (meaning.unit?.base !== 'dB' || !meaning.quantity)) return undefined;
  const isAngular = role === 'frequency' && !meaning.unit && /omega|angular/i.test(text);
  return { ...meaning, role, ...(isLoss && { isLoss }), ...(isAngular && { unit: parseUnit('radpers') }) };
}

function wordsOf(text: string): string[] {
  return text
    .normalize('NFKC')
    .replace(/^\s*[ωw](?=\W.*rad)/, 'omega')
    .replace(/rad ?\/ ?s(ec)?\b/i, 'radpers')
    .replace(/\blog ?mag(nitude)?\b/i, 'mag dB')
    .replace(/\|([^|]*)\|/, 'abs $1')
    .replace(/\b(re|im|real|imag|mag|abs|ang|db)(z|y|[zy]11|s\d\d)(?![a-z])/i, '$1 $2')
    .replace(/\b(z|y)(re|im|real|imag|mag|abs)(?![a-z])/i, '$1 $2')
    .replace(/\b(f|freq|frequency)([kmg]?hz)\b/i, '$1 $2')
    .replace(/(?<=\p{L})-(?=\p{L})/gu, ' ')
    .split(/[\s()[\]{}/_,."]+/)
    .filter((word, index, words) => word !== '' && (word !== '-' || words.slice(index + 1).some(Boolean)));
}

function quantityOf(word: string): ColumnQuantity | undefined {
  return QUANTITY_WORDS.find(([pattern]) => pattern.test(word))?.[1];
}

/** "MHz", "Gain (dB)" and "Z (Ω)" say what they are by their unit. */
function impliedRole({ unit, quantity }: Partial<Meaning>): Role | undefined {
  if (unit?.base === 'Hz') return 'frequency';
  if (unit?.base === 'angle') return 'phase';
  return unit?.base === 'dB' || (quantity === 'impedance' && unit) ? 'magnitude' : undefined;
}
