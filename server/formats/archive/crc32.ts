/** The checksum of ZIP and gzip (RFC 1952, section 8), four bytes at a time. */
import { viewOf } from '../bytes';

const POLYNOMIAL = 0xedb88320;

/** What a byte adds to the checksum when 0, 1, 2 or 3 more follow it. */
const [LAST, THIRD, SECOND, FIRST] = [8, 16, 24, 32].map((bits) =>
  Int32Array.from({ length: 256 }, (_, crc) => {
    for (let bit = 0; bit < bits; bit++) crc = crc & 1 ? POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
    return crc;
  }),
);

export function crc32(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let crc = -1;
  let at = 0;
  for (const end = bytes.length - 3; at < end; at += 4) {
    crc ^= view.getInt32(at, true);
    crc = FIRST[crc & 255] ^ SECOND[(crc >>> 8) & 255] ^ THIRD[(crc >>> 16) & 255] ^ LAST[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = LAST[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
