import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeInPieces, decodeText } from '../../../server/formats/decodeText';
import { splitLines } from '../../../server/formats/lines';

const TEXT = 'L1 a b 4.4µH ; 50 Ω\n';

test.each(['', '\ufeff'])('UTF-8 and UTF-16 in both byte orders, with the mark %j', (mark) => {
  expect(decodeText(Buffer.from(mark + TEXT))).toBe(TEXT);
  expect(decodeText(Buffer.from(mark + TEXT, 'utf16le'))).toBe(TEXT);
  expect(decodeText(Buffer.from(mark + TEXT, 'utf16le').swap16())).toBe(TEXT);
});

test('Windows-1252, with the characters that Latin-1 lacks', () => {
  expect(decodeText(Uint8Array.of(0x34, 0xb5, 0xb0, 0x80, 0x96, 0x9f))).toBe('4µ°€–Ÿ');
});

test('a long text has the same lines in pieces as in one, whatever its line ends', () => {
  const line = fc.tuple(
    fc.constantFrom('', 'Ω;1', 'x'.repeat(3000)),
    fc.constantFrom('\n', '\r\n', '\r\r\n', '\r'),
  );
  fc.assert(
    fc.property(fc.array(line, { minLength: 20, maxLength: 40 }), (lines) => {
      const text = lines.flat().join('');
      expect(splitLines(decodeInPieces(Buffer.from(text)))).toEqual(splitLines([text]));
    }),
    { seed: 1 },
  );
});
