/** Windows-1252 from 0x80 to 0x9F. In Latin-1, these bytes are control codes. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_BYTES = 4096;
const PIECE_BYTES = 8192;
const UTF8_MARK_BYTES = 3;
const LINE_FEED = 0x0a;
/** In UTF-16, zeros are more than this part of the bytes, and so much commoner in one half of a code unit. */
const UTF16_ZEROS = { part: 1 / 8, imbalance: 4 };

/** Text in UTF-8, UTF-16 (either byte order) or Windows-1252. A byte-order mark is optional, and is removed. */
export function decodeText(bytes: Uint8Array): string {
  return decodeInPieces(bytes).join('');
}

/**
 * The text in pieces that end with a line feed, but for the last. The Ω of a header then slows down only its own
 * piece: as one string, a sweep takes ten times as long to decode.
 */
export function decodeInPieces(bytes: Uint8Array): string[] {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (encoding && encoding !== 'utf-8') return [new TextDecoder(encoding).decode(bytes)];
  // A file that is marked as UTF-8 is that, even with a faulty byte.
  const decoder = new TextDecoder('utf-8', { fatal: !encoding, ignoreBOM: true });
  const pieces: string[] = [];
  try {
    for (let start = encoding ? UTF8_MARK_BYTES : 0; ;) {
      const end = bytes.indexOf(LINE_FEED, start + PIECE_BYTES) + 1;
      pieces.push(decoder.decode(bytes.subarray(start, end || bytes.length)));
      if (end === 0) return pieces;
      start = end;
    }
  } catch {
    // Some versions of Node decode this as Latin-1.
    const text = new TextDecoder('windows-1252').decode(bytes);
    return [text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH[control.charCodeAt(0) - 0x80])];
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return undefined;
}

/** Our files are mostly ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  const [even, odd] = zeros;
  const least = Math.max(UTF16_ZEROS.part * length, UTF16_ZEROS.imbalance * Math.min(even, odd));
  if (Math.max(even, odd) <= least) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
