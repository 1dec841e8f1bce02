import { gunzipSync } from 'node:zlib';

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);

/** An `Inflater`. gzip has the same compression and checksum as ZIP, so in its wrapping zlib checks both length and content. */
export function inflate(packed: Uint8Array, size: number, crc: number): Uint8Array {
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(crc);
  trailer.writeUInt32LE(size, 4);
  return gunzipSync(Buffer.concat([GZIP_HEADER, packed, trailer]), { maxOutputLength: size + 1 });
}
