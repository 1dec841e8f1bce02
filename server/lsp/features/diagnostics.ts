import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  DiagnosticSeverity,
  type Connection,
  type Diagnostic as LspDiagnostic,
} from 'vscode-languageserver/node';
import { decodeText } from '../../formats/decodeText';
import { pastedDeckOf } from '../../language/pastedDeck';
import type { Diagnostic, DiagnosticCode } from '../../netlist/diagnostic';
import { uriOf } from '../../node/filePaths';
import { besideBundle, IS_IN_EXTENSION } from '../../node/host';
import { readFile } from '../../node/readFile';
import type { WorkerPool } from '../../node/workerPool';
import type { CompiledNetlist } from '../../simulation/model';
import type { Client } from '../client';
import { toRange } from './ranges';

/** The simulation's findings usually come within this time. Waiting for them keeps the Problems panel still. */
const WAIT_FOR_PHYSICS_MS = 8;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

const MANUAL_PAGE = besideBundle('../docs/diagnostics.md');
let manualLines: string[] | undefined;

/** Publishes the diagnostics of text and wiring on every change, and adds the simulation's when they are there. */
export class DiagnosticsPublisher {
  private readonly running = new Map<string, AbortController>();

  constructor(
    private readonly connection: Connection,
    private readonly pool: WorkerPool,
    private readonly client: Client,
  ) {}

  /** Gives the simulation's diagnostics, or null if it did not run or is out of date. */
  async update(document: TextDocument, netlist: CompiledNetlist): Promise<Diagnostic[] | null> {
    const { diagnostics, model } = netlist;
    const { uri, version } = document;
    const text = document.getText();
    const signal = this.restart(uri);
    const publish = (diagnostics: Diagnostic[]): void => {
      if (!signal.aborted)
        void this.connection.sendDiagnostics({
          uri,
          version,
          diagnostics: diagnostics.map((each) => toLsp(each, this.client)),
        });
    };
    if (!model) {
      publish([...diagnostics, pastedDeckOf(netlist)?.diagnostic ?? []].flat());
      return null;
    }
    const timer = setTimeout(() => publish(diagnostics), WAIT_FOR_PHYSICS_MS);
    const physics = await this.pool.run('checkPhysics', { uri, text }, { signal }).catch((cause: unknown) => {
      if (!signal.aborted) this.connection.console.error(`Simulating ${uri} failed: ${String(cause)}`);
      return [];
    });
    clearTimeout(timer);
    publish([...diagnostics, ...physics]);
    return signal.aborted ? null : physics;
  }

  clear(uri: string): void {
    this.restart(uri);
    this.running.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private restart(uri: string): AbortSignal {
    this.running.get(uri)?.abort();
    const controller = new AbortController();
    this.running.set(uri, controller);
    return controller.signal;
  }
}

function toLsp({ code, severity, span, message }: Diagnostic, client: Client): LspDiagnostic {
  const href = client.diagnosticLinks && linkTo(code);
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
