import { METHODS, type Sketch } from '../../../server/protocol';
import { emptyFigure } from '../frequencyFigures';
import type { FigureSpec } from '../plot/figureSpec';

const PARTS = [
  ['re', 'Real part', METHODS.real.style],
  ['im', 'Imaginary part', METHODS.energy.style],
  ['magnitude', 'Magnitude', METHODS.magnitude.style],
] as const;
/** As a ratio of frequencies. */
const WIDE = 30;

/** What a table gives with its columns as they are named. */
export function sketchFigure({ quantity, f, parts }: Sketch): FigureSpec {
  const scale = f[f.length - 1] > WIDE * f[0] ? 'log' : 'lin';
  return {
    ...emptyFigure({ scale }, 'sketch', quantity === 'gain' ? 'Gain' : 'Impedance', 'with these columns'),
    y: { unit: quantity === 'gain' ? '' : 'Ω', scale: 'lin' },
    aspect: 0.4,
    traces: PARTS.flatMap(([key, label, style]) => {
      const y = parts[key];
      return y ? { key, label, style, x: f, y, sampled: true } : [];
    }),
  };
}
