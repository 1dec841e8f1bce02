import { FileSystemError, FileType, Uri, workspace } from 'vscode';
import { ErrorCodes, ResponseError, type LanguageClient } from 'vscode-languageclient/node';
import { TOO_LARGE, MAX_FILE_BYTES, type EditorRequests } from '../../../server/protocol';
import { messageOf } from '../../messageOf';

const ANSWERS: { [Name in keyof EditorRequests]: (uri: Uri) => Promise<EditorRequests[Name]> } = {
  async 'ecd/readFile'(uri) {
    if ((await workspace.fs.stat(uri)).size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
    return Buffer.from(await workspace.fs.readFile(uri)).toString('base64');
  },
  async 'ecd/listFolder'(uri) {
    const entries = await workspace.fs.readDirectory(uri);
    return entries.map(([name, type]) => ({ name, isFolder: (type & FileType.Directory) !== 0 }));
  },
};

/** Reads for the server what is on no disk, such as the files of a virtual workspace. */
export function serveOffDisk(client: LanguageClient): void {
  for (const [name, answer] of Object.entries<(uri: Uri) => Promise<unknown>>(ANSWERS)) {
    client.onRequest(name, ({ uri }: { uri: string }) =>
      answer(Uri.parse(uri)).catch((cause: unknown) => {
        const isMissing = cause instanceof FileSystemError && cause.code === 'FileNotFound';
        return new ResponseError(
          ErrorCodes.InternalError,
          isMissing ? 'There is no such file.' : messageOf(cause),
        );
      }),
    );
  }
}
