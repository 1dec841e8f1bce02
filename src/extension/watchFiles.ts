import { unwatchFile, watchFile } from 'node:fs';
import { Disposable, Uri } from 'vscode';

const LEAST_POLL_MS = 400;
const POLL_MS_PER_FILE = 5;

/** It polls, since an instrument often saves to a share or outside the workspace, where no events come from. */
export function watchFiles(uris: string[], onChange: () => void): Disposable {
  const paths = uris.filter((uri) => uri.startsWith('file:')).map((uri) => Uri.parse(uri).fsPath);
  const interval = Math.max(LEAST_POLL_MS, POLL_MS_PER_FILE * paths.length);
  for (const path of paths) watchFile(path, { interval, persistent: false }, onChange);
  return new Disposable(() => paths.forEach((path) => unwatchFile(path, onChange)));
}
