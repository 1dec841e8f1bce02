import { deflateRawSync, gunzipSync } from 'node:zlib';
import type { Unpack } from '../formats/archive/zip';

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);

/** gzip (RFC 1952) has the same compression and checksum as ZIP, so in its wrapping zlib checks both length and content. */
export const unpack: Unpack = (packed, { isStored, size, crc }) => {
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(crc);
  trailer.writeUInt32LE(size, 4);
  const deflated = isStored ? deflateRawSync(packed, { level: 0 }) : packed;
  return gunzipSync(Buffer.concat([GZIP_HEADER, deflated, trailer]), { maxOutputLength: size + 1 });
};
