/** Several circuits in one plot over frequency: the runs of a study, or the placements of a capacitance. */
import {
  evenChoice,
  type FamilyReport,
  type MethodKey,
  type PlacementReport,
  type Series,
  type StepAxis,
  type Variant,
} from '../../../server/protocol';
import { formatStep } from '../../../server/units/formatStep';
import { isWorthZooming } from '../plot/axis';
import type { FigureSpec, LegendEntry, Range } from '../plot/figureSpec';
import { emptyFigure, magnitudes, peakMarks } from '../frequencyFigures';
import { rampStyle, seriesStyle, type Style } from '../style';

type Placed = PlacementReport['variants'][number];

interface Overlaid extends LegendEntry {
  variant: Variant;
  /** Of a curve that is too minor for its own legend entry and marks. */
  groups?: string[];
}

interface View {
  id: string;
  title: string;
  unit: 'Ω' | 'V';
  method: MethodKey;
  read: (variant: Variant) => Series;
}

const REAL: View = { id: 'real', title: 'Re Z′', unit: 'Ω', method: 'real', read: ({ zprime }) => zprime.re };
const MAGNITUDE: View = {
  id: 'magnitude',
  title: '|Z′|',
  unit: 'Ω',
  method: 'magnitude',
  read: ({ zprime }) => magnitudes(zprime),
};
const VOLTAGE: View = {
  id: 'u2',
  title: '|U2|',
  unit: 'V',
  method: 'driven',
  read: ({ u2 }) => magnitudes(u2),
};
const MOST_NAMED = 6;
const BANDWIDTHS_EACH_SIDE = 3;

/** Each pair nearly coincides, so the one that lies on top is dashed and has the slimmer marker. */
export const PLACEMENT_STYLES: Record<Placed['placement'], Style> = {
  none: { ink: 'grey', dashes: '1 4', shape: 'circle' },
  coils: { ink: 'blue', dashes: '6 8', shape: 'cross' },
  terminals: { ink: 'amber', shape: 'square' },
  split_coils: { ink: 'red', dashes: '10 7 1 7', shape: 'triangle' },
  split_terminals: { ink: 'teal', shape: 'wedge' },
};

export function placementLabel({ placement }: Placed): string {
  return placement === 'none' ? 'no Cc' : placement;
}

export function placementFigures({ variants, scale }: PlacementReport): FigureSpec[] {
  if (variants.length === 0) return [];
  const curves = variants
    .filter(({ f }) => f.length > 0)
    .map((variant) => ({
      key: `placement.${variant.placement}`,
      label: placementLabel(variant),
      style: PLACEMENT_STYLES[variant.placement],
      variant,
    }));
  return [REAL, VOLTAGE].map((view) =>
    overlay('placements', 'for each placement of Cc', view, scale, curves),
  );
}

export function familyFigures({ members, total, scale }: FamilyReport, axes: StepAxis[]): FigureSpec[] {
  const drawable = members.filter(({ f }) => f.length > 0);
  const named = evenChoice(drawable, MOST_NAMED);
  const minor: LegendEntry = {
    key: 'family.minor',
    label: `${drawable.length - named.length} steps between`,
    style: { ink: 'grey', shape: 'circle', thin: true },
  };
  const curves = drawable.map((variant, index): Overlaid => {
    const { ink } = rampStyle(index, drawable.length);
    const curve = { key: `family.${index}`, label: formatStep(variant.step, axes), variant };
    return named.includes(variant)
      ? { ...curve, style: { ...seriesStyle(named.indexOf(variant)), ink } }
      : { ...curve, style: { ...minor.style, ink, faint: true }, groups: [minor.key] };
  });
  const ordered = curves.toSorted((a, b) => Number(Boolean(a.groups)) - Number(Boolean(b.groups)));
  const entries = ordered.slice(0, named.length).map(({ key, label, style }) => ({ key, label, style }));
  const subtitle = drawable.length < total ? `at ${drawable.length} of the ${total} steps` : 'at every step';
  return [REAL, MAGNITUDE, VOLTAGE].map((view) => ({
    ...overlay('family', subtitle, view, scale, ordered),
    legend: named.length < drawable.length ? [...entries, minor] : entries,
  }));
}

/**
 * Every peak of a family, with the skirts of one of middling Q: the sweep is as wide as the flattest curve, which
 * leaves the others a sliver. Null if that would hardly zoom in.
 */
export function familyFocus({ members, scale }: FamilyReport): Range | null {
  const peaks = members.flatMap(({ f, results: { real } }) =>
    real?.f0 && real.q ? { f, f0: real.f0, q: real.q } : [],
  );
  if (peaks.length === 0) return null;
  const { f, q } = peaks.toSorted((a, b) => a.q - b.q)[Math.floor(peaks.length / 2)];
  const spread = 1 + BANDWIDTHS_EACH_SIDE / q;
  const centres = peaks.map(({ f0 }) => f0);
  const full: Range = [f[0], f[f.length - 1]];
  const from = Math.max(Math.min(...centres) / spread, full[0]);
  const to = Math.min(Math.max(...centres) * spread, full[1]);
  return from < to && isWorthZooming({ unit: 'Hz', scale }, full, [from, to]) ? [from, to] : null;
}

function overlay(
  id: string,
  subtitle: string,
  view: View,
  scale: 'lin' | 'log',
  curves: Overlaid[],
): FigureSpec {
  const marks = curves
    .filter(({ groups }) => !groups)
    .map(({ key, variant }) => peakMarks(key, variant.results[view.method], ''));
  return {
    ...emptyFigure({ scale }, `${id}-${view.id}`, view.title, subtitle),
    y: { unit: view.unit, scale: 'lin' },
    aspect: 0.46,
    traces: curves.map(({ variant, ...entry }) => ({ ...entry, x: variant.f, y: view.read(variant) })),
    points: marks.flatMap(({ points }) => points.map((point) => ({ ...point, label: undefined }))),
    widths: marks.flatMap(({ widths }) => widths.map((width) => ({ ...width, label: undefined }))),
  };
}
