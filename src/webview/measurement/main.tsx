import { render } from 'preact';
import type { MeasurementContent, HostMessage, Setup, MeasurementMessage } from './messages';
import type { Look } from './page';
import { View } from './View';

/** What the webview keeps while it is hidden and across a reload. The extension restores a panel from `setup`. */
interface SavedState {
  setup: Setup;
  look: Look;
}

const host = acquireVsCodeApi<MeasurementMessage, SavedState>();
const root = document.body.appendChild(document.createElement('div'));
let look = host.getState()?.look ?? {};
let content: MeasurementContent | undefined;
let done = 0;

window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
  if ('done' in data) done = data.done;
  else [content, done] = [data, 0];
  document.getElementById('waiting')?.remove();
  show();
});
host.postMessage({ type: 'ready' });

function show(): void {
  if (!content) return;
  host.setState({ setup: content.setup, look });
  render(<View page={{ content, look, post, choose, adjust }} done={done} />, root);
}

function post(message: MeasurementMessage): void {
  host.postMessage(message);
}

function choose(change: Partial<Setup>): void {
  if (!content) return;
  // At once, so that a second choice builds on this one before the extension has answered.
  content = { ...content, setup: { ...content.setup, ...change }, isBusy: true };
  post({ type: 'setup', setup: content.setup });
  show();
}

function adjust(change: Look): void {
  look = { ...look, ...change };
  show();
}
