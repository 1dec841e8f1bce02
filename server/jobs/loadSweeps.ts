import { readSweeps } from '../formats/readSweeps';
import type { ReadResult } from '../formats/sweep';
import type { SweepSource } from '../protocol';
import type { Files } from './files';

/** A card and its reference, which a netlist asks for again at every keystroke. */
const REMEMBERED_FILES = 2;

const recent: { bytes: Uint8Array; choices: string; file: ReadResult }[] = [];
/** Under this key a result keeps what it was read from. A WeakMap would keep each file of a lot until a full collection. */
const CONTENTS = Symbol();

type Contents = { bytes: Uint8Array; name: string }[];

/** The sweeps of a file as it is now. The same content gives the same object, while it is remembered. */
export async function loadSweeps(source: SweepSource, files: Files): Promise<ReadResult> {
  const { uri, text, columns, partnerUri } = source;
  const content = text === undefined ? await files.read(uri) : { bytes: new TextEncoder().encode(text) };
  if ('error' in content) return content;
  const { bytes } = content;
  const options = { columns, name: fileNameOf(uri) };
  if (partnerUri !== undefined) {
    const [other, name] = [await files.read(partnerUri), fileNameOf(partnerUri)];
    if ('error' in other) return { error: `The second file, ${name}, cannot be read. ${other.error}` };
    const whole = readSweeps(bytes, files.unpack, { ...options, partner: { bytes: other.bytes, name } });
    return withContents(whole, [
      { bytes, name: options.name },
      { bytes: other.bytes, name },
    ]);
  }
  const choices = JSON.stringify(options);
  const known = recent.findIndex((entry) => entry.choices === choices && areEqual(entry.bytes, bytes));
  const [entry] =
    known >= 0
      ? recent.splice(known, 1)
      : [{ bytes, choices, file: readSweeps(bytes, files.unpack, options) }];
  recent.unshift(entry);
  recent.splice(REMEMBERED_FILES);
  return withContents(entry.file, [{ bytes: entry.bytes, name: options.name }]);
}

function withContents(file: ReadResult, value: Contents): ReadResult {
  return Object.defineProperty(file, CONTENTS, { value, writable: true });
}

/** The checksums of the very bytes that `loadSweeps` made this from. */
export function checksumsOf(
  file: ReadResult & { [CONTENTS]?: Contents },
): Promise<{ name: string; sha256: string }[]> {
  return Promise.all(
    (file[CONTENTS] ?? []).map(async ({ name, bytes }) => {
      const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new Uint8Array(bytes)));
      return { name, sha256: Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') };
    }),
  );
}

export function fileNameOf(uri: string): string {
  const name = uri.slice(uri.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    // Some editors leave a percent sign as it is.
    return name;
  }
}

function areEqual(first: Uint8Array, second: Uint8Array): boolean {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  return at === first.length && at === second.length;
}
