/** Long work calls this with the fraction that is done. It throws to stop work that is no longer wanted. */
export type Progress = (done: number) => void;

export const UNWATCHED: Progress = () => undefined;

/** The progress of one part of the work, which fills `from` to `to` of the whole. */
export function partOf(progress: Progress, from: number, to: number): Progress {
  return (done) => progress(from + (to - from) * done);
}
