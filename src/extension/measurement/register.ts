import {
  commands,
  env,
  TabInputCustom,
  Uri,
  ViewColumn,
  window,
  workspace,
  type CustomReadonlyEditorProvider,
  type Disposable,
  type ExtensionContext,
  type WebviewPanel,
} from 'vscode';
import type { Choices, Reference, Setup } from '../../webview/measurement/messages';
import type { Server } from '../client/server';
import { isSameFile, renamedBy } from '../sameFile';
import { registerSideBar } from '../sideBar';
import { ChoiceMemory } from './choiceMemory';
import { createNetlist } from './createNetlist';
import { askForFiles, filesOf } from './files';
import { keepEditorThroughRenames } from './keepEditor';
import { registerLotEditor, saveLot } from './lotEditor';
import { MeasurementPanel, type PanelContext } from './measurementPanel';
import { PASTED_ROWS, titleOf } from './names';
import { restoredSetup, type SavedSetup } from './setups';
import { markSweepTables } from './tableButton';

/** One editor under two names, since it is the default for some files and only an option for others. */
const DEFAULT_EDITOR = 'ecd.measurement';
const OPTIONAL_EDITOR = 'ecd.measurementTable';
const DEFAULT_FILES = /\.(bode3|s1p|s2p)$/i;
/** The views that are of no single file: a lot, a level check and pasted rows. */
const PANEL = 'ecd.measurements';

interface OpenArguments extends Pick<Choices, 'connection' | 'cable'> {
  uri: string | Uri;
  sweep?: string;
  reference?: { uri?: string | Uri; sweep?: string };
}

/** The measurement editor, the commands that open measurements, and the return of their views after a reload. */
export function registerMeasurements(server: Server, context: ExtensionContext): Disposable[] {
  const memory = new ChoiceMemory(context.globalState);
  const panelContext: PanelContext = {
    server,
    extension: context.extensionUri,
    memory,
    open,
    saveLot: (setup) => saveLot(setup, panelContext),
  };
  const editors = new Map<MeasurementPanel, string>();

  const setupOf = (uri: string): Setup => ({ kind: 'file', uris: [uri], ...memory.of(uri) });

  const provider: CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor: (document, panel) => {
      const uri = document.uri.toString();
      const editor = new MeasurementPanel(panel, setupOf(uri), panelContext);
      editors.set(editor, uri);
      panel.onDidDispose(() => editors.delete(editor));
    },
  };

  async function open(file: Uri, choices?: Choices): Promise<void> {
    const uri = file.toString();
    if (choices) {
      const change = {
        sweep: undefined,
        reference: undefined,
        band: undefined,
        connection: undefined,
        cable: undefined,
        knownReader: undefined,
        ...choices,
      };
      memory.keep(uri, { ...memory.of(uri), ...change });
      for (const [editor, shown] of editors) if (isSameFile(shown, uri)) editor.choose(change);
    }
    const viewType = DEFAULT_FILES.test(file.path) ? DEFAULT_EDITOR : OPTIONAL_EDITOR;
    await commands.executeCommand('vscode.openWith', file, viewType, { preview: false });
  }

  function openMeasurement({
    uri,
    sweep,
    reference,
    connection = 'auto',
    cable = 'auto',
  }: OpenArguments): Promise<void> {
    // The server writes a URI in another way than the editor, and choices are remembered under the editor's.
    const normal = (address: string | Uri): Uri => Uri.parse(address.toString());
    const chosen: Reference | undefined = reference && {
      uri: reference.uri && normal(reference.uri).toString(),
      sweep: reference.sweep,
    };
    const isPlain = sweep === undefined && !chosen && connection === 'auto' && cable === 'auto';
    return open(normal(uri), isPlain ? undefined : { sweep, reference: chosen, connection, cable });
  }

  async function openSweep(target?: unknown): Promise<void> {
    const [file] = target instanceof Uri ? [target] : await askForFiles('Open Measurement', undefined);
    if (file) await open(file);
  }

  /** Of the file that is clicked or in view, with the choices that were last made for it. */
  async function netlistFrom(target?: unknown): Promise<void> {
    const input = window.tabGroups.activeTabGroup.activeTab?.input;
    const isInView =
      input instanceof TabInputCustom && [DEFAULT_EDITOR, OPTIONAL_EDITOR].includes(input.viewType);
    const given = target instanceof Uri ? target : isInView ? input.uri : undefined;
    const [file] = given ? [given] : await askForFiles('Create Netlist from Measurement', undefined);
    if (file) await createNetlist(setupOf(file.toString()), panelContext);
  }

  async function paste(): Promise<void> {
    const text = await env.clipboard.readText();
    if (text.trim() !== '') showPanel({ kind: 'file', uris: [PASTED_ROWS], text });
    else void window.showInformationMessage('The clipboard holds no text. Copy the rows of a sweep first.');
  }

  /** The Explorer passes the file that was clicked, then all that are selected. */
  function onSelection(
    kind: Setup['kind'],
    title: string,
  ): (clicked?: unknown, selected?: unknown) => Promise<void> {
    return async (clicked, selected) => {
      const given = (Array.isArray(selected) ? selected : [clicked]).filter((each) => each instanceof Uri);
      const selection = given.length > 0 ? given : await askForFiles(title, undefined, true);
      if (selection.length === 0) return;
      const uris = await filesOf(selection);
      if (uris.length > 0) showPanel({ kind, uris });
      else void window.showInformationMessage('The folder holds no measurement files.');
    };
  }

  function showPanel(setup: Setup): void {
    const panel = window.createWebviewPanel(PANEL, titleOf(setup), ViewColumn.Active);
    new MeasurementPanel(panel, setup, panelContext);
  }

  async function restore(panel: WebviewPanel, state: { setup?: SavedSetup } | undefined): Promise<void> {
    if (state?.setup) new MeasurementPanel(panel, restoredSetup(state.setup), panelContext);
    else panel.dispose();
  }

  return [
    window.registerCustomEditorProvider(DEFAULT_EDITOR, provider),
    window.registerCustomEditorProvider(OPTIONAL_EDITOR, provider),
    registerLotEditor(panelContext),
    markSweepTables(server),
    ...registerSideBar(server, memory),
    keepEditorThroughRenames(OPTIONAL_EDITOR),
    workspace.onDidRenameFiles((event) => memory.rename(renamedBy(event))),
    window.registerWebviewPanelSerializer(PANEL, { deserializeWebviewPanel: restore }),
    commands.registerCommand('ecd.openMeasurement', openMeasurement),
    commands.registerCommand('ecd.openSweep', openSweep),
    // The same, under the name that users of version 0.1 know.
    commands.registerCommand('ecd.importBodeExport', openSweep),
    commands.registerCommand('ecd.createNetlist', netlistFrom),
    commands.registerCommand('ecd.pasteMeasurement', paste),
    commands.registerCommand('ecd.compareMeasurements', onSelection('lot', 'Compare Measurements')),
    commands.registerCommand('ecd.checkDriveLevel', onSelection('levels', 'Check Drive Level')),
  ];
}
