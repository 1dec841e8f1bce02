/** The entry of the language server. Its transport comes from the command line: --stdio or --node-ipc. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import { TextDocuments, TextDocumentSyncKind, type Connection } from 'vscode-languageserver/node';
import { allowHeapGrowth, besideBundle } from '../node/host';
import { WorkerPool } from '../node/workerPool';
import { editorFiles } from './client';
import { checking } from './features/checking';
import { completionFeatures } from './features/completionFeatures';
import { editingFeatures } from './features/editingFeatures';
import { insightFeatures } from './features/insightFeatures';
import { quickFixFeatures } from './features/quickFixFeatures';
import { connect } from './lifecycle';
import { answerRequests } from './requests';

const FEATURES = [checking, completionFeatures, editingFeatures, insightFeatures, quickFixFeatures];

allowHeapGrowth(false);

const documents = new TextDocuments(TextDocument);

const connection: Connection = connect(({ capabilities }) => {
  const server = { connection, documents, pool, client: capabilities ?? {}, files };
  return {
    serverInfo: { name: 'ecd-lab' },
    capabilities: Object.assign(
      { textDocumentSync: TextDocumentSyncKind.Incremental },
      ...FEATURES.map((feature) => feature(server)),
    ),
  };
});
const files = editorFiles(connection);
const pool = new WorkerPool(besideBundle('worker.js'), files);
answerRequests(connection, documents, pool);

documents.listen(connection);
connection.listen();
