import { UNWATCHED, type Progress } from '../../server/simulation/progress';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Runs work with its progress on one line of the terminal. A pipe or a log file gets none. */
export async function withProgress<Result>(
  label: string,
  work: (progress: Progress) => Result | Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work(UNWATCHED);
  let drawnAt = -Infinity;
  try {
    return await work((done) => {
      if (performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      process.stderr.write(`${CLEAR_LINE}${label}: ${Math.floor(100 * done)} %`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}
