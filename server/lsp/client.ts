import type { ClientCapabilities, Connection } from 'vscode-languageserver/node';
import type { Files } from '../jobs/files';
import { DISK, diskFiles } from '../node/diskFiles';
import { bytesOfBase64, IS_IN_EXTENSION } from '../node/host';
import type { EditorRequests } from '../protocol';

/** Whether the editor itself carries out this command. */
export function hasCommand({ experimental }: ClientCapabilities, name: string): boolean {
  // The protocol has no capability for commands. This is where rust-analyzer's clients list theirs.
  const commands: unknown = experimental?.commands?.commands;
  return IS_IN_EXTENSION || (Array.isArray(commands) && commands.includes(name));
}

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
