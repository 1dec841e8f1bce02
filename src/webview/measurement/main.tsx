import { render } from 'preact';
import { Environment, NOTHING_YET } from '../shell/environment';
import {
  differsOnlyInNotes,
  type HostMessage,
  type MeasurementContent,
  type MeasurementMessage,
  type Setup,
} from './messages';
import { restoredLook, type Look } from './page';
import { View } from './View';

/** What the webview keeps while it is hidden and across a reload. The extension restores a panel from `setup`. */
interface SavedState {
  setup: Setup;
  look: Look;
}

const host = acquireVsCodeApi<MeasurementMessage, SavedState>();
const root = document.body.appendChild(document.createElement('div'));
let look = restoredLook(host.getState()?.look ?? {});
let common = NOTHING_YET;
let content: MeasurementContent | undefined;
let done = 0;

window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
  if ('done' in data) done = data.done;
  else if ('settings' in data) common = data;
  else [content, done] = [data, 0];
  show();
});
host.postMessage({ type: 'ready' });

function show(): void {
  if (!content) return;
  host.setState({ setup: content.setup, look });
  document.getElementById('waiting')?.remove();
  render(
    <Environment.Provider value={{ ...common, post }}>
      <View page={{ content, look, post, choose, adjust }} done={done} />
    </Environment.Provider>,
    root,
  );
}

function post(message: MeasurementMessage): void {
  host.postMessage(message);
}

function choose(change: Partial<Setup>): void {
  if (!content) return;
  // At once, so that a second choice builds on this one before the extension has answered.
  const setup = { ...content.setup, ...change };
  content = { ...content, setup, isBusy: content.isBusy || !differsOnlyInNotes(setup, content.setup) };
  post({ type: 'setup', setup: content.setup });
  show();
}

function adjust(change: Look): void {
  look = { ...look, ...change };
  show();
}
