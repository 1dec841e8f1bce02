import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Adjustable, SimulationReport } from '../../../../server/protocol';
import type { TabProps } from '../scene';
import { useNews } from '../useNews';
import { isBeingWritten, isOver, withSimulation, withSlideNews, type Gesture } from './gesture';

export interface Sliding {
  gesture: Gesture | null;
  /** What to show: the circuit as written, or as a slider has it. */
  report: SimulationReport;
  move: (adjustable: Adjustable, value: number) => void;
  /** Writes the value of the gesture under way. */
  release: () => void;
  /** Drops the gesture under way, or the ghost of the last. */
  cancel: () => void;
}

/** A finer grid would slow the drag and show no more. The readings do not depend on it. */
const MOST_POINTS = 2001;

export function useSliding({ simulation, post }: TabProps, uri: string): Sliding {
  // Several events can come between two renders, and each must see the one before.
  const latest = useRef<Gesture | null>(null);
  const [gesture, setShown] = useState<Gesture | null>(null);
  const set = (next: Gesture | null): void => setShown((latest.current = next));
  useNews(uri, (news) => {
    if (news.kind === 'slid') set(withSlideNews(latest.current, news));
  });
  useLayoutEffect(() => set(withSimulation(latest.current, simulation)), [simulation]);

  function send(next: Gesture): void {
    const { id, name, value, before, phase } = next;
    const { f } = before.traces;
    const grid = {
      scale: before.scale,
      points: Math.min(f.length, MOST_POINTS),
      from: f[0],
      to: f[f.length - 1],
    };
    set(next);
    post({ type: 'slide', uri, gesture: id, slide: { name, value, grid }, isFinal: phase === 'released' });
  }

  function release(): void {
    const { current } = latest;
    if (current?.phase !== 'moving') return;
    if (current.value === current.from) set(null);
    else send({ ...current, phase: 'released' });
  }

  function move({ name, value: written }: Adjustable, value: number): void {
    if (latest.current?.name !== name) release();
    const last = latest.current;
    if (last?.phase === 'moving') return send({ ...last, value });
    const from = last?.name === name && !isOver(last) ? last.value : written;
    const before = last?.report ?? simulation.report;
    send({ id: Math.random(), name, value, before, from, phase: 'moving', report: last?.report });
  }

  function cancel(): void {
    if (!isBeingWritten(latest.current)) set(null);
  }

  return { gesture, report: gesture?.report ?? simulation.report, move, release, cancel };
}
