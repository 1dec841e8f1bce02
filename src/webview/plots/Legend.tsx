import type { VNode } from 'preact';
import { THEME_PALETTE } from '../../figures/palette';
import { legendEntries, type FigureSpec } from '../../figures/plot/figureSpec';
import { Swatch } from '../../figures/plot/Marker';

interface LegendProps {
  spec: FigureSpec;
  hidden: readonly string[];
  onToggle?: (traceKey: string) => void;
}

/** A switch for each trace or group. */
export function Legend({ spec, hidden, onToggle }: LegendProps): VNode {
  return (
    <>
      {legendEntries(spec).map(({ key, label, style }) => (
        <button
          key={key}
          class="legend"
          aria-pressed={!hidden.includes(key)}
          title={`${hidden.includes(key) ? 'Show' : 'Hide'} ${label}`}
          onClick={() => onToggle?.(key)}
        >
          <Swatch style={style} palette={THEME_PALETTE} />
          {label}
        </button>
      ))}
    </>
  );
}
