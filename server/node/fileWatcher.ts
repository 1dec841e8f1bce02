import { unwatchFile, watchFile } from 'node:fs';
import { LOCKED } from '../formats/problems';
import { pathOf } from './filePaths';
import { readFile } from './diskFiles';

const POLL_MS = 500;

type Named = { uri: string };
type Watch = { key: string; paths: string[]; listener: () => void; retry?: NodeJS.Timeout };

/**
 * Watches the files that each netlist names. It polls, since such a file may not exist yet, may be replaced
 * and not rewritten, or may lie on a share or outside the workspace.
 */
export class FileWatcher {
  private readonly watched = new Map<string, Watch>();

  constructor(private readonly onChange: (netlistUri: string) => void) {}

  /** Replaces what is watched for this netlist. */
  watch(netlistUri: string, files: Named[]): void {
    const key = files.map(({ uri }) => uri).join(' ');
    const old = this.watched.get(netlistUri);
    clearInterval(old?.retry);
    if ((old?.key ?? '') === key) return;
    old?.paths.forEach((path) => unwatchFile(path, old.listener));
    this.watched.delete(netlistUri);
    if (files.length === 0) return;
    const listener = (): void => this.onChange(netlistUri);
    const paths = pathsOf(files).filter((path) => startWatching(path, listener));
    this.watched.set(netlistUri, { key, paths, listener });
  }

  /** The end of a lock changes nothing that a watch sees, so these files are tried until one of them is free. */
  retryLocked(netlistUri: string, files: Named[]): void {
    const watch = this.watched.get(netlistUri);
    clearInterval(watch?.retry);
    if (!watch || files.length === 0) return;
    watch.retry = setInterval(() => {
      if (pathsOf(files).every(isLocked)) return;
      clearInterval(watch.retry);
      watch.listener();
    }, POLL_MS).unref();
  }
}

function pathsOf(files: Named[]): string[] {
  return files.flatMap(({ uri }) => pathOf(uri) ?? []);
}

function startWatching(path: string, listener: () => void): boolean {
  try {
    watchFile(path, { interval: POLL_MS, persistent: false }, listener);
    return true;
  } catch {
    // A share that VS Code forbids, or a NUL in the name. Reading fails alike, and its diagnostic says why.
    return false;
  }
}

function isLocked(path: string): boolean {
  const content = readFile(path);
  return 'error' in content && content.error === LOCKED;
}
