/** The port as an analyser shows it: Zin with its phase, S11, and the Smith chart. */
import { METHODS, type ComplexSeries, type Reading, type Series } from '../../server/protocol';
import { answerShades, createTrace, emptyFigure, type Sweep } from './frequencyFigures';
import type { FigureSpec, Range } from './plot/figureSpec';
import { figureBlock } from './reportDocument';
import { PORT_OHMS, reflection, sampleOf, type Complex } from './smith/geometry';
import { smithBlock, type PortCurves } from './smith/smithChart';
import { REFERENCE_STYLE } from './style';
import type { Chart } from './view';

interface Port extends Omit<PortCurves, 'f'> {
  sweep: Sweep;
  /** The plot of Zin, or between two probes of Z21. */
  impedance: FigureSpec;
  answer: Reading | undefined;
  focus: Range | null;
}

export function portCharts({ sweep, zin, zref, impedance, answer, focus }: Port): Chart[] {
  const shades = answerShades(answer);
  const symbol = impedance.title;
  const figure = (id: string, title: string, unit: 'dB' | '°', read: (z: Complex) => number): FigureSpec => ({
    ...emptyFigure(sweep, id, title, unit === 'dB' ? `at ${PORT_OHMS} Ω` : ''),
    y: { unit, scale: 'lin' },
    aspect: unit === 'dB' ? 0.36 : 0.22,
    shades,
    isDip: unit === 'dB',
    traces: [
      createTrace(sweep, id, title, METHODS.magnitude.style, mapped(zin, read)),
      ...(zref
        ? [
            {
              key: `${id}.ref`,
              label: 'Empty coil',
              style: REFERENCE_STYLE,
              x: sweep.f,
              y: mapped(zref, read),
            },
          ]
        : []),
    ],
  });
  const phase = figure('phase', `Phase of ${symbol}`, '°', degrees);
  const own = { id: 'zin', label: symbol, focus, blocks: [{ ...impedance, shades }, phase].map(figureBlock) };
  // A transfer impedance has no reflection.
  if (symbol !== 'Zin') return [own];
  const s11 = figure('s11', '|S11|', 'dB', (z) => 20 * Math.log10(Math.hypot(...reflection(z, PORT_OHMS))));
  const s11Phase = figure('s11-phase', 'Phase of S11', '°', (z) => degrees(reflection(z, PORT_OHMS)));
  const smith = smithBlock({ f: sweep.f, zin, zref }, answer?.f0 ?? null);
  return [
    own,
    { id: 's11', label: 'S11', focus, blocks: [s11, s11Phase].map(figureBlock) },
    { id: 'smith', label: 'Smith', focus, blocks: [smith, figureBlock({ ...s11, aspect: 0.14 })] },
  ];
}

function degrees([re, im]: Complex): number {
  return (180 / Math.PI) * Math.atan2(im, re);
}

function mapped(z: ComplexSeries, read: (z: Complex) => number): Series {
  return z.re.map((_, i) => {
    const sample = sampleOf(z, i);
    const value = sample ? read(sample) : NaN;
    return Number.isFinite(value) ? value : null;
  });
}
