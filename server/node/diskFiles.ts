import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/limits';
import { LOCKED } from '../formats/problems';
import { NOT_SAVED, type FileContent, type Files, type FolderEntry } from '../jobs/files';
import { isSameUri, pathOf, uriOf } from './filePaths';
import { locate, pathToWrite } from './netlistPaths';
import { unpack } from './unpack';

/** Reaches files that are on no disk, such as those of a virtual workspace. */
type OffDisk = Partial<Pick<Files, 'read' | 'list'>>;

const NOT_ON_DISK = { error: 'Only files on disk can be read.' };

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'There is no permission to read the file.',
  EPERM: 'There is no permission to read the file.',
  EBUSY: LOCKED,
  ERR_UNC_HOST_NOT_ALLOWED:
    'VS Code does not allow this network share. Add its host to the setting "security.allowedUNCHosts" and restart VS Code.',
};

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

/** A pipe or device is refused, as it may never end. */
export function readFile(path: string): FileContent {
  try {
    const status = statSync(path);
    if (status.isDirectory()) return { error: 'This is a folder, not a file.' };
    if (!status.isFile()) return { error: 'This is a pipe or a device, not a file.' };
    if (status.size > MAX_FILE_BYTES) return { error: TOO_LARGE };
    return { bytes: readFileSync(path) };
  } catch (cause) {
    const { code = 'unknown cause' } = cause as NodeJS.ErrnoException;
    return { error: CAUSES[code] ?? `The file cannot be read (${code}).` };
  }
}
