import type { VNode } from 'preact';
import { formatOnAxis } from '../../figures/plot/axis';
import { legendEntries, type FigureSpec, type Trace } from '../../figures/plot/figureSpec';
import { FONT_SIZE, textWidth } from '../../figures/plot/labels';
import { isShown } from '../../figures/plot/layout';
import { Swatch } from '../../figures/plot/Marker';
import { THEME_PALETTE } from '../../figures/palette';

interface LegendProps {
  spec: FigureSpec;
  hidden: string[];
  cursor: number | null;
  onToggle: (traceKey: string) => void;
}

/** A switch for each trace or group. One that shows a single trace has its value at the cursor. */
export function Legend({ spec, hidden, cursor, onToggle }: LegendProps): VNode {
  const shown = spec.traces.filter((trace) => isShown(trace, hidden));
  const entries = legendEntries(spec);
  const longest = Math.max(...entries.map(({ label }) => textWidth(label))) / FONT_SIZE;
  return (
    <div class="legend" style={{ '--label-width': `${longest.toFixed(1)}em` }}>
      {entries.map(({ key, label, style }) => {
        const isOn = !hidden.includes(key);
        const traces = shown.filter((trace) => trace.key === key || trace.groups?.includes(key));
        const value = traces.length === 1 && cursor !== null ? valueAt(traces[0], cursor) : null;
        return (
          <button
            key={key}
            aria-pressed={isOn}
            title={`${isOn ? 'Hide' : 'Show'} ${label}`}
            onClick={() => onToggle(key)}
          >
            <Swatch style={style} palette={THEME_PALETTE} />
            <span class="name">{label}</span>
            <span class="value">{value !== null && formatOnAxis(spec.y, value)}</span>
          </button>
        );
      })}
    </div>
  );
}

/** Null where the trace has no sample at x. */
export function valueAt({ x, y }: Trace, cursor: number): number | null {
  return y[x.indexOf(cursor)] ?? null;
}
