import { randomUUID } from 'node:crypto';
import { dirname } from 'node:path';
import {
  CancellationTokenSource,
  EventEmitter,
  languages,
  ProgressLocation,
  window,
  workspace,
  type Disposable,
  type TextDocument,
} from 'vscode';
import {
  CloseAction,
  ErrorAction,
  ErrorCodes,
  LanguageClient,
  ProgressType,
  ResponseError,
  State,
  TransportKind,
  type CloseHandlerResult,
} from 'vscode-languageclient/node';
import type { Notifications, Requests } from '../../../server/protocol';
import { Crashes } from './crashes';
import { serveOffDisk } from './offDisk';

/** The client reads this list at each start. */
const NETLISTS = ['file', 'untitled'].map((scheme) => ({ language: 'ecd', scheme }));
const SHARE_DONE = new ProgressType<number>();
const NO_CONNECTION: number[] = [
  ErrorCodes.PendingResponseRejected,
  ErrorCodes.ConnectionInactive,
  ErrorCodes.MessageWriteError,
];

/** The language server, in a process of its own. */
export class Server {
  private readonly client: LanguageClient;
  private readonly crashes = new Crashes();
  private isWanted = false;
  private readonly measuredChanges = new EventEmitter<Notifications['ecd/measuredChanged']>();
  readonly onDidChangeMeasured = this.measuredChanges.event;

  constructor(module: string) {
    // By default it would run in the workspace, where Windows looks for programs and libraries.
    const serverOptions = { module, transport: TransportKind.ipc, options: { cwd: dirname(module) } };
    this.client = new LanguageClient('ecd', 'ECD Lab', serverOptions, {
      documentSelector: NETLISTS,
      errorHandler: {
        // By default a few writes to a server that has just died would stop the client for good.
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => this.afterCrash(),
      },
    });
    this.client.onNotification('ecd/measuredChanged', (params) => this.measuredChanges.fire(params));
    serveOffDisk(this.client);
    workspace.textDocuments.forEach(admitScheme);
    workspace.onDidOpenTextDocument((document) => {
      if (admitScheme(document) && this.isWanted) void this.restart();
      else if (isNetlist(document)) this.want();
    });
    if (workspace.textDocuments.some(isNetlist)) this.want();
  }

  /** `onProgress` gets the share that is done, from 0 to 1. */
  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    signal?: AbortSignal,
    onProgress?: (done: number) => void,
  ): Promise<Requests[Method]['result']> {
    this.want();
    const cancellation = new CancellationTokenSource();
    signal?.addEventListener('abort', () => cancellation.cancel());
    if (signal?.aborted) cancellation.cancel();
    const progressToken = randomUUID();
    const progress = onProgress && this.client.onProgress(SHARE_DONE, progressToken, onProgress);
    try {
      const watched = progress ? { ...params, progressToken } : params;
      return await this.client.sendRequest(method, watched, cancellation.token);
    } catch (cause) {
      if (!(cause instanceof ResponseError && NO_CONNECTION.includes(cause.code))) throw cause;
      throw new Error(
        'the language server has stopped. If it stays so, run "ECD: Restart Language Server".',
        { cause },
      );
    } finally {
      progress?.dispose();
      cancellation.dispose();
    }
  }

  /** With its progress in a notification. Undefined if the user cancels it there. */
  async requestInView<Method extends keyof Requests>(
    title: string,
    method: Method,
    params: Requests[Method]['params'],
  ): Promise<Requests[Method]['result'] | undefined> {
    const options = { location: ProgressLocation.Notification, title, cancellable: true };
    return window.withProgress(options, async (progress, token) => {
      const running = new AbortController();
      token.onCancellationRequested(() => running.abort());
      let shown = 0;
      try {
        const result = await this.request(method, params, running.signal, (done) => {
          progress.report({ increment: 100 * (done - shown) });
          shown = done;
        });
        return running.signal.aborted ? undefined : result;
      } catch (cause) {
        if (running.signal.aborted) return undefined;
        throw cause;
      }
    });
  }

  /** Also after a crash, when the client has started the server anew. */
  onDidStart(listener: () => void): Disposable {
    return this.client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) listener();
    });
  }

  async restart(): Promise<void> {
    // A server that hangs does not answer the request to stop, and is ended all the same.
    await this.stop().catch(() => undefined);
    this.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  /** The extension is active in every window, and most never need the server. */
  private want(): void {
    if (!this.isWanted) this.start();
  }

  private start(): void {
    this.isWanted = true;
    // The client tells the user of a failed start, and each request then fails with its own message.
    this.client.start().catch(() => undefined);
  }

  private afterCrash(): CloseHandlerResult {
    if (this.crashes.allowRestart(Date.now())) return { action: CloseAction.Restart, handled: true };
    void window
      .showErrorMessage(
        'The language server of ECD Lab keeps stopping. Close the file that you opened last, then restart it.',
        'Restart',
      )
      .then((choice) => choice && this.restart());
    return { action: CloseAction.DoNotRestart, handled: true };
  }
}

/** Lets the server see a virtual file system, and returns whether it is new. The old side of a diff stays out. */
function admitScheme(document: TextDocument): boolean {
  const { uri, languageId } = document;
  if (languageId !== 'ecd' || isNetlist(document)) return false;
  if (!workspace.getWorkspaceFolder(uri) && !workspace.fs.isWritableFileSystem(uri.scheme)) return false;
  NETLISTS.push({ language: 'ecd', scheme: uri.scheme });
  return true;
}

/** Whether the server is told of this document. */
export function isNetlist(document: TextDocument): boolean {
  return languages.match(NETLISTS, document) > 0;
}
