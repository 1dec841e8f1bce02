import { messageOf } from '../../messageOf';

export type Outcome<Answer> = { answer: Answer } | { failure: string };

/** Runs one request at a time. A newer one cancels the older, whose outcome is never delivered. */
export class LatestRequest {
  private running: AbortController | undefined;

  async run<Answer>(
    ask: (signal: AbortSignal) => Promise<Answer>,
    deliver: (outcome: Outcome<Answer>) => void,
  ): Promise<void> {
    this.cancel();
    this.running = new AbortController();
    const { signal } = this.running;
    const outcome = await ask(signal).then(
      (answer) => ({ answer }),
      (cause: unknown) => ({ failure: messageOf(cause) }),
    );
    if (!signal.aborted) deliver(outcome);
  }

  cancel(): void {
    this.running?.abort();
  }
}
