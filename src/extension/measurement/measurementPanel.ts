import { Uri, workspace, type Disposable, type WebviewPanel } from 'vscode';
import {
  differsOnlyInNotes,
  type Choices,
  type ColumnsTrial,
  type MeasurementContent,
  type MeasurementFinding,
  type MeasurementMessage,
  type Reference,
  type Setup,
  type SetupAnswer,
} from '../../webview/measurement/messages';
import { LatestRequest } from '../client/latestRequest';
import type { Server } from '../client/server';
import { lockedInMeasurement, LockRetry } from '../lockRetry';
import { saveExport } from '../panels/saveExport';
import { loadView, type Show } from '../panels/view';
import { distinctFiles, renamedBy } from '../sameFile';
import { watchFiles } from '../watchFiles';
import {
  answerSetup,
  judgeAgain,
  readingKey,
  suggestReference,
  tryColumns,
  type Services,
  type Tables,
} from './answer';
import { rememberedColumns, type ChoiceMemory } from './choiceMemory';
import { createNetlist } from './createNetlist';
import { askForFiles, filesOf } from './files';
import { baseName, referenceName, referenceOffers, titleOf } from './names';
import { renamedSetup } from './setups';

export interface PanelContext {
  server: Server;
  extension: Uri;
  memory: ChoiceMemory;
  /** Opens a file in its own view, with these choices in place of the remembered ones. */
  open: (uri: Uri, choices?: Choices) => Promise<void>;
  /** Returns whether it was saved, and opened from its file. */
  saveLot: (setup: Setup) => Promise<boolean>;
}

/** The file of a saved lot. */
interface LotDocument {
  name: string;
  /** As its file states them, in place of what is remembered. */
  tables: Tables;
  /** Gets each change that is made in the view. */
  keep(setup: Setup): void;
}

/** Lets a program finish writing, and gathers the files of one copy into one request. */
const PAUSE_MS = 200;
const EXPORT_NAMES = { file: '', lot: 'lot', levels: 'drive-level' };
const NO_CHOICES = { sweeps: [], referenceSweeps: [], questions: [] };

/**
 * Keeps a panel showing one measurement, a lot or a level check, as its files and the user's choices change.
 * It is busy from `askServer` until `showAnswer`, and the old answer stays up meanwhile. A newer request cancels the older.
 *
 *     a choice, a rename → changeSetup ─ only limits or baseline ──────────────┐
 *                              ↓                                               ↓
 *                        watchAndMeasure → measureAgain ───────────────→ askServer → showAnswer
 *                                              ↑                                         ↑
 *              a file changes, a lock ends, the server restarts                       Cancel
 */
export class MeasurementPanel {
  private readonly show: Show<MeasurementContent>;
  private readonly request = new LatestRequest();
  private readonly trialRequest = new LatestRequest();
  private trial: ColumnsTrial | undefined;
  private readonly search = new LatestRequest();
  private suggestion: Reference | undefined;
  /** A document has no setup until it is loaded, nor while its text is broken. */
  private hasSetup: boolean;
  private readonly locks: LockRetry;
  private answer: SetupAnswer | null = null;
  /** The last answer of a lot, until one of its files changes. `key` is its `readingKey`. */
  private lot: { key: string; answer: SetupAnswer } | undefined;
  private watcher: Disposable | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isBusy = false;
  private isDisposed = false;

  constructor(
    private readonly panel: WebviewPanel,
    private setup: Setup,
    private readonly context: PanelContext,
    private readonly document?: LotDocument,
  ) {
    const { server, extension } = context;
    this.hasSetup = !document;
    this.locks = new LockRetry(server, () => this.measureAgain());
    this.show = loadView<MeasurementContent, MeasurementMessage>(
      panel,
      extension,
      (message) => void this.receive(message),
      'measurement',
    );
    const restart = server.onDidStart(() => this.measureAgain());
    const renames = workspace.onDidRenameFiles((event) => {
      const setup = renamedSetup(this.setup, renamedBy(event));
      if (JSON.stringify(setup) !== JSON.stringify(this.setup)) this.changeSetup(setup);
    });
    panel.onDidDispose(() => {
      this.isDisposed = true;
      restart.dispose();
      renames.dispose();
      this.watcher?.dispose();
      this.trialRequest.cancel();
      this.cancel();
    });
    this.watchAndMeasure();
  }

