import {
  commands,
  Uri,
  ViewColumn,
  window,
  type Disposable,
  type TextDocument,
  type WebviewPanel,
} from 'vscode';
import type { Tab } from '../../webview/preview/messages';
import type { SavedState } from '../../webview/preview/savedState';
import { isNetlist, type Server } from '../client/server';
import { fitAndApply } from '../commands/applyFit';
import { exportSpice } from '../commands/spice';
import { tell } from '../notifications';
import { openNetlist } from './netlistFile';
import { PreviewPanel } from './previewPanel';

const FOLLOWING = 'ecd.preview';
const LOCKED = 'ecd.lockedPreview';

/** The commands that open previews, and their return after a reload. One follows the editor; any number are locked. */
export function registerPreview(server: Server, extension: Uri): Disposable[] {
  const previews = new Set<PreviewPanel>();
  const following = (): PreviewPanel | undefined => [...previews].find(({ isLocked }) => !isLocked);
  const focused = (): PreviewPanel | undefined => [...previews].find(({ hasKeyboard }) => hasKeyboard);
  const lockedTo = (uri: Uri): PreviewPanel | undefined =>
    [...previews].find(({ isLocked, netlist }) => isLocked && netlist.toString() === uri.toString());

  function addPreview(panel: WebviewPanel, netlist: Uri): PreviewPanel {
    const preview = new PreviewPanel(panel, netlist, server, extension, panel.viewType === LOCKED);
    previews.add(preview);
    panel.onDidDispose(() => previews.delete(preview));
    return preview;
  }

  function open(viewType: string, netlist: Uri): PreviewPanel {
    const preview = viewType === LOCKED ? lockedTo(netlist) : following();
    if (!preview) {
      const beside = { viewColumn: ViewColumn.Beside, preserveFocus: true };
      return addPreview(window.createWebviewPanel(viewType, 'Preview', beside), netlist);
    }
    preview.follow(netlist);
    preview.bringBesideEditor();
    return preview;
  }

  /** In the netlist's locked preview, if it has one. */
  function show(netlist: Uri): PreviewPanel {
    return open(lockedTo(netlist) ? LOCKED : FOLLOWING, netlist);
  }

  function showTab(tab: Tab): (document: TextDocument, target: unknown) => void {
    return ({ uri }, target) => ((target ? undefined : focused()) ?? show(uri)).showTab(tab);
  }

  /** A preview in sight shows the warnings itself. */
  async function applyFittedValues(document: TextDocument): Promise<void> {
    const warnings = await fitAndApply(server, document);
    const preview = [...previews].find((each) => each.isVisible && each.isShown(document));
    if (!preview) for (const warning of warnings) tell('warning', warning);
    else if (warnings.length > 0) preview.showTab('fit');
  }

  function onNetlist(command: string, act: (document: TextDocument, target: unknown) => unknown): Disposable {
    return commands.registerCommand(command, async (target: unknown) => {
      const document = await netlistOf(target ?? focused()?.netlist);
      if (document) await act(document, target);
    });
  }

  async function restore(panel: WebviewPanel, state: SavedState | undefined): Promise<void> {
    const isLocked = panel.viewType === LOCKED;
    const active = window.activeTextEditor?.document;
    const saved = state?.source && Uri.parse(state.source.uri);
    const netlist = !isLocked && active && isNetlist(active) ? active.uri : saved;
    // A hidden panel is restored only when it is shown, and another may have been opened by then.
    if (netlist && (isLocked || !following())) addPreview(panel, netlist);
    else panel.dispose();
  }

  return [
    // A code lens names its netlist by a string.
    onNetlist('ecd.openPreview', ({ uri }, target) =>
      typeof target === 'string' ? show(uri) : open(FOLLOWING, uri),
    ),
    onNetlist('ecd.openLockedPreview', ({ uri }) => open(LOCKED, uri)),
    onNetlist('ecd.showMethodErrors', showTab('errors')),
    onNetlist('ecd.comparePlacements', showTab('placements')),
    onNetlist('ecd.applyFittedValues', applyFittedValues),
    onNetlist('ecd.exportSpice', (document) => exportSpice(server, document)),
    ...[FOLLOWING, LOCKED].map((viewType) =>
      window.registerWebviewPanelSerializer(viewType, { deserializeWebviewPanel: restore }),
    ),
  ];
}

/** The netlist that a command is given, or else the one in sight. Without one, the user is told. */
async function netlistOf(target: unknown): Promise<TextDocument | undefined> {
  const given = typeof target === 'string' ? Uri.parse(target) : target;
  const document =
    given instanceof Uri
      ? await openNetlist(given)
      : [window.activeTextEditor, ...window.visibleTextEditors]
          .map((editor) => editor?.document)
          .find((candidate) => candidate && isNetlist(candidate));
  if (document && 'gone' in document) tell('warning', document.gone);
  else if (document && isNetlist(document)) return document;
  else void window.showInformationMessage('Open an .ecd netlist first.');
  return undefined;
}
