import { homedir } from 'node:os';
import { posix } from 'node:path';
import { Uri, window, workspace } from 'vscode';
import type { SaveMessage } from '../../figures/export/exportFiles';
import { fileIdentity } from '../../fileIdentity';
import { messageOf } from '../../messageOf';
import { tell, tellBriefly } from '../notifications';

const FILE_KINDS: Record<string, string | undefined> = {
  html: 'HTML page',
  csv: 'CSV table',
  svg: 'SVG image',
  png: 'PNG image',
  s1p: 'Touchstone',
};

/**
 * Asks where to save what a view has made, proposing a name beside its source, and writes it.
 * `otherSources` are the further files that the view was made from: a reference, or the rest of a lot.
 */
export async function saveExport(
  { name, bytes }: SaveMessage,
  beside: Uri,
  otherSources: readonly Uri[] = [],
): Promise<void> {
  const ending = posix.extname(name).slice(1);
  try {
    const target = await window.showSaveDialog({
      title: 'Export',
      defaultUri: proposedUri(beside, name),
      filters: { [FILE_KINDS[ending] ?? 'File']: [ending] },
    });
    if (!target) return;
    // The dialog's question about replacing a file does not say that it is the measurement itself.
    if ([beside, ...otherSources].map(identity).includes(identity(target))) {
      throw new Error(`${posix.basename(target.path)} is a source of this view. Choose another name.`);
    }
    await workspace.fs.writeFile(target, bytes);
    tellBriefly(`Exported ${posix.basename(target.path)}`);
  } catch (error) {
    tell('error', `Could not export: ${messageOf(error)}`);
  }
}

/** For card.ecd and `zprime.svg`, card-zprime.svg in the same folder. */
function proposedUri(source: Uri, name: string): Uri {
  const folder =
    source.scheme === 'untitled'
      ? (workspace.workspaceFolders?.[0]?.uri ?? Uri.file(homedir()))
      : Uri.joinPath(source, '..');
  return Uri.joinPath(folder, `${posix.parse(source.path).name}-${posix.basename(name)}`);
}

function identity(uri: Uri): string {
  return uri.scheme === 'file' ? fileIdentity(uri.fsPath) : uri.toString();
}
