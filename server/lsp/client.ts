import { MarkupKind, type ClientCapabilities, type Connection } from 'vscode-languageserver/node';
import type { Files } from '../jobs/files';
import { DISK, diskFiles } from '../node/diskFiles';
import { bytesOfBase64, IS_IN_EXTENSION } from '../node/host';
import type { EditorRequests } from '../protocol';

/** What the editor can take beyond the protocol's minimum. Whatever it does not announce, it is not sent. */
export interface Client {
  snippets: boolean;
  labelDetails: boolean;
  /** It copes with completion kinds that the first version of the protocol did not have. */
  newCompletionKinds: boolean;
  parameterOffsets: boolean;
  markdownHovers: boolean;
  nestedSymbols: boolean;
  prepareRename: boolean;
  diagnosticLinks: boolean;
  actionLiterals: boolean;
  disabledActions: boolean;
  preferredActions: boolean;
  applyEdit: boolean;
  /** Whether the editor itself carries out this command. */
  hasCommand(name: string): boolean;
}

export function clientOf({ textDocument, workspace, experimental }: ClientCapabilities): Client {
  const { completion, signatureHelp, hover, documentSymbol, rename, publishDiagnostics, codeAction } =
    textDocument ?? {};
  // The protocol has no capability for commands. This is where rust-analyzer's clients list theirs.
  const commands: unknown = experimental?.commands?.commands;
  return {
    snippets: !!completion?.completionItem?.snippetSupport,
    labelDetails: !!completion?.completionItem?.labelDetailsSupport,
    newCompletionKinds: !!completion?.completionItemKind?.valueSet,
    parameterOffsets: !!signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport,
    // The formats come in the order of preference.
    markdownHovers: hover?.contentFormat?.[0] === MarkupKind.Markdown,
    nestedSymbols: !!documentSymbol?.hierarchicalDocumentSymbolSupport,
    prepareRename: !!rename?.prepareSupport,
    diagnosticLinks: !!publishDiagnostics?.codeDescriptionSupport,
    actionLiterals: !!codeAction?.codeActionLiteralSupport,
    disabledActions: !!codeAction?.disabledSupport,
    preferredActions: !!codeAction?.isPreferredSupport,
    applyEdit: !!workspace?.applyEdit,
    hasCommand: (name) => IS_IN_EXTENSION || (Array.isArray(commands) && commands.includes(name)),
  };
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
