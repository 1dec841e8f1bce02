import type { Connection } from 'vscode-languageserver/node';
import type { Files } from '../jobs/files';
import { DISK, diskFiles } from '../node/diskFiles';
import type { EditorRequests } from '../protocol';
import { bytesOfBase64, IS_IN_EXTENSION } from '../node/host';

/** The disk, and with our extension also whatever else the editor can read, such as a virtual workspace. */
export function editorFiles(connection: Connection): Files {
  if (!IS_IN_EXTENSION) return DISK;
  const ask = <Name extends keyof EditorRequests>(name: Name, uri: string): Promise<EditorRequests[Name]> =>
    connection.sendRequest(name, { uri });
  return diskFiles({
    read: (uri) =>
      ask('ecd/readFile', uri).then(
        (base64) => ({ bytes: bytesOfBase64(base64) }),
        ({ message }: Error) => ({ error: message }),
      ),
    list: (uri) => ask('ecd/listFolder', uri).catch(() => []),
  });
}
