/** The entry of a worker thread, which runs one job at a time. */
import { constants, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '../simulation/progress';
import { JOBS, type JobName } from './workerJobs';
import type { JobMessage, WorkerMessage } from '../node/workerMessages';

const PROGRESS_INTERVAL_MS = 100;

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
  const cancelled: Int32Array = workerData;
  let reportedAt = performance.now();
  return (done) => {
    if (Atomics.load(cancelled, 0) !== 0) throw new Error('cancelled');
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    send({ type: 'progress', done });
  };
}

parentPort?.on('message', ({ name, input }: JobMessage) => {
  const job = JOBS[name as JobName] as (input: unknown, progress: Progress) => unknown;
  try {
    send({ type: 'result', output: job(input, watch()) });
  } catch (cause) {
    send({ type: 'failure', message: cause instanceof Error ? cause.message : String(cause) });
  }
});
