import { unescape } from 'node:querystring';
import type { FileRenameEvent } from 'vscode';

/** The same for every spelling of a file's URI. Windows ignores letter case, and a netlist may use any. */
export function fileKey(uri: string): string {
  return process.platform === 'win32' && uri.startsWith('file:') ? unescape(uri).toLowerCase() : uri;
}

export function isSameFile(first: string | undefined, second: string | undefined): boolean {
  return first !== undefined && second !== undefined && fileKey(first) === fileKey(second);
}

/** Each file once, as it is spelt first. */
export function distinctFiles(uris: string[]): string[] {
  const seen = new Set<string>();
  return uris.filter((uri) => !seen.has(fileKey(uri)) && seen.add(fileKey(uri)));
}

/** Gives a file's URI after a rename of it or of a folder above it, and any other URI as it is. */
export type Renamed = (uri: string) => string;

export function renamedBy({ files }: Pick<FileRenameEvent, 'files'>): Renamed {
  const moves = files.map(({ oldUri, newUri }) => ({ from: oldUri.toString(), to: newUri.toString() }));
  return (uri) => {
    const parts = uri.split('/');
    for (const { from, to } of moves) {
      const depth = from.split('/').length;
      if (isSameFile(parts.slice(0, depth).join('/'), from)) return [to, ...parts.slice(depth)].join('/');
    }
    return uri;
  };
}
