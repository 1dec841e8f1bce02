/** The entry of a worker thread, which runs one job at a time. */
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { JOBS, type Job } from '../jobs/requests';
import type { Progress } from '../simulation/progress';
import { diskFiles } from './diskFiles';
import type { JobMessage, WorkerData, WorkerMessage } from './workerPool';

const PROGRESS_INTERVAL_MS = 100;

const { cancelled, offDisk }: WorkerData = workerData;
// A job reads one file at a time, so the next message is the answer.
const files = diskFiles({
  async read(uri) {
    offDisk.postMessage(uri);
    return (await once(offDisk, 'message'))[0];
  },
});

// So that a study gives way to typing. Only Linux has a priority for each thread.
if (process.platform === 'linux') {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The process runs at a lower priority already.
  }
}

function send(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

function watch(): Progress {
  let reportedAt = performance.now();
  return (done) => {
    if (Atomics.load(cancelled, 0) !== 0) throw new Error('cancelled');
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    send({ type: 'progress', done });
  };
}

parentPort?.on('message', async ({ name, input }: JobMessage) => {
  const job = JOBS[name] as Job<unknown, unknown>;
  try {
    send({ type: 'result', output: await job(input, files, watch()) });
  } catch (cause) {
    send({ type: 'failure', message: cause instanceof Error ? cause.message : String(cause) });
  }
});
