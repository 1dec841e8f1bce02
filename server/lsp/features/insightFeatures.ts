import { MarkupKind, type ServerCapabilities } from 'vscode-languageserver/node';
import { withoutMarkdown } from '../../language/hover';
import { inlayHintsOf } from '../../language/inlayHints';
import { hasCommand } from '../client';
import { parsedNetlist, toRange, type Server } from './feature';
import { runJob } from '../requests';

const OPEN_PREVIEW = 'ecd.openPreview';

/** Hovers, inlay hints and code lenses. Whatever simulates runs in the pool. */
export function insightFeatures({ connection, documents, pool, client }: Server): ServerCapabilities {
  // The formats come in the order of preference.
  const takesMarkdown = client.textDocument?.hover?.contentFormat?.[0] === MarkupKind.Markdown;

  connection.onHover(async ({ textDocument, position }, token) => {
    const text = documents.get(textDocument.uri)?.getText();
    const hover = text ? await runJob(pool, 'hover', { text, position }, token) : null;
    return (
      hover && {
        range: toRange(hover.span),
        contents: takesMarkdown
          ? { kind: MarkupKind.Markdown, value: hover.markdown }
          : { kind: MarkupKind.PlainText, value: withoutMarkdown(hover.markdown) },
      }
    );
  });
  connection.languages.inlayHint.on(({ textDocument, range: { start, end } }) => {
    const netlist = parsedNetlist(documents.get(textDocument.uri));
    return (netlist ? inlayHintsOf(netlist) : [])
      .filter(({ position }) => start.line <= position.line && position.line <= end.line)
      .map((hint) => ({ ...hint, paddingLeft: true }));
  });
  connection.onCodeLens(async ({ textDocument: { uri } }, token) => {
    const text = documents.get(uri)?.getText();
    const lenses = text ? await runJob(pool, 'codeLenses', { text }, token) : [];
    // A lens has its text only as the title of a command. With an empty one it is a plain label.
    const click = hasCommand(client, OPEN_PREVIEW)
      ? { command: OPEN_PREVIEW, arguments: [uri] }
      : { command: '' };
    return lenses.map(({ span, title }) => ({ range: toRange(span), command: { title, ...click } }));
  });
  return { hoverProvider: true, inlayHintProvider: true, codeLensProvider: {} };
}
