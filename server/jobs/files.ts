import type { Unpack } from '../formats/archive/zip';

/** A file's bytes, or one sentence on why there are none. */
export type FileContent = { bytes: Uint8Array } | { error: string };

export interface FolderEntry {
  name: string;
  isFolder: boolean;
}

export const NOT_SAVED = 'A netlist can name only a file on disk. Save the measurement first.';

/** All that a job knows of the world. A file goes by its URI, and need not be on a disk. */
export interface Files {
  read(uri: string): Promise<FileContent>;
  /** Empty for a folder that cannot be read. */
  list(uri: string): Promise<FolderEntry[]>;
  /** The file that a netlist or a deck means by a path. */
  locate(path: string, fromUri: string): { uri: string } | { error: string };
  /** The inverse of `locate`: the path to write into a netlist. */
  pathTo(uri: string, fromUri: string): string | { error: string };
  /** Two URIs can be spellings of one file. */
  isSame(first: string, second: string): boolean;
  /** What a message calls the file. */
  nameOf(uri: string): string;
  unpack: Unpack;
}

/**
 * Runs synchronous work that finds out as it goes which files it needs. Until one is loaded, `standIn` takes its place,
 * and the work is then done again.
 */
export async function loadingOnDemand<Loaded, Result>(
  load: (key: string) => Promise<Loaded>,
  standIn: Loaded,
  work: (get: (key: string) => Loaded) => Result,
): Promise<Result> {
  const loaded = new Map<string, Loaded>();
  for (;;) {
    const missing = new Set<string>();
    const result = work((key) => loaded.get(key) ?? (missing.add(key), standIn));
    if (missing.size === 0) return result;
    for (const key of missing) loaded.set(key, await load(key));
  }
}
