/** The rules for a path in a netlist, for reading one and for writing one. */
import native, { posix, type PlatformPath } from 'node:path';
import { encodedParts, isSamePath, pathOf, uriOf } from './filePaths';

export function locate(
  written: string,
  netlistUri: string,
  system: PlatformPath = native,
): { uri: string } | { error: string } {
  // A netlist written on Windows opens elsewhere too.
  const path = written.replaceAll('\\', '/');
  const folder = folderOf(netlistUri, system);
  if (folder === null && !system.isAbsolute(path)) return locateOffDisk(path, netlistUri);
  const resolved = system.resolve(folder ?? '', path);
  if (isOnOtherShare(resolved, folder, system)) {
    return {
      error: 'A file on a network share is read only from a netlist on that share. Map it to a drive letter.',
    };
  }
  return { uri: uriOf(resolved, system) };
}

/** What to write so that `locate` finds this absolute path: a relative one where there is one. */
export function pathToWrite(
  path: string,
  netlistUri: string,
  system: PlatformPath = native,
): string | { error: string } {
  const folder = folderOf(netlistUri, system);
  if (isOnOtherShare(path, folder, system)) {
    return {
      error: `A netlist cannot name ${path}, which is on a network share that the netlist is not on. Copy that file beside the measurement, or map the share to a drive letter and choose it there.`,
    };
  }
  const isNear = folder !== null && haveSameRoot(path, folder, system);
  return (isNear ? system.relative(folder, path) : path).replaceAll(system.sep, '/');
}

/** In a virtual workspace, a relative path stays in that workspace. */
function locateOffDisk(path: string, netlistUri: string): { uri: string } | { error: string } {
  const [, root, from] = /^(?!untitled:|file:)([^:]+:(?:\/\/[^/]*)?)(\/[^?#]*)/.exec(netlistUri) ?? [];
  if (!root) return { error: 'The path is relative to the netlist, so save that first.' };
  return { uri: root + posix.join(from, '..', ...encodedParts(path, '/')) };
}

function folderOf(netlistUri: string, system: PlatformPath): string | null {
  const path = pathOf(netlistUri, system);
  return path === null ? null : system.dirname(path);
}

/** Merely opening a netlist must not make Windows log in to a server that the netlist names. */
function isOnOtherShare(path: string, folder: string | null, system: PlatformPath): boolean {
  return path.startsWith('\\\\') && (folder === null || !haveSameRoot(path, folder, system));
}

function haveSameRoot(first: string, second: string, system: PlatformPath): boolean {
  return isSamePath(system.parse(first).root, system.parse(second).root, system);
}
