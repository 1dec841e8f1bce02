import { Disposable, EventEmitter, Uri, workspace, type WebviewPanel } from 'vscode';
import type { Content, ViewMessage } from '../../webview/preview/messages';
import type { Common } from '../../webview/shell/messages';
import { readSettings } from '../settings';
import { viewPage } from './page';

/** Sends a view what to show. */
export type Show<Shown = Content> = (content: Shown) => void;

/** The bundle in dist/ and the style sheets in media/ of each kind of view. */
const PAGES = {
  preview: { script: 'preview.js', styles: ['shared.css', 'preview.css'] },
  measurement: { script: 'measurement.js', styles: ['shared.css', 'measurement.css'] },
};

/** A trace that is held in one view shows in all, so that one card can be laid over another. */
let held: Common['held'] = [];
const holds = new EventEmitter<void>();

/** Loads a view's page into a panel. A hidden page is unloaded, and says `ready` each time that it is back. */
export function loadView<Shown = Content, Message extends { type: string } = ViewMessage>(
  panel: WebviewPanel,
  extension: Uri,
  onMessage: (message: Exclude<Message, { type: 'hold' }>) => void,
  page: keyof typeof PAGES = 'preview',
): Show<Shown> {
  const { webview } = panel;
  const [dist, media] = ['dist', 'media'].map((folder) => Uri.joinPath(extension, folder));
  const address = (folder: Uri, file: string): string =>
    webview.asWebviewUri(Uri.joinPath(folder, file)).toString();
  const sendCommon = (): void =>
    void webview.postMessage({ settings: readSettings(), held } satisfies Common);
  const listeners = Disposable.from(
    webview.onDidReceiveMessage((message: Exclude<Message, { type: 'hold' }> & Partial<Common>) => {
      if (message.type === 'ready') sendCommon();
      if (!message.held) return onMessage(message);
      held = message.held;
      holds.fire();
    }),
    holds.event(sendCommon),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('ecd') && sendCommon()),
  );
  panel.onDidDispose(() => listeners.dispose());
  webview.options = { enableScripts: true, localResourceRoots: [dist, media] };
  webview.html = viewPage({
    origin: webview.cspSource,
    script: address(dist, PAGES[page].script),
    styles: PAGES[page].styles.map((sheet) => address(media, sheet)),
  });
  return (content) => void webview.postMessage(content);
}
