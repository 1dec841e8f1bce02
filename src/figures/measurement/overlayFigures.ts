/** The curves of many sweeps in one plot. */
import {
  QUANTITIES,
  valueOf,
  type DriveLevelReport,
  type LotReport,
  type MeasuredFile,
  type OverlayTrace,
} from '../../../server/protocol';
import { formatQuantity } from '../../../server/units/format';
import { emptyFigure } from '../frequencyFigures';
import type { FigureSpec, LegendEntry, Range, ShadeMark, Trace } from '../plot/figureSpec';
import { rampStyle, seriesStyle, type Style } from '../style';
import { shadeOver } from './sweepFigures';
import { shortened } from './wording';

interface Curve {
  overlay: OverlayTrace;
  entry: LegendEntry;
}

/** More curves than these cannot be told apart by their look. */
const MOST_NAMED = 12;
/** In bandwidths, each way. */
const FOCUS_REACH = 4;
/** Of the sweep, chosen by eye. */
const WIDEST_ZOOM = 0.6;
const LONGEST_NAME = 22;

/** Re Z′ and |Z′| of each file. Empty if none can be read. */
export function lotFigures({ files, limits, baseline }: LotReport): FigureSpec[] {
  const drawn = files.filter(({ overlay }) => overlay).length;
  const curves = files.flatMap(({ file, overlay, pass }, i): Curve[] => {
    if (!overlay) return [];
    const named = { key: file, label: shortened(file, LONGEST_NAME), style: seriesStyle(i) };
    if (drawn <= MOST_NAMED) return [{ overlay, entry: named }];
    if (i === baseline) return [{ overlay, entry: { ...named, style: seriesStyle(0) } }];
    const label = pass === null ? 'other files' : pass ? 'pass' : 'fail';
    const style: Style =
      pass === false
        ? { ink: 'red', dashes: '4 3', shape: 'cross', thin: true }
        : { ink: 'grey', shape: 'cross', thin: true };
    return [{ overlay, entry: { key: label, label, style } }];
  });
  const read = files.filter(({ error }) => error === undefined).length;
  const shades = limits
    .filter(({ quantity }) => quantity === 'f0')
    .map(({ low, high }) => shadeOver([low, high], 'f0 limits', 'grey'));
  return overlayFigures(
    curves,
    drawn < read ? `of the first ${drawn} of ${read} files` : 'of each file',
    shades,
  );
}

export function levelCurveFigures({ rows }: DriveLevelReport): FigureSpec[] {
  const curves = rows.flatMap(({ file, levelDbm, overlay }, i): Curve[] => {
    const label = levelDbm === null ? shortened(file, LONGEST_NAME) : formatQuantity(levelDbm, 'dBm');
    return overlay ? [{ overlay, entry: { key: file, label, style: rampStyle(i, rows.length) } }] : [];
  });
  return overlayFigures(curves, 'at each source level', []).slice(0, 1);
}

/** The range around all the files' peaks. Null if there are none, or that is most of the sweep. */
export function peaksRange(files: MeasuredFile[]): Range | null {
  const drawn = files.flatMap((file) => (file.overlay ? { ...file, f: file.overlay.f } : []));
  const ends = drawn.flatMap((file) => {
    const [f0, q] = QUANTITIES.map((quantity) => valueOf(file, 'fit', quantity));
    return f0 === null ? [] : [-1, 1].map((side) => f0 * (1 + (side * FOCUS_REACH) / (q ?? Infinity)));
  });
  const [first, last] = [
    Math.min(...drawn.map(({ f }) => f[0])),
    Math.max(...drawn.map(({ f }) => f[f.length - 1])),
  ];
  const range: Range = [Math.max(Math.min(...ends), first), Math.min(Math.max(...ends), last)];
  return range[0] < range[1] && range[1] - range[0] < WIDEST_ZOOM * (last - first) ? range : null;
}

function overlayFigures(curves: Curve[], subtitle: string, shades: ShadeMark[]): FigureSpec[] {
  if (curves.length === 0) return [];
  const legend = [...new Map(curves.map(({ entry }) => [entry.key, entry])).values()];
  // Each curve was thinned in its own way.
  const cursorStops =
    curves.length > MOST_NAMED
      ? undefined
      : [...new Set(curves.flatMap(({ overlay }) => overlay.f))].sort((a, b) => a - b);
  const figure = (part: 're' | 'magnitude', title: string, aspect: number): FigureSpec => ({
    ...emptyFigure({ scale: 'lin' }, `curves-${part}`, title, subtitle),
    aspect,
    shades,
    legend,
    cursorStops,
    traces: curves
      .map(({ overlay, entry }, i): Trace => ({
        ...entry,
        key: `${part}.${i}`,
        groups: [entry.key],
        x: overlay.f,
        y: overlay[part],
      }))
      .sort((a, b) => Number(a.style.ink === 'grey') - Number(b.style.ink === 'grey')),
  });
  return [figure('re', 'Re Z′', 0.45), figure('magnitude', '|Z′|', 0.36)];
}
