import type { VNode } from 'preact';
import { formatOnAxis } from '../../figures/plot/axis';
import type { Axis } from '../../figures/plot/figureSpec';
import { NumberFields, type Entries } from '../shell/NumberFields';
import { valuesAt, type Value } from './readOut';
import { markerName, type Plotted, type StagedChart } from './useStage';

const MOST_MARKERS = 4;
/** Of the first plot. Each further plot adds its first trace. */
const MOST_VALUES = 3;

/** With no room for another, the last marker moves. */
export function withMarker(markers: number[], x: number | null): number[] {
  return x === null || markers.includes(x) ? markers : [...markers.slice(0, MOST_MARKERS - 1), x];
}

/** Each marker's place and values, and from the second on its difference to the first. */
export function Markers({ stage: { plotted } }: { stage: StagedChart }): VNode | null {
  if (!plotted || plotted.markers.length === 0) return null;
  const { markers, track, setMarkers } = plotted;
  const { axis, full } = track;
  const first = readAll(plotted, markers[0]);
  const objection = ([x = full[0]]: Entries): string | false =>
    (x < full[0] || x > full[1]) &&
    `The plot runs from ${full.map((end) => formatOnAxis(axis, end)).join(' to ')}`;
  const move = (index: number, x: number | undefined): void =>
    setMarkers(x === undefined ? markers.toSpliced(index, 1) : markers.with(index, x));
  return (
    <ul class="markers" aria-label="Markers">
      {markers.map((x, i) => {
        const [name, values] = [markerName(i), readAll(plotted, x)];
        const changes = values.flatMap((value) => {
          const base = first.find(({ key, axis }) => key === value.key && axis === value.axis);
          return base ? { ...value, y: value.y - base.y } : [];
        });
        return (
          <li key={name} data-marker={name}>
            {axis.categories ? (
              `${name} ${formatOnAxis(axis, x)}`
            ) : (
              <NumberFields
                label={name}
                unit={axis.unit}
                values={[Number(x.toPrecision(8))]}
                near={x}
                objection={objection}
                onValues={([to]) => move(i, to)}
              />
            )}
            <button class="tool" aria-label={`Remove ${name}`} onClick={() => move(i, undefined)}>
              ×
            </button>
            <p>{values.map(describe)}</p>
            {i > 0 && !axis.categories && (
              <p class="delta">
                <span>
                  {name} − M1: <strong>{formatOnAxis(axis, x - markers[0])}</strong>
                </span>
                {changes.map(describe)}
              </p>
            )}
          </li>
        );
      })}
    </ul>
  );
}

function readAll({ figures, range, hidden }: Plotted, x: number): (Value & { axis: Axis })[] {
  return figures.flatMap((spec, i) =>
    valuesAt(spec, x, range, hidden)
      .slice(0, i === 0 ? MOST_VALUES : 1)
      .map((value) => ({
        ...value,
        axis: spec.y,
        label: i === 0 ? value.label : spec.title,
      })),
  );
}

function describe({ label, axis, y, isExact }: Value & { axis: Axis }): VNode {
  return (
    <span>
      {label} <strong>{(isExact ? '' : '≈') + formatOnAxis(axis, y)}</strong>{' '}
    </span>
  );
}
