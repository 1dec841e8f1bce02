import {
  commands,
  Disposable,
  Uri,
  ViewColumn,
  window,
  workspace,
  type TextDocument,
  type WebviewPanel,
} from 'vscode';
import type { MeasuredOverlay, Requests, Span, StandardStudyKey } from '../../../server/protocol';
import type { PackedSimulation, PreviewContent, Tab, ViewMessage } from '../../webview/preview/messages';
import { LatestRequest, type Outcome } from '../client/latestRequest';
import { isNetlist, type Server } from '../client/server';
import { applyFit } from '../commands/applyFit';
import { lockedInPreview, LockRetry } from '../lockRetry';
import { tell } from '../notifications';
import { applyEdits, documentOf, fileName, toRange } from '../openDocuments';
import { saveExport } from '../panels/saveExport';
import { loadView, type Show } from '../panels/view';
import { connectEditing } from './editing';
import { openNetlist, watchNetlist } from './netlistFile';
import { PreviewParts } from './parts';

type Answer = { result: Requests['ecd/preview']['result']; text: string } | { gone: string };

/** A change is simulated at once, unless it follows the last within this time: then it waits as long for more. */
const PAUSE_MS = 40;
/** Most answers come sooner, and a message before them would only delay them. */
const OUTDATED_AFTER_MS = 150;

/** Keeps a panel showing the simulation of the netlist in the active editor or, if locked, of one netlist. */
export class PreviewPanel {
  private readonly show: Show;
  private readonly request = new LatestRequest();
  /** By URI, for as long as the document is open. */
  private readonly lastGood = new Map<string, PackedSimulation & { measured: MeasuredOverlay['source'] }>();
  private readonly parts = new PreviewParts(
    (method, query, signal, onProgress) =>
      this.server.request(method, { uri: this.netlist.toString(), ...query }, signal, onProgress),
    (news) => this.show({ ...news, source: this.source }),
  );
  private readonly locks: LockRetry;
  private content: PreviewContent | undefined;
  /** Asked for by a command, and kept until the page confirms it, since a page that is loading hears nothing. */
  private wantedTab: Tab | undefined;
  private timer: NodeJS.Timeout | undefined;
  private outdating: NodeJS.Timeout | undefined;
  private askedAt = -Infinity;
  private watcher: Disposable | undefined;

