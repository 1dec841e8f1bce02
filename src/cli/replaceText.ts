import { decodeText } from '../../server/formats/decodeText';
import { readFile } from '../../server/node/diskFiles';
import { cannotWrite, writeOutputs } from './writeOutputs';

/** Replaces the file in one step and in its own encoding, if it still holds `old`. */
export async function replaceText(file: string, old: string, text: string): Promise<void> {
  const make = (): Uint8Array => {
    const content = readFile(file);
    if ('error' in content || decodeText(content.bytes) !== old)
      throw cannotWrite(file, 'it changed during the fit');
    for (const encode of ENCODERS) {
      for (const mark of ['', '\ufeff']) {
        if (encode(mark + old).equals(content.bytes)) return encode(mark + text);
      }
    }
    throw cannotWrite(file, 'it has bytes that are not text, and they would be lost');
  };
  await writeOutputs([{ path: file, make }], []);
}

const ENCODERS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text, 'utf8'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => {
    const windows1252 = Array.from({ length: 256 }, (_, byte) =>
      byte < 128 ? String.fromCharCode(byte) : decodeText(Uint8Array.of(byte)),
    );
    return Buffer.from(Array.from(text, (character) => windows1252.indexOf(character)));
  },
];
