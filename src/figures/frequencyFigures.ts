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
import { REFERENCE_STYLE, type Style } from './style';

/** What the plots of one report have in common. */
export interface Sweep {
  f: Hertz[];
  scale: 'lin' | 'log';
  sampled: boolean;
  guides: Guide[];
}

type Marks = Pick<FigureSpec, 'points' | 'widths'>;

const TRACE_OF: Record<ImpedancePart, string> = { 'Re Z′': 're', 'Im Z′': 'im', '|Z′|': 'abs' };

export function transformedImpedance(sweep: Sweep, z: ComplexSeries, subtitle: string): FigureSpec {
  return {
    ...emptyFigure(sweep, 'zprime', 'Z′', subtitle),
    aspect: 0.48,
    traces: complexTraces(sweep, 'zprime', 'Z′', z),
  };
}

/** Shows on Z′ how each method comes by its f0 and Q. */
export function withMethodMarks(zprime: FigureSpec, results: Results): FigureSpec {
  const marks = PEAK_METHODS.map((key): Marks => {
    const [{ curve = 'Re Z′' }, reading] = [METHODS[key], results[key]];
    const trace = `zprime.${TRACE_OF[curve]}`;
    // Im Z′ has no peak: it passes 0 at the resonance.
    if (curve === 'Im Z′') return { points: reading?.f0 ? [{ trace, x: reading.f0, y: 0 }] : [], widths: [] };
    return peakMarks(trace, reading, curve);
  });
  return {
    ...zprime,
    points: marks.flatMap(({ points }) => points),
    widths: marks.flatMap(({ widths }) => widths),
  };
}

/** The answer on a plot: a line at f0, in a band as wide as f0/Q. */
export function answerShades(reading: Reading | undefined, label = ''): ShadeMark[] {
  if (!reading?.f0 || !reading.q) return [];
  const { f0, q } = reading;
  // The half-power edges of a resonator lie f0/Q apart, and their geometric mean is f0.
  const upper = f0 * (Math.hypot(1, 1 / (2 * q)) + 1 / (2 * q));
  return [{ x: f0, lower: f0 ** 2 / upper, upper, style: METHODS.card.style, label }];
}

export function inputImpedance(
  sweep: Sweep,
  zin: ComplexSeries,
  zref: ComplexSeries | null,
  symbol = 'Zin',
): FigureSpec {
  // The reference is a backdrop, and its dots would outweigh the card's curves.
  const smooth = { ...sweep, sampled: false };
  const reference = zref
    ? [
        createTrace(smooth, 'zref.re', 'Re Zref', REFERENCE_STYLE, zref.re),
        createTrace(smooth, 'zref.im', 'Im Zref', { ...REFERENCE_STYLE, dashes: '2 3' }, zref.im),
      ]
    : [];
  return {
    ...emptyFigure(sweep, 'zin', symbol, symbol === 'Zin' ? 'impedance at the reader’s port' : 'as measured'),
    traces: [...complexTraces(sweep, 'zin', symbol, zin), ...reference],
  };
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
    aspect: 0.14,
    traces: [
      createTrace(sweep, `${id}.re`, 'Re', style, re),
      createTrace(sweep, `${id}.im`, 'Im', { ...style, ink: 'grey' }, im),
    ],
  };
}

/** Where Z′ is Zin, the same plot again would say nothing new. A log axis shows what the peak dwarfs. */
export function inputMagnitude(sweep: Sweep, zin: ComplexSeries, symbol = 'Zin'): FigureSpec {
  return {
    ...emptyFigure(sweep, 'zin', symbol, 'magnitude on a logarithmic axis'),
    y: { unit: 'Ω', scale: 'log' },
    traces: [createTrace(sweep, 'zin.abs', `|${symbol}|`, METHODS.magnitude.style, magnitudes(zin))],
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