  constructor(
    private readonly panel: WebviewPanel,
    public netlist: Uri,
    private readonly server: Server,
    private readonly extension: Uri,
    readonly isLocked: boolean,
  ) {
    this.locks = new LockRetry(server, () => this.simulateAgain());
    this.show = loadView(panel, extension, (message) => void this.receive(message));
    const listeners = Disposable.from(
      connectEditing(panel.webview, server),
      window.onDidChangeActiveTextEditor(() => this.followActiveEditor()),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && this.isShown(document)) this.simulateAgain();
      }),
      // A document is also opened anew when its language changes.
      workspace.onDidOpenTextDocument((document) => {
        if (this.isShown(document)) this.simulateAgain();
        else if (document === window.activeTextEditor?.document) this.followActiveEditor();
      }),
      workspace.onDidCloseTextDocument(({ uri }) => this.lastGood.delete(uri.toString())),
      // A file may have taken another's name.
      workspace.onDidRenameFiles(({ files }) =>
        files.forEach(({ newUri }) => this.lastGood.delete(newUri.toString())),
      ),
      server.onDidStart(() => this.simulateAgain()),
      server.onDidChangeMeasured(({ uri }) => {
        if (uri === this.source.uri) this.simulateAgain();
      }),
      panel.onDidChangeViewState(() => {
        if (!panel.visible) this.parts.want({});
      }),
    );
    panel.onDidDispose(() => {
      listeners.dispose();
      this.watcher?.dispose();
      this.cancel();
      clearTimeout(this.outdating);
    });
    this.watchAndSimulate();
  }

  follow(netlist: Uri): void {
    if (netlist.toString() === this.netlist.toString()) return;
    this.netlist = netlist;
    this.watchAndSimulate();
  }

  get isVisible(): boolean {
    return this.panel.visible;
  }

  get hasKeyboard(): boolean {
    return this.panel.active && !window.activeTextEditor;
  }

  bringBesideEditor(): void {
    const isBehindEditor = this.panel.viewColumn === window.activeTextEditor?.viewColumn;
    this.panel.reveal(isBehindEditor ? ViewColumn.Beside : this.panel.viewColumn, true);
  }

  showTab(tab: Tab): void {
    this.wantedTab = tab;
    this.show({ kind: 'tab', tab, source: this.source });
  }

  private get source(): PreviewContent['source'] {
    return { uri: this.netlist.toString() };
  }

  private async receive(message: Exclude<ViewMessage, { type: 'hold' }>): Promise<unknown> {
    const measured = this.lastGood.get(this.source.uri)?.measured;
    switch (message.type) {
      case 'ready':
        if (this.content) this.show(this.content);
        if (this.wantedTab) this.showTab(this.wantedTab);
        return this.simulateAgain();
      case 'tabShown':
        this.wantedTab = undefined;
        return undefined;
      case 'want':
        return message.uri === this.source.uri && this.parts.want(message.wants);
      case 'reveal':
        return this.reveal(message.span);
      case 'undo':
        return this.reveal().then(() => commands.executeCommand('undo'));
      case 'writeStudy':
        return this.writeStudy(message.key);
      case 'applyFit':
        return this.applyFit();
      case 'slide':
      case 'wantCursor':
        // These are for connectEditing.
        return undefined;
      case 'openMeasured':
        return measured && commands.executeCommand('ecd.openMeasurement', measured);
      case 'save': {
        const files = [measured?.uri, measured?.reference?.uri].flatMap((uri) => (uri ? Uri.parse(uri) : []));
        return saveExport(message, this.extension, this.netlist, files);
      }
    }
  }

  private followActiveEditor(): void {
    const document = window.activeTextEditor?.document;
    if (!this.isLocked && document && isNetlist(document)) this.follow(document.uri);
  }

  /** Another file's numbers must not stay up under this file's name while its own are on their way. */
  private watchAndSimulate(): void {
    this.panel.title = `${this.isLocked ? '[Preview]' : 'Preview'} ${fileName(this.netlist)}`;
    this.watcher?.dispose();
    this.watcher = watchNetlist(this.netlist, {
      onMove: (to) => this.follow(to),
      onChange: () => this.simulateAgain(),
    });
    this.parts.want({});
    this.sendToView({ simulation: null });
    this.simulateAgain();
  }

  private simulateAgain(): void {
    this.cancel();
    this.outdating ??= setTimeout(
      () => this.show({ kind: 'edited', source: this.source }),
      OUTDATED_AFTER_MS,
    );
    const pause = performance.now() - this.askedAt < PAUSE_MS ? PAUSE_MS : 0;
    this.askedAt = performance.now();
    // Even without a pause, the timer lets the client send the edit first.
    this.timer = setTimeout(() => {
      void this.request.run(
        (signal) => this.simulate(signal),
        (outcome) => this.showOutcome(outcome),
      );
    }, pause);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.request.cancel();
    this.locks.cancel();
    this.parts.outdate();
  }

  private async simulate(signal: AbortSignal): Promise<Answer> {
    const uri = this.netlist;
    const document = await openNetlist(uri);
    if ('gone' in document) return document;
    const text = document.getText();
    return { text, result: await this.server.request('ecd/preview', { uri: uri.toString() }, signal) };
  }

  private showOutcome(outcome: Outcome<Answer>): void {
    if ('failure' in outcome)
      return this.sendToView({ failure: `The netlist could not be simulated: ${outcome.failure}` });
    if ('gone' in outcome.answer) {
      this.lastGood.delete(this.source.uri);
      return this.sendToView({ failure: outcome.answer.gone });
    }
    const { result, text } = outcome.answer;
    if (!result)
      return this.sendToView({ failure: `${fileName(this.netlist)} is not open as an ECD netlist.` });
    if ('errors' in result) return this.sendToView({ errors: result.errors });
    this.lastGood.set(this.source.uri, { ...result.report, text });
    this.sendToView({});
    this.parts.resume();
    this.locks.waitFor(lockedInPreview(result.report.packed));
  }

  private sendToView(details: Partial<PreviewContent>): void {
    clearTimeout(this.outdating);
    this.outdating = undefined;
    this.content = {
      kind: 'preview',
      source: this.source,
      fileName: fileName(this.netlist),
      simulation: this.lastGood.get(this.source.uri) ?? null,
      errors: [],
      failure: null,
      ...details,
    };
    this.show(this.content);
  }

  private async writeStudy(key: StandardStudyKey): Promise<void> {
    const { offer } = this.parts;
    const study = offer?.standard.find((candidate) => candidate.key === key);
    if (offer && study && 'edits' in study && (await applyEdits(this.document, { ...offer, ...study })))
      return;
    tell('warning', 'The study was not written: the netlist has changed or cannot be edited.');
  }

  private async applyFit(): Promise<void> {
    // Undo acts on the editor that has the keyboard.
    if (await applyFit(this.document, this.parts.fit)) await this.reveal();
  }

  private async reveal(span?: Span): Promise<void> {
    const editor = window.visibleTextEditors.find(({ document }) => this.isShown(document));
    const awayFromPreview = this.panel.viewColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One;
    await window.showTextDocument(this.netlist, {
      viewColumn: editor?.viewColumn ?? awayFromPreview,
      selection: span && toRange(span),
    });
  }

  private get document(): TextDocument | undefined {
    return documentOf(this.netlist);
  }

  isShown({ uri }: TextDocument): boolean {
    return uri.toString() === this.netlist.toString();
  }
}
