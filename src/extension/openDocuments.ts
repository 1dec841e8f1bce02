import { posix } from 'node:path';
import { workspace, type TextDocument, type Uri } from 'vscode';

/** The document, if it is open. Unlike `openTextDocument`, this never makes one. */
export function documentOf(uri: Uri | string): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

export function fileName(uri: Uri): string {
  return posix.basename(uri.path);
}