  choose(change: Partial<Setup>): void {
    this.changeSetup({ ...this.setup, ...change });
  }

  /** Shows what the lot's file now says. */
  load(content: Setup | { error: string }): void {
    if (this.isDisposed) return;
    this.hasSetup = !('error' in content);
    if (!('error' in content)) return this.useSetup(content);
    this.cancel();
    this.showAnswer({ kind: 'error', error: content.error }, null);
  }

  private async receive(message: Exclude<MeasurementMessage, { type: 'hold' }>): Promise<void> {
    const { server, memory, extension, open, saveLot } = this.context;
    const { kind, uris, reference, band, connection, cable, knownReader } = this.setup;
    switch (message.type) {
      case 'ready':
        return this.sendToView();
      case 'setup':
        return this.changeSetup(message.setup);
      case 'refresh':
        return this.measureAgain();
      case 'cancel':
        this.cancel();
        return this.showAnswer({ kind: 'cancelled' });
      case 'columns':
        if (kind === 'file' && message.uri === uris[0]) return this.choose({ columns: message.columns });
        memory.keep(message.uri, { ...memory.of(message.uri), columns: message.columns });
        return this.changeSetup(this.setup);
      case 'tryColumns':
        return this.trialRequest.run(
          (signal) => tryColumns(message.uri, message.columns, this.setup, this.services(signal)),
          (outcome) => {
            this.trial = 'failure' in outcome ? undefined : outcome.answer;
            this.sendToView();
          },
        );
      case 'browsePartner': {
        const [file] = await askForFiles('Choose the File with the Other Half of the Sweep', uris[0]);
        return file && this.choose({ partner: file.toString() });
      }
      case 'browseReference': {
        const [file] = await askForFiles('Choose the Sweep of the Reader Alone', reference?.uri ?? uris[0]);
        return file && this.choose({ reference: { uri: file.toString() } });
      }
      case 'addFiles': {
        const added = await filesOf(await askForFiles('Add Measurements', uris[0], true));
        if (added.length > 0) this.choose({ uris: distinctFiles([...this.setup.uris, ...added]) });
        return;
      }
      case 'createNetlist':
        return createNetlist(this.setup, { server, memory, extension });
      case 'saveLot':
        return (await saveLot(this.setup)) ? this.panel.dispose() : undefined;
      case 'remove':
        return this.choose({ uris: uris.filter((uri) => uri !== message.uri) });
      case 'open': {
        const [columns, partner] = [this.tables.columnsOf(message.uri), this.tables.partnerOf?.(message.uri)];
        const table = (columns ?? partner) && { columns, partner };
        return open(Uri.parse(message.uri), { reference, band, connection, cable, knownReader, ...table });
      }
      case 'save': {
        const sources = this.sources.map((uri) => Uri.parse(uri));
        // The proposed name begins with that of the source, and a lot has no single one.
        const beside = uris.length > 1 ? Uri.joinPath(sources[0], '..', EXPORT_NAMES[kind]) : sources[0];
        return saveExport(message, extension, beside, sources);
      }
    }
  }

  private changeSetup(setup: Setup): void {
    // A choice must not replace a text that could not be read.
    if (!this.hasSetup) return this.sendToView();
    const { memory } = this.context;
    const { kind, uris, text, reference } = setup;
    if (kind === 'file' && text === undefined) memory.keep(uris[0], setup);
    if (reference) memory.keepReference(reference);
    this.document?.keep(setup);
    // The view has them already, and an echo would come too late for the next key.
    if (differsOnlyInNotes(setup, this.setup)) this.setup = setup;
    else this.useSetup(setup);
  }

