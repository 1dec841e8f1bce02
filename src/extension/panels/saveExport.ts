import { posix } from 'node:path';
import { env, Uri, window, workspace } from 'vscode';
import type { SaveMessage } from '../../figures/export/exportFiles';
import { fileIdentity } from '../../fileIdentity';
import { messageOf } from '../../messageOf';
import { tell, tellBriefly, withoutLinks } from '../notifications';
import { folderBeside, refuseInstalled } from '../userFolder';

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
  extension: Uri,
  beside: Uri,
  otherSources: readonly Uri[] = [],
): Promise<void> {
  const ending = posix.extname(name).slice(1);
  try {
    const target = await window.showSaveDialog({
      title: 'Export',
      // For card.ecd and `zprime.svg`, card-zprime.svg.
      defaultUri: Uri.joinPath(
        folderBeside(beside, extension),
        `${posix.parse(beside.path).name}-${posix.basename(name)}`,
      ),
      filters: { [FILE_KINDS[ending] ?? 'File']: [ending] },
    });
    if (!target) return;
    refuseInstalled(target, extension);
    // The dialog's question about replacing a file does not say that it is the measurement itself.
    if ([beside, ...otherSources].map(identity).includes(identity(target))) {
      throw new Error(`${posix.basename(target.path)} is a source of this view. Choose another name.`);
    }
    await workspace.fs.writeFile(target, bytes);
    if (ending === 'html') void offerToOpen(target);
    else tellBriefly(`Exported ${posix.basename(target.path)}`);
  } catch (error) {
    tell('error', `Could not export: ${messageOf(error)}`);
  }
}

async function offerToOpen(report: Uri): Promise<void> {
  const name = withoutLinks(posix.basename(report.path));
  if (await window.showInformationMessage(`Saved ${name}. Print it from your browser.`, 'Open'))
    await env.openExternal(report);
}

function identity(uri: Uri): string {
  return uri.scheme === 'file' ? fileIdentity(uri.fsPath) : uri.toString();
}
