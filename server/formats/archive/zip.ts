/** The offsets and signatures are those of PKWARE's APPNOTE.TXT, the .ZIP File Format Specification. */
import { findText, viewOf } from '../bytes';
import { decodeText } from '../decodeText';
import { MEGABYTE } from '../limits';
import { FileRefusal, quote } from '../problems';

/** Unpacks one part. Throws unless it has the size and the CRC-32 of its entry, and stops as soon as it has more. */
export type Unpack = (packed: Uint8Array, entry: Pick<Entry, 'isStored' | 'size' | 'crc'>) => Uint8Array;

interface Entry {
  isStored: boolean;
  isEncrypted: boolean;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const END_OF_DIRECTORY = 'PK\x05\x06';
const END_OF_DIRECTORY_64 = 'PK\x06\x06';
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** A ZIP archive whose parts are unpacked on demand. */
export class Zip {
  private readonly entries: Map<string, Entry>;
  private byLowerCase?: Map<string, Entry>;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly unpack: Unpack,
  ) {
    try {
      this.entries = readDirectory(this.bytes);
    } catch {
      throw new FileRefusal(
        'The file is a ZIP archive, as workbooks and Bode projects are, but is cut short or damaged.',
      );
    }
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** Refuses before any work is done. `text` never unpacks more than the size that is counted here. */
  limitSize(names: string[], maxBytes: number): void {
    const total = names.reduce((sum, name) => sum + (this.find(name)?.size ?? 0), 0);
    if (total > maxBytes)
      throw new FileRefusal(`The file unpacks to more than ${maxBytes / MEGABYTE} MB, which is the limit.`);
  }

  text(name: string): string {
    const entry = this.find(name);
    if (!entry) throw new FileRefusal(`The file is damaged: its part ${quote(name)} is missing.`);
    if (entry.isEncrypted) throw new FileRefusal('The file is protected by a password: save it without one.');
    try {
      return decodeText(this.unpack(packedBytes(this.bytes, entry), entry));
    } catch {
      throw new FileRefusal(`The file is damaged: its part ${quote(name)} cannot be unpacked.`);
    }
  }

  /** The parts of an Office file have names in any case. */
  private find(name: string): Entry | undefined {
    this.byLowerCase ??= new Map([...this.entries].map(([key, entry]) => [key.toLowerCase(), entry]));
    return this.entries.get(name) ?? this.byLowerCase.get(name.toLowerCase());
  }
}

/** Reading past the end throws. */
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = viewOf(bytes);
  const end = findText(bytes, END_OF_DIRECTORY, bytes.length, -1);
  if (end < 0) throw new RangeError('no directory');
  let at = view.getUint32(end + 16, true);
  if (at === SEE_ZIP64)
    at = Number(view.getBigUint64(findText(bytes, END_OF_DIRECTORY_64, bytes.length, -1) + 48, true));
  const entries = new Map<string, Entry>();
  let count = 0;
  for (; view.getUint32(at, true) === DIRECTORY_ENTRY; count++) {
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extra = bytes.subarray(nameEnd, nameEnd + view.getUint16(at + 30, true));
    const [size, packedSize, offset] = widen(
      [24, 20, 42].map((field) => view.getUint32(at + field, true)),
      viewOf(extra),
    );
    entries.set(new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'), {
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      isStored: view.getUint16(at + 10, true) === 0,
      crc: view.getUint32(at + 16, true),
      size,
      packedSize,
      offset,
    });
    at = nameEnd + extra.length + view.getUint16(at + 32, true);
  }
  const promised = view.getUint16(end + 10, true);
  if (promised !== 0xffff && count !== promised) throw new RangeError('entries are missing');
  return entries;
}

/** Streaming writers put even small sizes into the ZIP64 field. */
function widen(fields: number[], extra: DataView): number[] {
  if (!fields.includes(SEE_ZIP64)) return fields;
  let at = 0;
  while (extra.getUint16(at, true) !== 1) at += 4 + extra.getUint16(at + 2, true);
  at -= 4;
  return fields.map((field) => (field === SEE_ZIP64 ? Number(extra.getBigUint64((at += 8), true)) : field));
}

function packedBytes(bytes: Uint8Array, { offset, packedSize }: Entry): Uint8Array {
  const view = viewOf(bytes);
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  return bytes.subarray(start, start + packedSize);
}
