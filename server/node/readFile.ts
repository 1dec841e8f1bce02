import { readFileSync, statSync } from 'node:fs';
import { LOCKED } from '../formats/problems';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/limits';
import type { FileContent } from '../jobs/files';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'There is no permission to read the file.',
  EPERM: 'There is no permission to read the file.',
  EBUSY: LOCKED,
  ERR_UNC_HOST_NOT_ALLOWED:
    'VS Code does not allow this network share. Add its host to the setting "security.allowedUNCHosts" and restart VS Code.',
};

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
