import { unwatchFile, watchFile } from 'node:fs';
import { fileURLToPath } from 'node:url';

const POLL_MS = 500;

/**
 * Watches the files that each netlist names. It polls, since such a file may not exist yet, may be replaced
 * and not rewritten, or may lie on a share or outside the workspace.
 */
export class FileWatcher {
  private readonly watched = new Map<string, { paths: string[]; listener: () => void }>();

  constructor(private readonly onChange: (netlistUri: string) => void) {}

  /** Replaces what is watched for this netlist. */
  watch(netlistUri: string, fileUris: string[]): void {
    const paths = fileUris.map((uri) => fileURLToPath(uri)).filter((path) => !path.includes('\0'));
    const old = this.watched.get(netlistUri);
    if (JSON.stringify(old?.paths ?? []) === JSON.stringify(paths)) return;
    old?.paths.forEach((path) => unwatchFile(path, old.listener));
    this.watched.delete(netlistUri);
    if (paths.length === 0) return;
    const listener = (): void => this.onChange(netlistUri);
    for (const path of paths) watchFile(path, { interval: POLL_MS, persistent: false }, listener);
    this.watched.set(netlistUri, { paths, listener });
  }
}
