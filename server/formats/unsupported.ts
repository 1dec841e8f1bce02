const EXPECTED = 'not a measurement: export the sweep as CSV, .xlsx or Touchstone';

/** By their first bytes, read as Latin-1. */
const SIGNATURES: [RegExp, string][] = [
  [/^%PDF/, `a PDF document, ${EXPECTED}`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, `a picture, ${EXPECTED}`],
  [
    /^\xd0\xcf.\xe0/,
    'an older Office file (.xls) or one with a password: save it as .xlsx or CSV, without a password',
  ],
  [/^(.\x8b|7z\xbc\xaf|Rar!)/, 'a compressed archive: unpack it, and open the measurement inside'],
  [/^version https:\/\/git-lfs/, 'only a Git LFS pointer: fetch the measurement with "git lfs pull"'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, `a web page, ${EXPECTED}`],
  [/^(\xef\xbb\xbf)?\s*<\?xml/, `an XML document, ${EXPECTED}`],
];

const SAMPLED = 2048;
const SIGNATURE_BYTES = 64;
/** Text has hardly any, and random bytes have one in nine. */
const CHARACTERS_PER_CONTROL = 20;

/** Says what a file is that none of the readers could be meant for. */
export function describeUnsupported(bytes: Uint8Array, text: string): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  const known = SIGNATURES.find(([signature]) => signature.test(start));
  if (known) return `The file is ${known[1]}.`;
  const sample = text.slice(0, SAMPLED);
  const controls = sample.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  return controls > sample.length / CHARACTERS_PER_CONTROL
    ? `The file holds binary data, ${EXPECTED}.`
    : undefined;
}
