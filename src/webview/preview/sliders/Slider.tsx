import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Adjustable } from '../../../../server/protocol';
import { formatQuantity } from '../../../../server/units/format';
import { isBeingWritten, isOver } from './gesture';
import { stopsAround } from './stops';
import type { Sliding } from './useSliding';

interface SliderProps {
  adjustable: Adjustable;
  sliding: Sliding;
  onUndo: () => void;
}

/** Keys that follow each other within this make one edit. It outlasts the delay before a held key repeats. */
const BURST_MS = 700;

export function Slider({ adjustable, sliding, onUndo }: SliderProps): VNode {
  const { gesture, move, release, cancel } = sliding;
  const { name, unit } = adjustable;
  const isTaken = gesture?.name === name && !isOver(gesture);
  const value = isTaken ? gesture.value : adjustable.value;
  const stops = useStops(adjustable, isTaken);
  const index = stops.indexOf(value);
  const pointer = useRef<'up' | 'down' | 'cancelled'>('up');
  const timer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);

  const finish = (): void => {
    clearTimeout(timer.current);
    timer.current = undefined;
    pointer.current = 'up';
    release();
  };
  // A burst that is cut short by a change of tab or file is still written.
  useLayoutEffect(() => () => void (timer.current !== undefined && finish()), []);

  const text = formatQuantity(value, unit);
  return (
    <>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={text}
        title={`From ${formatQuantity(stops[0], unit)} to ${formatQuantity(stops[stops.length - 1], unit)}`}
        min={0}
        max={stops.length - 1}
        value={index}
        onPointerDown={({ button }) => {
          if (button !== 0) return;
          clearTimeout(timer.current);
          pointer.current = 'down';
        }}
        onPointerUp={finish}
        onPointerCancel={finish}
        onBlur={finish}
        onInput={({ currentTarget }) => {
          if (pointer.current === 'cancelled') {
            currentTarget.valueAsNumber = index;
            return;
          }
          move(adjustable, stops[currentTarget.valueAsNumber]);
          clearTimeout(timer.current);
          if (pointer.current === 'up') timer.current = setTimeout(finish, BURST_MS);
        }}
        onKeyDown={(event) => {
          const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
          if (event.key === 'Enter') finish();
          else if (event.key === 'Escape' || (isUndo && gesture?.phase === 'moving')) {
            if (pointer.current === 'down') pointer.current = 'cancelled';
            cancel();
          } else if (!isUndo) return;
          // Before the value is written, Undo would take back the user's own last edit.
          else if (!isBeingWritten(gesture)) onUndo();
          event.preventDefault();
          event.stopPropagation();
        }}
      />
      <output aria-live="off">{text}</output>
    </>
  );
}

/** The range stays as it is, so that the thumb stays where it was let go, until the value is at an end or off it. */
function useStops(adjustable: Adjustable, isTaken: boolean): number[] {
  const stops = useRef<number[]>([]);
  const index = stops.current.indexOf(adjustable.value);
  const isInside = index > 0 && index < stops.current.length - 1;
  if (stops.current.length === 0 || (!isInside && !isTaken)) stops.current = stopsAround(adjustable);
  return stops.current;
}
