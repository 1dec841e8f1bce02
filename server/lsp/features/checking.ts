import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic, Span } from '../../netlist/diagnostic';
import { measuredOf } from '../../netlist/directives/measured';
import type { Notifications } from '../../protocol';
import { DiagnosticsPublisher } from './diagnostics';
import type { Feature } from './feature';
import { FileWatcher } from '../../node/fileWatcher';
import { namedFiles } from '../../jobs/measuredLine';
import { LOCKED } from '../../formats/problems';
import { toRange } from './ranges';

interface Link {
  uri: string;
  span: Span;
}

/** Checks a netlist whenever it or a file that it names changes, and links to those files. */
export const checking: Feature = {
  capabilities: () => ({ documentLinkProvider: {} }),
  register({ connection, netlists, pool, client, files }) {
    const { documents } = netlists;
    const diagnostics = new DiagnosticsPublisher(connection, pool, client);
    const links = new Map<string, Link[]>();
    const watcher = new FileWatcher((uri) => {
      const document = documents.get(uri);
      if (document) check(document);
      void connection.sendNotification('ecd/measuredChanged' satisfies keyof Notifications, { uri });
    });

    function check(document: TextDocument): void {
      const compiled = netlists.of(document);
      const measured = measuredOf(compiled.draft);
      const named = measured ? namedFiles(measured, document.uri, files).filter((file) => 'uri' in file) : [];
      links.set(document.uri, named);
      watcher.watch(
        document.uri,
        named.map(({ uri }) => uri),
      );
      diagnostics
        .update(document, compiled)
        .then((found) => found && watcher.retryLocked(document.uri, lockedAmong(named, found)))
        .catch((cause: unknown) =>
          connection.console.error(`Checking ${document.uri} failed: ${String(cause)}`),
        );
    }

    documents.onDidChangeContent(({ document }) => check(document));
    documents.onDidClose(({ document: { uri } }) => {
      diagnostics.clear(uri);
      links.delete(uri);
      watcher.watch(uri, []);
    });
    connection.onDocumentLinks(({ textDocument }) =>
      links.get(textDocument.uri)?.map(({ uri, span }) => ({ range: toRange(span), target: uri })),
    );
  },
};

function lockedAmong(files: Link[], diagnostics: Diagnostic[]): string[] {
  const marks = diagnostics.filter(({ message }) => message.endsWith(LOCKED)).map(({ span }) => span);
  return files
    .filter(({ span }) => marks.some(({ start, end }) => start < span.end && span.start < end))
    .map(({ uri }) => uri);
}
