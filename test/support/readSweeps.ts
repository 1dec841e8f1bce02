import { readSweeps as readWith } from '../../server/formats/readSweeps';
import type { ReadOptions } from '../../server/formats/sweep';
import { unpack } from '../../server/node/unpack';

export function readSweeps(bytes: Uint8Array, options?: ReadOptions) {
  return readWith(bytes, unpack, options);
}