  private useSetup(setup: Setup): void {
    this.setup = setup;
    // A dialog may outlast its panel.
    if (this.isDisposed) return;
    const { lot } = this;
    if (lot?.key === readingKey(setup, this.tables))
      this.askServer((services) => judgeAgain(lot.answer, setup, services));
    else this.watchAndMeasure();
  }

  private watchAndMeasure(): void {
    this.watcher?.dispose();
    this.watcher = watchFiles(this.sources, () => {
      this.lot = undefined;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.measureAgain(), PAUSE_MS);
    });
    this.measureAgain();
  }

  private measureAgain(): void {
    if (!this.hasSetup) return;
    const { setup } = this;
    const key = readingKey(setup, this.tables);
    this.lot = undefined;
    this.search.cancel();
    this.suggestion = undefined;
    this.askServer(
      (services) => answerSetup(setup, services),
      (answer) => {
        this.lot = answer.finding.kind === 'lot' ? { key, answer } : undefined;
        this.searchReference(answer.finding);
      },
    );
  }

  /** It tries other files, so it comes after the answer. */
  private searchReference(finding: MeasurementFinding): void {
    void this.search.run(
      (signal) =>
        suggestReference(this.setup, finding, this.context.memory.lastReference, this.services(signal)),
      (outcome) => {
        const found = 'answer' in outcome ? outcome.answer : undefined;
        // The server writes a URI in another way than the editor, and choices are remembered under the editor's.
        this.suggestion = found?.uri ? { uri: Uri.parse(found.uri).toString() } : found;
        if (this.suggestion) this.sendToView();
      },
    );
  }

  private askServer(
    ask: (services: Services) => Promise<SetupAnswer>,
    onAnswer?: (answer: SetupAnswer) => void,
  ): void {
    this.locks.cancel();
    this.isBusy = true;
    this.sendToView();
    void this.request.run(
      (signal) => ask(this.services(signal)),
      (outcome) => {
        if ('failure' in outcome)
          return this.showAnswer({
            kind: 'error',
            error: `The measurement could not be read: ${outcome.failure}`,
          });
        onAnswer?.(outcome.answer);
        this.showAnswer(outcome.answer.finding, outcome.answer);
      },
    );
  }

  private get tables(): Tables {
    return this.document?.tables ?? rememberedColumns(this.context.memory);
  }

  /** The URIs of all files that the view is made from. */
  private get sources(): string[] {
    const { uris, reference } = this.setup;
    const files = [...uris, reference?.uri ?? []].flat();
    return [...files, ...files.flatMap((uri) => this.tables.partnerOf?.(uri) ?? [])];
  }

  private services(signal: AbortSignal): Services {
    const { server } = this.context;
    const onProgress = (done: number): void => {
      if (!signal.aborted) void this.panel.webview.postMessage({ done });
    };
    return {
      ask: (method, params) => {
        signal.throwIfAborted();
        return server.request(method, params, signal, onProgress);
      },
      ...this.tables,
    };
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.request.cancel();
    this.search.cancel();
    this.locks.cancel();
  }

  private showAnswer(finding: MeasurementFinding, rest = this.answer): void {
    this.answer = { ...(rest ?? NO_CHOICES), finding };
    this.locks.waitFor(lockedInMeasurement(finding, this.setup));
    this.isBusy = false;
    this.sendToView();
  }

  private sendToView(): void {
    const { setup, answer, isBusy, suggestion, document } = this;
    this.show({
      setup,
      title: document?.name ?? titleOf(setup),
      isSaved: document !== undefined,
      referenceName: setup.reference ? referenceName(setup.reference, setup) : null,
      offers: referenceOffers(setup, answer?.sweeps ?? [], suggestion),
      suggestion: suggestion && { label: referenceName(suggestion, setup), reference: suggestion },
      answer,
      isBusy,
      partnerName: setup.partner && baseName(setup.partner),
      trial: this.trial,
    });
  }
}
