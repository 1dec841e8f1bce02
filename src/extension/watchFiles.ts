import { unwatchFile, watchFile } from 'node:fs';
import { Disposable, Uri } from 'vscode';
import { describeFileFailure, tell } from './notifications';

const LEAST_POLL_MS = 400;
const POLL_MS_PER_FILE = 5;

/** A view watches anew at every choice, and a lot's files all fail for one reason. */
const toldFailures = new Set<string>();

/** It polls, since an instrument often saves to a share or outside the workspace, where no events come from. */
export function watchFiles(uris: string[], onChange: () => void): Disposable {
  const paths = uris.filter((uri) => uri.startsWith('file:')).map((uri) => Uri.parse(uri).fsPath);
  const interval = Math.max(LEAST_POLL_MS, POLL_MS_PER_FILE * paths.length);
  const watched = paths.filter((path) => startWatching(path, interval, onChange));
  return new Disposable(() => watched.forEach((path) => unwatchFile(path, onChange)));
}

/** A view must open all the same, or a remembered choice that fails here could never be changed. */
function startWatching(path: string, interval: number, onChange: () => void): boolean {
  try {
    watchFile(path, { interval, persistent: false }, onChange);
    return true;
  } catch (cause) {
    const failure = describeFileFailure(cause);
    if (!toldFailures.has(failure)) tell('warning', `Changes of ${path} are not followed. ${failure}`);
    toldFailures.add(failure);
    return false;
  }
}
