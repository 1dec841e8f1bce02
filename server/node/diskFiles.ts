import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { NOT_SAVED, type Files, type FolderEntry } from '../jobs/files';
import { isSameUri, pathOf, uriOf } from './filePaths';
import { locate, pathToWrite } from './netlistPaths';
import { readFile } from './readFile';
import { unpack } from './unpack';

/** Reaches files that are on no disk, such as those of a virtual workspace. */
type OffDisk = Partial<Pick<Files, 'read' | 'list'>>;

const NOT_ON_DISK = { error: 'Only files on disk can be read.' };

/** Its calls block: a job has a thread of its own, and a lot of small files is read faster so. */
export function diskFiles(offDisk: OffDisk = {}): Files {
  return {
    async read(uri) {
      const path = pathOf(uri);
      return path === null ? (offDisk.read?.(uri) ?? NOT_ON_DISK) : readFile(path);
    },
    async list(uri) {
      const path = pathOf(uri);
      return path === null ? (offDisk.list?.(uri) ?? []) : listFolder(path);
    },
    locate,
    pathTo(uri, fromUri) {
      const path = pathOf(uri);
      return path === null ? { error: NOT_SAVED } : pathToWrite(path, fromUri);
    },
    isSame: isSameUri,
    nameOf: (uri) => pathOf(uri) ?? uri,
    unpack,
  };
}

export const DISK = diskFiles();

/** A file that a user names by its path, and that reports name in the same way. */
export function namedFile(path: string): { uri: string; name: string } {
  return { uri: uriOf(path), name: path };
}

function listFolder(path: string): FolderEntry[] {
  try {
    return readdirSync(path, { withFileTypes: true }).map((entry) => {
      const target = entry.isSymbolicLink()
        ? statSync(join(path, entry.name), { throwIfNoEntry: false })
        : entry;
      return { name: entry.name, isFolder: target?.isDirectory() ?? false };
    });
  } catch {
    // A half-typed path names no folder yet.
    return [];
  }
}
