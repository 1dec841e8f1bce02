import type { Connection, ServerCapabilities } from 'vscode-languageserver/node';
import type { Files } from '../../jobs/files';
import type { Client } from '../client';
import type { Netlists } from '../netlists';
import type { WorkerPool } from '../../node/workerPool';

/** A group of requests: what the server announces for it, and its handlers. */
export interface Feature {
  capabilities(client: Client): ServerCapabilities;
  register(server: {
    connection: Connection;
    netlists: Netlists;
    pool: WorkerPool;
    client: Client;
    files: Files;
  }): void;
}
