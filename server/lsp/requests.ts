import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  LSPErrorCodes,
  ProgressType,
  ResponseError,
  type CancellationToken,
  type Connection,
  type TextDocuments,
} from 'vscode-languageserver/node';
import type { JobInput, JobName, JobOutput } from '../jobs/requests';
import type { WorkerPool } from '../node/workerPool';
import type { NetlistParams, Requests, Watchable } from '../protocol';
import type { Progress } from '../simulation/progress';

/** Whether a request is about an open netlist, whose text its job then gets. */
const IS_ABOUT_NETLIST: Record<keyof Requests, boolean> = {
  'ecd/simulate': true,
  'ecd/preview': true,
  'ecd/slide': true,
  'ecd/study': true,
  'ecd/family': true,
  'ecd/placements': true,
  'ecd/fit': true,
  'ecd/spice': true,
  'ecd/tune': true,
  'ecd/importSpice': false,
  'ecd/sweeps': false,
  'ecd/suggestReference': false,
  'ecd/readLot': false,
  'ecd/writeLot': false,
  'ecd/measure': false,
  'ecd/compare': false,
  'ecd/judgeLot': false,
  'ecd/driveLevel': false,
  'ecd/createNetlist': false,
};
const SHARE_DONE = new ProgressType<number>();

/** Hands each request of protocol.ts to the job of the same name. */
export function answerRequests(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  pool: WorkerPool,
): void {
  for (const name of Object.keys(IS_ABOUT_NETLIST) as (keyof Requests)[]) {
    connection.onRequest(name, async (params: NetlistParams & Watchable, token) => {
      const onProgress: Progress = (done) => {
        if (params.progressToken) void connection.sendProgress(SHARE_DONE, params.progressToken, done);
      };
      if (!IS_ABOUT_NETLIST[name]) return runJob(pool, name, params, token, onProgress);
      const document = documents.get(params.uri);
      if (!document) return null;
      const { version } = document;
      return {
        version,
        ...(await runJob(pool, name, { ...params, text: document.getText() }, token, onProgress)),
      };
    });
  }
}

/** Runs a job for a request: cancelling the request stops it, and its failure is the request's. */
export async function runJob<Name extends JobName>(
  pool: WorkerPool,
  name: Name,
  input: JobInput<Name>,
  token: CancellationToken,
  onProgress?: Progress,
): Promise<JobOutput<Name>> {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  const listener = token.onCancellationRequested(() => controller.abort());
  try {
    return await pool.run(name, input, { signal: controller.signal, onProgress });
  } catch (cause) {
    if (controller.signal.aborted) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled');
    const message = cause instanceof Error ? cause.message : String(cause);
    throw new ResponseError(LSPErrorCodes.RequestFailed, message);
  } finally {
    listener.dispose();
  }
}
