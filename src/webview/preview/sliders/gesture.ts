/** One drag of a slider, or one burst of keys, from its first move until its ghost is gone. */
import { unpackReport, type SimulationReport } from '../../../../server/protocol';
import type { Simulation } from '../messages';
import type { SlideNews } from './messages';

export interface Gesture {
  id: number;
  name: string;
  value: number;
  /** What was shown when it began: the ghost. */
  before: SimulationReport;
  from: number;
  /**
   * `released` waits for the answer to the final move, and `writing` for the simulation of the edited text.
   * When `written`, only the ghost is left; when `refused`, only the failure.
   */
  phase: 'moving' | 'released' | 'writing' | 'written' | 'refused';
  /** The latest answer. */
  report?: SimulationReport;
  failure?: string;
  /** The netlist that it ended on. */
  text?: string;
}

export function withSlideNews(gesture: Gesture | null, news: SlideNews): Gesture | null {
  if (gesture?.id !== news.gesture) return gesture;
  if ('failure' in news) {
    // The curves of another value must not stand under this one.
    return {
      ...gesture,
      report: undefined,
      failure: news.failure,
      phase: news.isFinal ? 'refused' : gesture.phase,
    };
  }
  // The slider's answers leave out the measurement, which does not move.
  const report = { ...(unpackReport(news.packed) as SimulationReport), measured: gesture.before.measured };
  return { ...gesture, report, failure: undefined, phase: news.isFinal ? 'writing' : gesture.phase };
}

/** The simulation of the text takes over once the value is written. The next edit clears what is left. */
export function withSimulation(gesture: Gesture | null, { text }: Simulation): Gesture | null {
  if (gesture?.phase === 'writing') return { ...gesture, phase: 'written', report: undefined, text };
  return gesture && isOver(gesture) && gesture.text !== text ? null : gesture;
}

export function isOver({ phase }: Gesture): boolean {
  return phase === 'written' || phase === 'refused';
}

/** Let go, with its value not yet in the text. It can be neither dropped nor undone. */
export function isBeingWritten(gesture: Gesture | null): boolean {
  return gesture?.phase === 'released' || gesture?.phase === 'writing';
}
