import { posix } from 'node:path';
import { Range, workspace, WorkspaceEdit, type TextDocument, type Uri } from 'vscode';
import type { Fix, Span } from '../../server/protocol';

/** The document, if it is open. Unlike `openTextDocument`, this never makes one. */
export function documentOf(uri: Uri | string): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

export function fileName(uri: Uri): string {
  return posix.basename(uri.path);
}

/** Makes the edits as one that Undo takes back, if the text is still the version that they were made for. */
export async function applyEdits(
  document: TextDocument | undefined,
  { version, edits }: { version: number; edits: Fix[] },
): Promise<boolean> {
  if (document?.version !== version) return false;
  const edit = new WorkspaceEdit();
  for (const { span, text } of edits) edit.replace(document.uri, toRange(span), text);
  return workspace.applyEdit(edit);
}

export function toRange({ line, start, end }: Span): Range {
  return new Range(line, start, line, end);
}
