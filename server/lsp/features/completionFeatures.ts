import {
  CompletionItemKind,
  InsertTextFormat,
  type CompletionItem,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { loadingOnDemand, type FolderEntry } from '../../jobs/files';
import { complete, COMPLETION_TRIGGERS } from '../../language/completion/complete';
import { withoutTabStops, type Suggestion, type Suggestions } from '../../language/completion/suggestion';
import { signatureAt } from '../../language/signatureHelp';
import { hasCommand } from '../client';
import { parsedNetlist, toRange, type Server } from './feature';

const KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  node: CompletionItemKind.Variable,
  element: CompletionItemKind.Field,
  parameter: CompletionItemKind.Constant,
  function: CompletionItemKind.Function,
  unit: CompletionItemKind.Unit,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
  snippet: CompletionItemKind.Snippet,
};
/** The first version of the protocol has no constants and no folders. */
const FIRST_KINDS = { ...KINDS, parameter: CompletionItemKind.Value, folder: CompletionItemKind.File };
const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export function completionFeatures({ connection, documents, client, files }: Server): ServerCapabilities {
  connection.onCompletion(async ({ textDocument: { uri }, position, context }) => {
    const netlist = parsedNetlist(documents.get(uri));
    const trigger = context?.triggerCharacter;
    const list = async (folder: string): Promise<FolderEntry[]> => {
      const located = files.locate(folder, uri);
      return 'error' in located ? [] : files.list(located.uri);
    };
    const found = await loadingOnDemand(
      list,
      [],
      (listFolder) => netlist && complete(netlist, position, { listFolder, trigger }),
    );
    return { isIncomplete: found?.isIncomplete ?? false, items: found ? toItems(found, client) : [] };
  });
  connection.onSignatureHelp(({ textDocument, position }) => {
    const netlist = parsedNetlist(documents.get(textDocument.uri));
    const signature = netlist && signatureAt(netlist, position);
    if (!signature) return null;
    const { label, documentation, parameters, active } = signature;
    const takes = client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation;
    const labels = parameters.map((stretch) => ({
      label: takes?.labelOffsetSupport ? stretch : label.slice(...stretch),
    }));
    return {
      signatures: [{ label, documentation, parameters: labels }],
      activeSignature: 0,
      activeParameter: active,
    };
  });
  return {
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    signatureHelpProvider: { triggerCharacters: ['(', ',', ' '] },
  };
}

function toItems({ span, items }: Suggestions, client: Server['client']): CompletionItem[] {
  const { completionItem, completionItemKind } = client.textDocument?.completion ?? {};
  const { snippetSupport, labelDetailsSupport } = completionItem ?? {};
  const digits = String(items.length).length;
  return items.map(
    ({ label, kind, detail, documentation, text = label, isSnippet, filter, continues }, index) => ({
      label,
      kind: (completionItemKind?.valueSet ? KINDS : FIRST_KINDS)[kind],
      detail,
      // Unlike `detail`, this shows on every row.
      labelDetails: labelDetailsSupport ? { description: detail } : undefined,
      documentation,
      filterText: filter,
      sortText: String(index).padStart(digits, '0'),
      textEdit: {
        range: toRange(span),
        newText: isSnippet && !snippetSupport ? withoutTabStops(text) : text,
      },
      insertTextFormat: isSnippet && snippetSupport ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      command: continues && hasCommand(client, SUGGEST_AGAIN.command) ? SUGGEST_AGAIN : undefined,
    }),
  );
}
