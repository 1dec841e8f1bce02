import { Disposable, window, type Webview } from 'vscode';
import type { Content, ViewMessage } from '../../webview/preview/messages';
import { isNetlist, type Server } from '../client/server';
import { applyEdits, documentOf } from '../openDocuments';
import { PreviewSlides } from './slides';

/** Ties the preview's sliders and schematic to the text. Its news is of the moment, and is never sent again. */
export function connectEditing(webview: Webview, server: Server): Disposable {
  let isClosed = false;
  const post = (content: Content): void => void (isClosed || webview.postMessage(content));
  const slides = new PreviewSlides({
    ask: (params) => server.request('ecd/slide', params),
    versionOf: (uri) => documentOf(uri)?.version,
    write: (uri, version, edit) => applyEdits(documentOf(uri), { version, edits: [edit] }),
    tell: (uri, news) => post({ ...news, source: { uri } }),
  });

  let told = '';
  function tellCursor(editor = window.activeTextEditor): void {
    if (!editor || !isNetlist(editor.document)) return;
    const { document, selection } = editor;
    const [head] = document.lineAt(selection.active).text.trim().split(/[\s;]/);
    const uri = document.uri.toString();
    if (told !== `${head} ${uri}`) post({ kind: 'cursor', head, source: { uri } });
    told = `${head} ${uri}`;
  }

  return Disposable.from(
    { dispose: () => (isClosed = true) },
    window.onDidChangeTextEditorSelection(({ textEditor }) => tellCursor(textEditor)),
    webview.onDidReceiveMessage((message: ViewMessage) => {
      if (message.type === 'slide') void slides.move(message);
      if (message.type === 'wantCursor') {
        told = '';
        tellCursor(window.visibleTextEditors.find(({ document }) => document === documentOf(message.uri)));
      }
    }),
  );
}
