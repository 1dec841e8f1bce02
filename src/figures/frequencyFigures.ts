/** The plots over frequency that a simulation and a measurement share. */
import {
  METHODS,
  PEAK_METHODS,
  type ComplexSeries,
  type ImpedancePart,
  type Reading,
  type Results,
  type Series,
} from '../../server/protocol';
import { formatF0, formatQ, formatQuantity } from '../../server/units/format';
import type { Hertz } from '../../server/units/quantity';
import {
  NO_MARKS,
  type FigureSpec,
  type Guide,
  type ShadeMark,
  type Trace,
  type WidthMark,
} from './plot/figureSpec';
import type { Style } from './style';

/** What the plots of one report have in common. */
export interface Sweep {
  f: Hertz[];
  scale: 'lin' | 'log';
  sampled: boolean;
  guides: Guide[];
}

type Marks = Pick<FigureSpec, 'points' | 'widths'>;

const TRACE_OF: Record<ImpedancePart, string> = { 'Re Z′': 're', 'Im Z′': 'im', '|Z′|': 'abs' };

export function transformedImpedance(
  sweep: Sweep,
  z: ComplexSeries,
  results: Results,
  subtitle: string,
): FigureSpec {
  const marks = PEAK_METHODS.map((key): Marks => {
    const [{ curve = 'Re Z′' }, reading] = [METHODS[key], results[key]];
    const trace = `zprime.${TRACE_OF[curve]}`;
    // Im Z′ has no peak: it passes 0 at the resonance.
    if (curve === 'Im Z′') return { points: reading?.f0 ? [{ trace, x: reading.f0, y: 0 }] : [], widths: [] };
    return peakMarks(trace, reading, curve);
  });
  return {
    ...emptyFigure(sweep, 'zprime', 'Z′', subtitle),
    aspect: 0.48,
    traces: complexTraces(sweep, 'zprime', 'Z′', z),
    points: marks.flatMap(({ points }) => points),
    widths: marks.flatMap(({ widths }) => widths),
  };
}

export function inputImpedance(
  sweep: Sweep,
  zin: ComplexSeries,
  zref: ComplexSeries | null,
  results: Results,
  symbol = 'Zin',
): FigureSpec {
  const faint: Style = { ink: 'grey', shape: 'cross', thin: true };
  const reference = zref
    ? [
        createTrace(sweep, 'zref.re', 'Re Zref', faint, zref.re),
        createTrace(sweep, 'zref.im', 'Im Zref', { ...faint, dashes: '2 3' }, zref.im),
      ]
    : [];
  return {
    ...emptyFigure(sweep, 'zin', symbol, symbol === 'Zin' ? 'impedance at the reader’s port' : 'as measured'),
    traces: [...complexTraces(sweep, 'zin', symbol, zin), ...reference],
    shades: bandwidthShades(results),
  };
}

/** Shows on any plot where the resonance lies. */
export function bandwidthShades({ real }: Results): ShadeMark[] {
  return real?.band && real.f0 !== null
    ? [{ ...real.band, x: real.f0, style: METHODS.real.style, label: 'Δf of Re Z′' }]
    : [];
}

export function residualFigure(
  id: string,
  { f, re, im }: ComplexSeries & { f: Hertz[] },
  scale: Sweep['scale'],
): FigureSpec {
  const sweep = { f, scale, sampled: false, guides: [] };
  const style: Style = { ...METHODS.fit.style, dashes: undefined, thin: true };
  return {
    ...emptyFigure(sweep, id, 'Residual', 'measured − fitted'),
    aspect: 0.3,
    traces: [
      createTrace(sweep, `${id}.re`, 'Re', style, re),
      createTrace(sweep, `${id}.im`, 'Im', { ...style, ink: 'grey' }, im),
    ],
  };
}

/** Where Z′ is Zin, the same plot again would say nothing new. A log axis shows what the peak dwarfs. */
export function inputMagnitude(
  sweep: Sweep,
  zin: ComplexSeries,
  { magnitude }: Results,
  symbol = 'Zin',
): FigureSpec {
  return {
    ...emptyFigure(sweep, 'zin', symbol, 'magnitude on a logarithmic axis'),
    y: { unit: 'Ω', scale: 'log' },
    traces: [createTrace(sweep, 'zin.abs', `|${symbol}|`, METHODS.magnitude.style, magnitudes(zin))],
    ...peakMarks('zin.abs', magnitude, 'peak'),
  };
}

/** In Ω over frequency. */
export function emptyFigure(
  { scale, guides = [] }: { scale: Sweep['scale']; guides?: Guide[] },
  id: string,
  title: string,
  subtitle: string,
): FigureSpec {
  const axes = { x: { unit: 'Hz', scale }, y: { unit: 'Ω', scale: 'lin' } } as const;
  return { id, title, subtitle, ...axes, aspect: 0.36, traces: [], ...NO_MARKS, guides };
}

function complexTraces(sweep: Sweep, id: string, symbol: string, z: ComplexSeries): Trace[] {
  return [
    createTrace(sweep, `${id}.re`, `Re ${symbol}`, METHODS.real.style, z.re),
    createTrace(sweep, `${id}.im`, `Im ${symbol}`, METHODS.energy.style, z.im),
    createTrace(sweep, `${id}.abs`, `|${symbol}|`, METHODS.magnitude.style, magnitudes(z)),
  ];
}

export function createTrace(
  { f, sampled }: Sweep,
  key: string,
  label: string,
  style: Style,
  y: Series,
): Trace {
  return { key, label, style, x: f, y, sampled };
}

export function magnitudes({ re, im }: ComplexSeries): Series {
  return re.map((real, i) => {
    const imaginary = im[i];
    return real === null || imaginary === null ? null : Math.hypot(real, imaginary);
  });
}

export function peakMarks(trace: string, reading: Reading | undefined, name: string): Marks {
  if (!reading?.band || reading.f0 === null) return { points: [], widths: [] };
  const { height, level, lower, upper } = reading.band;
  const width: WidthMark = { trace, x: reading.f0, y: level, lower, upper };
  if (lower !== null && upper !== null && reading.q !== null) {
    width.label = `Δf ${formatQuantity(upper - lower, 'Hz', { padded: true })}, Q ${formatQ(reading.q)}`;
  }
  return {
    points: [{ trace, x: reading.f0, y: height, label: `${name} ${formatF0(reading.f0)}` }],
    widths: [width],
  };
}
