/** What the pool and its workers say to each other. */
export interface JobMessage {
  name: string;
  input: unknown;
}

export type WorkerMessage =
  | { type: 'progress'; done: number }
  | { type: 'result'; output: unknown }
  | { type: 'failure'; message: string };
