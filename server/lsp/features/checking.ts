import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  DiagnosticSeverity,
  type Diagnostic as LspDiagnostic,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { decodeText } from '../../formats/decodeText';
import { pastedDeckOf } from '../../language/pastedDeck';
import type { Diagnostic, DiagnosticCode, Span } from '../../netlist/diagnostic';
import { measuredOf } from '../../netlist/directives/measured';
import { uriOf } from '../../node/filePaths';
import { besideBundle, IS_IN_EXTENSION } from '../../node/host';
import { readFile } from '../../node/diskFiles';
import type { Notifications } from '../../protocol';
import { netlistOf, toRange, type Server } from './feature';
import { FileWatcher } from '../../node/fileWatcher';
import { namedFiles } from '../../jobs/measuredLine';
import { LOCKED } from '../../formats/problems';

interface Link {
  uri: string;
  span: Span;
}

/** The simulation's findings usually come within this time. Waiting for them keeps the Problems panel still. */
const WAIT_FOR_PHYSICS_MS = 8;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

const MANUAL_PAGE = besideBundle('../docs/diagnostics.md');
let manualLines: string[] | undefined;

/**
 * Checks a netlist whenever it or a file that it names changes, and links to those files. The diagnostics of text and
 * wiring are published at once, and the simulation's are added when they are there.
 */
export function checking({ connection, documents, pool, client, files }: Server): ServerCapabilities {
  const takesLinks = !!client.textDocument?.publishDiagnostics?.codeDescriptionSupport;
  const latest = new Map<string, { links: Link[]; controller: AbortController }>();
  const watcher = new FileWatcher((uri) => {
    const document = documents.get(uri);
    if (document) checkOrLog(document);
    void connection.sendNotification('ecd/measuredChanged' satisfies keyof Notifications, { uri });
  });

  function checkOrLog(document: TextDocument): void {
    check(document).catch((cause: unknown) =>
      connection.console.error(`Checking ${document.uri} failed: ${String(cause)}`),
    );
  }

  async function check(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const netlist = netlistOf(document);
    const links = namedFiles(measuredOf(netlist.draft), uri, files).filter((file) => 'uri' in file);
    const controller = new AbortController();
    const { signal } = controller;
    latest.get(uri)?.controller.abort();
    latest.set(uri, { links, controller });
    watcher.watch(uri, links);
    const publish = (more: Diagnostic[]): void => {
      if (signal.aborted) return;
      const diagnostics = [...netlist.diagnostics, ...more].map((each) => toLsp(each, takesLinks));
      void connection.sendDiagnostics({ uri, version, diagnostics });
    };
    if (!netlist.model) return publish([pastedDeckOf(netlist)?.diagnostic ?? []].flat());

    const timer = setTimeout(() => publish([]), WAIT_FOR_PHYSICS_MS);
    const input = { uri, text: document.getText() };
    const physics = await pool.run('checkPhysics', input, { signal }).catch((cause: unknown) => {
      if (!signal.aborted) connection.console.error(`Simulating ${uri} failed: ${String(cause)}`);
      return [];
    });
    clearTimeout(timer);
    publish(physics);
    if (!signal.aborted) watcher.retryLocked(uri, lockedAmong(links, physics));
  }

  documents.onDidChangeContent(({ document }) => checkOrLog(document));
  documents.onDidClose(({ document: { uri } }) => {
    latest.get(uri)?.controller.abort();
    latest.delete(uri);
    watcher.watch(uri, []);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  connection.onDocumentLinks(({ textDocument }) =>
    latest.get(textDocument.uri)?.links.map(({ uri, span }) => ({ range: toRange(span), target: uri })),
  );
  return { documentLinkProvider: {} };
}

function lockedAmong(files: Link[], diagnostics: Diagnostic[]): Link[] {
  const marks = diagnostics.filter(({ message }) => message.endsWith(LOCKED)).map(({ span }) => span);
  return files.filter(({ span }) => marks.some(({ start, end }) => start < span.end && span.start < end));
}

function toLsp({ code, severity, span, message }: Diagnostic, takesLinks: boolean): LspDiagnostic {
  const href = takesLinks && linkTo(code);
  return {
    range: toRange(span),
    severity: SEVERITIES[severity],
    code,
    ...(href && { codeDescription: { href } }),
    source: 'ecd',
    message,
  };
}

/** The address of a code's entry, or null if the page is not there. */
function linkTo(code: DiagnosticCode): string | null {
  manualLines ??= readManual();
  const line = manualLines.indexOf(`### ${code}`) + 1;
  // VS Code opens the page as text, where it finds a line but no heading.
  return line === 0 ? null : `${uriOf(MANUAL_PAGE)}#${IS_IN_EXTENSION ? `L${line}` : code}`;
}

function readManual(): string[] {
  const content = readFile(MANUAL_PAGE);
  return 'error' in content ? [] : decodeText(content.bytes).split(/\r?\n/);
}
