const MOST_CRASHES = 5;
const WINDOW_MS = 3 * 60_000;

/** Tells a server that dies now and then from one that dies of the same cause at each start. */
export class Crashes {
  private times: number[] = [];

  /** Notes a crash, and says whether another start is worth trying. */
  allowRestart(now: number): boolean {
    this.times = [...this.times.filter((time) => now - time < WINDOW_MS), now];
    if (this.times.length < MOST_CRASHES) return true;
    // A start by hand gets a full set of tries.
    this.times = [];
    return false;
  }
}
