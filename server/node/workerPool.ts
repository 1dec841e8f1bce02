import { setTimeout as delay } from 'node:timers/promises';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type { Files } from '../jobs/files';
import type { JobInput, JobName, JobOutput } from '../jobs/requests';
import type { Progress } from '../simulation/progress';
import { allowHeapGrowth } from './host';

const MOST_WORKERS = 4;
/** Starting a thread takes far longer than most jobs. So idle ones wait this long, and the last stays for good. */
const IDLE_MS = 20_000;
/** A job past the memory limit ends its thread, and the server lives on. */
const MEMORY = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 1024 };
/** A cancelled job that has not stopped by then is ended with its thread. */
const PATIENCE_MS = 300;
/** A job waits this long for the one before it. Those of a keystroke then share one thread, and what it remembers. */
const QUICK_JOB_MS = 10;

interface JobOptions {
  signal: AbortSignal;
  onProgress?: Progress;
}

export interface WorkerData {
  /** The thread looks at it between the steps of a job. */
  cancelled: Int32Array;
  /** Answers a URI with the content of that file, which is on no disk. */
  offDisk: MessagePort;
}

export interface JobMessage {
  name: JobName;
  input: unknown;
}

export type WorkerMessage =
  | { type: 'progress'; done: number }
  | { type: 'result'; output: unknown }
  | { type: 'failure'; message: string };

interface Thread extends Pick<WorkerData, 'cancelled'> {
  worker: Worker;
}

/** Runs jobs in threads, so that no simulation ever delays the answer to a keystroke. */
export class WorkerPool {
  private readonly idle: Thread[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  private stopping = 0;
  /** Settles once the latest job has ended or has turned out to be slow. */
  private turn: Promise<unknown> = Promise.resolve();
  private dismissal: NodeJS.Timeout | undefined;

  /** A thread reads from disk by itself, and any other file through `files`. */
  constructor(
    private readonly script: string,
    private readonly files: Files,
  ) {}

  /** Rejects as soon as `signal` is aborted and the job has stopped. */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    options: JobOptions,
  ): Promise<JobOutput<Name>> {
    const job = this.turn.then(() => this.runWhenFree({ name, input }, options));
    this.turn = this.turn.then(() => Promise.race([job.catch(() => {}), delay(QUICK_JOB_MS)]));
    return job as Promise<JobOutput<Name>>;
  }

  private async runWhenFree(job: JobMessage, options: JobOptions): Promise<unknown> {
    // A cancelled job frees its thread sooner than a new one starts, and each thread costs 25 MB.
    const isOneFreeSoon = this.idle.length === 0 && this.stopping > this.waiting.length;
    if (this.busy < MOST_WORKERS && !isOneFreeSoon) this.busy++;
    else await new Promise<void>((resume) => this.waiting.push(resume));
    try {
      options.signal.throwIfAborted();
      const output = await this.runOnWorker(job, options);
      options.signal.throwIfAborted();
      return output;
    } finally {
      const resume = this.waiting.shift();
      if (resume) resume();
      else this.busy--;
    }
  }

  private startThread(): Thread {
    const cancelled = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const { port1, port2: offDisk } = new MessageChannel();
    port1.on('message', async (uri: string) => port1.postMessage(await this.files.read(uri))).unref();
    const workerData: WorkerData = { cancelled, offDisk };
    const worker = new Worker(this.script, { resourceLimits: MEMORY, workerData, transferList: [offDisk] });
    worker.once('online', () => allowHeapGrowth(false));
    return { worker, cancelled };
  }

  private rest(thread: Thread): void {
    this.idle.push(thread);
    clearTimeout(this.dismissal);
    this.dismissal = setTimeout(
      () => this.idle.splice(0, this.idle.length - 1).forEach(({ worker }) => void worker.terminate()),
      IDLE_MS,
    ).unref();
  }

  private runOnWorker(job: JobMessage, { signal, onProgress }: JobOptions): Promise<unknown> {
    const thread = this.idle.pop() ?? this.startThread();
    const { worker, cancelled } = thread;
    Atomics.store(cancelled, 0, 0);
    // The connection keeps the process alive; a thread must not outlive it.
    worker.unref();
    return new Promise((resolve, reject) => {
      let deadline: NodeJS.Timeout | undefined;
      let isLong = false;
      const cancel = (): void => {
        Atomics.store(cancelled, 0, 1);
        this.stopping++;
        deadline = setTimeout(() => fail(new Error('cancelled')), PATIENCE_MS);
      };
      const release = (isReusable: boolean): void => {
        if (isLong) allowHeapGrowth(false);
        if (deadline) this.stopping--;
        clearTimeout(deadline);
        deadline = undefined;
        signal.removeEventListener('abort', cancel);
        worker.off('message', receive);
        if (!isReusable) return void worker.terminate();
        worker.off('error', fail);
        this.rest(thread);
      };
      const fail = (cause: Error): void => {
        release(false);
        reject(cause);
      };
      const receive = (message: WorkerMessage): void => {
        // Only a long job tells of its progress.
        if (message.type === 'progress' && !isLong) allowHeapGrowth((isLong = true));
        if (message.type === 'progress') return onProgress?.(message.done);
        release(true);
        if (message.type === 'result') resolve(message.output);
        else reject(new Error(message.message));
      };
      signal.addEventListener('abort', cancel);
      worker.on('message', receive).on('error', fail).postMessage(job);
    });
  }
}
