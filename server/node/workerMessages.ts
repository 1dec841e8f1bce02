/** What the pool and its workers say to each other. */
import type { MessagePort } from 'node:worker_threads';

export interface WorkerData {
  /** The thread looks at it between the steps of a job. */
  cancelled: Int32Array;
  /** Answers a URI with the content of that file, which is on no disk. */
  offDisk: MessagePort;
}

export interface JobMessage {
  name: string;
  input: unknown;
}

export type WorkerMessage =
  | { type: 'progress'; done: number }
  | { type: 'result'; output: unknown }
  | { type: 'failure'; message: string };
