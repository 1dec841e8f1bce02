import { fileURLToPath } from 'node:url';
import { readSweeps } from '../../formats/readSweeps';
import type { ReadResult } from '../../formats/sweep';
import type { SweepSource } from '../../protocol';
import { readFile } from './readFile';

/** A card and its reference, which a netlist asks for again at every keystroke. */
const REMEMBERED_FILES = 2;

const recent: { bytes: Uint8Array; columns: string | undefined; file: ReadResult }[] = [];

/** The sweeps of a file as it is now. The same content gives the same object, while it is remembered. */
export function loadSweeps({ uri, text, columns }: SweepSource): ReadResult {
  const content = text === undefined ? readUri(uri) : { bytes: Buffer.from(text) };
  if ('error' in content) return content;
  const { bytes } = content;
  const known = recent.findIndex(
    (entry) => entry.columns === columns && Buffer.compare(entry.bytes, bytes) === 0,
  );
  const [entry] =
    known >= 0 ? recent.splice(known, 1) : [{ bytes, columns, file: readSweeps(bytes, { columns }) }];
  recent.unshift(entry);
  recent.splice(REMEMBERED_FILES);
  return entry.file;
}

function readUri(uri: string): ReturnType<typeof readFile> {
  return uri.startsWith('file:')
    ? readFile(fileURLToPath(uri))
    : { error: 'Only files on disk can be read.' };
}
