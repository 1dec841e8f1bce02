import type { VNode } from 'preact';
import { formatOnAxis, type Scale } from '../../figures/plot/axis';
import { legendEntries, type FigureSpec } from '../../figures/plot/figureSpec';
import { FONT_SIZE, textWidth } from '../../figures/plot/labels';
import { isShown } from '../../figures/plot/layout';
import { Swatch } from '../../figures/plot/Marker';
import { THEME_PALETTE } from '../../figures/palette';
import { sampleAt } from './navigation';

interface LegendProps {
  spec: FigureSpec;
  hidden: string[];
  cursor: number | null;
  xScale: Scale;
  onToggle: (traceKey: string) => void;
}

/** A switch for each trace or group. One that shows a single trace has its value at the cursor, or with ≈ beside it. */
export function Legend({ spec, hidden, cursor, xScale, onToggle }: LegendProps): VNode {
  const shown = spec.traces.filter((trace) => isShown(trace, hidden));
  const entries = legendEntries(spec);
  const longest = Math.max(...entries.map(({ label }) => textWidth(label))) / FONT_SIZE;
  return (
    <div class="legend" style={{ '--label-width': `${longest.toFixed(1)}em` }}>
      {entries.map(({ key, label, style }) => {
        const isOn = !hidden.includes(key);
        const traces = shown.filter((trace) => trace.key === key || trace.groups?.includes(key));
        const sample = traces.length === 1 && cursor !== null ? sampleAt(traces[0], cursor, xScale) : null;
        return (
          <button
            key={key}
            aria-pressed={isOn}
            title={`${isOn ? 'Hide' : 'Show'} ${label}`}
            onClick={() => onToggle(key)}
          >
            <Swatch style={style} palette={THEME_PALETTE} />
            <span class="name">{label}</span>
            <span class="value">
              {sample && (sample.x === cursor ? '' : '≈') + formatOnAxis(spec.y, sample.y)}
            </span>
          </button>
        );
      })}
    </div>
  );
}
