import { render } from 'preact';
import { unpackReport, type SimulationReport } from '../../../server/protocol';
import { Environment, NOTHING_YET } from '../shell/environment';
import type { Common } from '../shell/messages';
import type { Content, ViewMessage } from './messages';
import { withNews, type Parts } from './parts';
import { Preview, type Shown } from './Preview';
import { restoredState, viewOf, withView, type PreviewView, type SavedState } from './savedState';

const host = acquireVsCodeApi<ViewMessage, SavedState>();
const root = document.body.appendChild(document.createElement('div'));
let saved = restoredState(host.getState() ?? {});
let common = NOTHING_YET;
let content: Shown | undefined;
let parts: Parts = {};

window.addEventListener('message', ({ data: message }: MessageEvent<Content | Common>) => {
  if ('settings' in message) {
    common = message;
    return show();
  }
  // The Curves tab hears these itself.
  if (message.kind === 'slid' || message.kind === 'cursor') return;
  const { source } = message;
  const isOfShownFile = source.uri === content?.source.uri;
  if (message.kind === 'preview') {
    parts = isOfShownFile ? withNews(parts, { kind: 'edited' }) : {};
    const sent = message.simulation;
    const simulation = sent && { report: unpackReport(sent.packed) as SimulationReport, text: sent.text };
    content = { ...message, simulation, isOutdated: false };
    if (saved.source?.uri !== source.uri) save({ ...saved, source });
    document.getElementById('waiting')?.remove();
  } else if (message.kind === 'tab') {
    changeView(source.uri, { tab: message.tab });
    post({ type: 'tabShown' });
  } else if (content && isOfShownFile) {
    if (message.kind === 'edited') content = { ...content, isOutdated: true };
    parts = withNews(parts, message);
  }
  show();
});
post({ type: 'ready' });

function show(): void {
  if (!content) return;
  const { uri } = content.source;
  const onView = (change: Partial<PreviewView>): void => {
    changeView(uri, change);
    show();
  };
  render(
    <Environment.Provider value={{ ...common, post }}>
      <Preview
        key={uri}
        content={content}
        parts={parts}
        view={viewOf(saved, uri)}
        onView={onView}
        post={post}
      />
    </Environment.Provider>,
    root,
  );
}

function changeView(uri: string, change: Partial<PreviewView>): void {
  save(withView(saved, uri, { ...viewOf(saved, uri), ...change }));
}

function save(state: SavedState): void {
  saved = state;
  host.setState(state);
}

function post(message: ViewMessage): void {
  host.postMessage(message);
}
