/** An update replaces the extension's folder, with the examples in it, so nothing of the user's is written there. */
import { homedir } from 'node:os';
import { Uri, workspace } from 'vscode';
import { fileKey } from './sameFile';

export function isInstalled(file: Uri, extension: Uri): boolean {
  const isWithin = (folder: Uri): boolean =>
    fileKey(file.toString()).startsWith(`${fileKey(folder.toString())}/`);
  // Someone who works on the extension has its folder open.
  return (
    isWithin(extension) &&
    !workspace.workspaceFolders?.some(({ uri }) => isWithin(uri) && uri.path.length >= extension.path.length)
  );
}

/** Where to propose a file that is made from `source`. */
export function folderBeside(source: Uri, extension: Uri): Uri {
  return source.scheme === 'untitled' || isInstalled(source, extension)
    ? (workspace.workspaceFolders?.[0]?.uri ?? Uri.file(homedir()))
    : Uri.joinPath(source, '..');
}

export function refuseInstalled(target: Uri, extension: Uri): void {
  if (isInstalled(target, extension))
    throw new Error('That is the folder of ECD Lab itself, which an update replaces. Choose another.');
}
