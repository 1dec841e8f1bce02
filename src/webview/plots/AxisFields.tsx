import type { VNode } from 'preact';
import type { FigureSpec } from '../../figures/plot/figureSpec';
import { NumberFields, type Entries } from '../shell/NumberFields';
import type { Arranged } from '../shell/state';
import { isWideEnough } from './navigation';
import type { Plotted } from './useStage';

const AUTO = ['auto', 'auto'];

/** Typed ranges for the x axis and for each y axis. An empty end follows the data. */
export function AxisFields({ plotted, state, onState }: Arranged & { plotted: Plotted }): VNode {
  const { figures, track, zoom, range, setZoom } = plotted;
  const { axis, full } = track;
  const objectToX = ([from = full[0], to = full[1]]: Entries): string | false =>
    !isWideEnough([Math.max(from, full[0]), Math.min(to, full[1])]) && 'The plot has nothing there';
  const setX = ([from = full[0], to = full[1]]: Entries): void =>
    setZoom(from <= full[0] && to >= full[1] ? null : [from, to]);
  const objectToY = ([from, to]: Entries): string | false =>
    from !== undefined &&
    to !== undefined &&
    !isWideEnough([from, to]) &&
    'That leaves no room for the curve';
  const setY = ({ id }: FigureSpec, entries: Entries): void => {
    const typed = entries.some((end) => end !== undefined) ? entries.map((end) => end ?? null) : undefined;
    onState({ heights: { ...state.heights, [id]: typed } });
  };
  const shown = (ends: readonly (number | null)[] | null | undefined): Entries =>
    (ends ?? [null, null]).map((end) => (end === null ? undefined : Number(end.toPrecision(7))));
  return (
    <div class="fields axes">
      {!axis.categories && (
        <NumberFields
          label={axis.title ?? (axis.unit === 'Hz' ? 'Frequency' : 'Level')}
          unit={axis.unit}
          values={shown(zoom && range)}
          placeholders={AUTO}
          near={Math.sqrt(Math.abs(range[0] * range[1]))}
          objection={objectToX}
          onValues={setX}
        />
      )}
      {figures.map((spec) => (
        <NumberFields
          key={spec.id}
          label={spec.title}
          unit={spec.y.unit}
          values={shown(state.heights?.[spec.id])}
          placeholders={AUTO}
          near={spec.traces[0]?.y.find(Boolean) ?? undefined}
          isPositive={spec.y.scale === 'log'}
          objection={objectToY}
          onValues={(entries) => setY(spec, entries)}
        />
      ))}
    </div>
  );
}
