import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileIdentity, realPath } from '../fileIdentity';

export interface Output {
  path: string;
  make: () => Uint8Array | string | Promise<Uint8Array | string>;
  /** Throws if what is at the path must not be replaced. */
  check?: (path: string) => void;
}

const PERMISSIONS = 0o777;

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'it is a file, not a folder',
  EACCES: 'there is no permission',
  EPERM: 'there is no permission, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/**
 * Writes each file in one step, so that no reader sees half of one, and none before all have been made.
 * None may replace one of the `inputs`. `folder` is created if need be. A failure is thrown as one sentence.
 */
export async function writeOutputs(outputs: Output[], inputs: string[], folder?: string): Promise<void> {
  checkDistinct(outputs, inputs);
  for (const { path, check } of outputs) check?.(path);
  if (folder !== undefined) attempt(folder, () => fs.mkdirSync(folder, { recursive: true }));
  const plans = outputs.map((output) => {
    // A link stays a link, and what it points at is replaced.
    const target = realPath(output.path);
    const mode = attempt(output.path, () => modeToKeep(output.path));
    return { ...output, target, mode, partial: join(dirname(target), `.ecd-${randomUUID()}.partial`) };
  });
  try {
    for (const { path, make, partial, mode } of plans) {
      const bytes = await make();
      attempt(path, () => {
        fs.writeFileSync(partial, bytes, { mode });
        // The umask takes permissions from a new file.
        if (mode !== undefined && (fs.statSync(partial).mode & PERMISSIONS) !== mode)
          fs.chmodSync(partial, mode);
      });
    }
    for (const { path, partial, target } of plans) attempt(path, () => fs.renameSync(partial, target));
  } finally {
    for (const { partial } of plans) if (fs.existsSync(partial)) fs.rmSync(partial);
  }
}

function checkDistinct(outputs: Output[], inputs: string[]): void {
  const taken = new Map(
    inputs.map((input) => [fileIdentity(input), `that would replace the input ${input}`]),
  );
  for (const { path } of outputs) {
    const identity = fileIdentity(path);
    const cause = taken.get(identity);
    if (cause) throw cannotWrite(path, cause);
    taken.set(identity, 'two of the outputs have this name');
  }
}

export function cannotWrite(path: string, cause: string): Error {
  return new Error(`Cannot write ${path}: ${cause}.`);
}

/** The permissions of the file that is replaced. A rename would also replace what a plain write leaves alone. */
function modeToKeep(path: string): number | undefined {
  const status = fs.statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory() || path.endsWith('/') || path.endsWith(sep))
    throw cannotWrite(path, 'it is a folder, not a file');
  if (!status) return undefined;
  if (!status.isFile()) throw cannotWrite(path, 'it is a pipe or a device, not a file');
  fs.accessSync(path, fs.constants.W_OK);
  return status.mode & PERMISSIONS;
}

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw code === undefined ? cause : cannotWrite(path, CAUSES[code] ?? `the system reports ${code}`);
  }
}
