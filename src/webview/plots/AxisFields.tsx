import type { VNode } from 'preact';
import { extent } from '../../figures/plot/axis';
import type { FigureSpec, Range } from '../../figures/plot/figureSpec';
import { NumberFields, type Entries } from '../shell/NumberFields';
import type { Arranged } from '../shell/state';
import { isWideEnough } from './navigation';
import { shownTraces } from './readOut';
import type { Plotted } from './useStage';

const AUTO = ['auto', 'auto'];

/** Typed ranges for the x axis and for each y axis. An empty end follows the data. */
export function AxisFields({ plotted, state, onState }: Arranged & { plotted: Plotted }): VNode {
  const { figures, track, zoom, range, hidden, setZoom } = plotted;
  const { axis, full } = track;
  const objectToX = ([from = full[0], to = full[1]]: Entries): string | false =>
    !isWideEnough([Math.max(from, full[0]), Math.min(to, full[1])]) && 'The plot has nothing there';
  const setX = ([from = full[0], to = full[1]]: Entries): void =>
    setZoom(from <= full[0] && to >= full[1] ? null : [from, to]);
  const yRange = (spec: FigureSpec, [from, to]: Entries): Range => {
    const auto = extent(
      spec.y,
      shownTraces(spec, hidden).flatMap(({ y }) => y),
    );
    return [from ?? auto[0], to ?? auto[1]];
  };
  const setY = (spec: FigureSpec, entries: Entries): void => {
    const typed = entries.some((end) => end !== undefined) ? yRange(spec, entries) : undefined;
    onState({ heights: { ...state.heights, [spec.id]: typed } });
  };
  const shown = (ends: Range | null | undefined): Entries =>
    [0, 1].map((i) => (ends ? Number(ends[i].toPrecision(7)) : undefined));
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
          objection={(entries) => !isWideEnough(yRange(spec, entries)) && 'That leaves no room for the curve'}
          onValues={(entries) => setY(spec, entries)}
        />
      ))}
    </div>
  );
}
