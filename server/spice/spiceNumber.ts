/** A number as SPICE reads it. */
interface SpiceNumber {
  value: number;
  hasSuffix: boolean;
  /** Set where a person, or another SPICE, would read it differently. */
  remark: string | null;
}

const POWERS: Record<string, number> = { t: 12, g: 9, meg: 6, k: 3, m: -3, u: -6, n: -9, p: -12, f: -15 };
const METRES_PER_MIL = 25.4e-6;
const NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:e([+-]?\d+))?(meg|mil|[tgkmunpf])?([a-zΩ\u2126]*)$/i;
/** LTspice saves µ as one byte of Windows-1252, which an editor that expects UTF-8 shows as U+FFFD. And the reverse. */
const GARBLED_MICRO = /(?<=[\d.])(\ufffd|Âµ|Î¼)/;
const SUFFIX_AS_POINT = /^([+-]?\d+)(meg|[tgkmunpfr])(\d+)([a-zΩ\u2126]*)$/i;

/** Case never matters, and whatever follows the suffix is ignored: `1M` is milli, and `1Farad` femto. */
export function readSpiceNumber(text: string): SpiceNumber | null {
  const plain = text.replace(GARBLED_MICRO, 'u').replace(/[µμ]/g, 'u');
  const infix = SUFFIX_AS_POINT.exec(plain);
  const usual = infix ? `${infix[1]}.${infix[3]}${infix[2]}${infix[4]}` : plain;
  const match = NUMBER.exec(usual);
  if (!match) return null;
  const [, digits, exponent = '0', suffix = '', rest] = match;
  const key = suffix.toLowerCase();
  const scaled = Number(`${digits}e${Number(exponent) + (POWERS[key] ?? 0)}`);
  const remarks = [
    ...(GARBLED_MICRO.test(text) ? [`${text} is read as ${usual}, taking the garbled sign for µ`] : []),
    ...(infix ? [`${text} is read as ${usual}, as LTspice does`] : []),
    ...(suffix === 'M' || (key === 'm' && /^hz/i.test(rest)) ? [`${text} is milli in SPICE, not mega`] : []),
    ...(suffix === 'F' && !/^f/i.test(rest) ? [`${text} is femto in SPICE, not farads`] : []),
  ];
  return {
    value: key === 'mil' ? scaled * METRES_PER_MIL : scaled,
    hasSuffix: suffix !== '',
    remark: remarks.join('; ') || null,
  };
}
